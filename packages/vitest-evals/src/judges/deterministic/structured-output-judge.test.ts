import { expect, it } from "vitest";
import { z } from "zod";
import { StructuredOutputJudge } from "./structured-output-judge.ts";

const judge = (config, output, more = {}) =>
  StructuredOutputJudge(config).assess({ output, metadata: {}, ...more });
const expected = { status: "ok", total: 2 };

it.each([
  [{ status: "ok", total: 2, more: 1 }, {}, 1],
  [{ status: "ok", total: 2, more: 1 }, { allowExtras: false }, 0],
  [{ status: "ok", total: 3 }, {}, 0],
  [{ status: "ok", total: 3 }, { requireAll: false }, 0.5],
  [{ status: "OK", total: 2 }, {}, 0],
  [{ status: "OK", total: 2 }, { match: "fuzzy" }, 1],
  [{ status: "not ok", total: 2 }, { match: "fuzzy" }, 0],
  [{ status: "no", total: 9 }, { match: (a, b) => typeof a === typeof b }, 1],
  [{ status: "no", total: 2 }, { match: (a, b, field) => field === "status" || a === b }, 1],
  [{ ...expected, error: "late" }, {}, 0],
  [{ ...expected, error: null }, {}, 1],
  [{ ...expected, error: "late" }, { errorField: null }, 1],
  [{ ...expected, problem: "late" }, { errorField: "problem" }, 0],
  ['{"status":"ok","total":2}', {}, 1],
  ['```json\n{"status":"ok","total":2}\n```', {}, 1],
  ['Here:\r\n```\r\n{"status":"ok","total":2,"code":"```js```"}\r\n```\r\nDone.', {}, 1],
])("scores %j under %j as %s", async (output, config, score) => {
  expect((await judge({ expected, ...config }, output)).score).toBe(score);
});

it.each([
  ["Sorry!", 'The output is not JSON, or has several answers: "Sorry!"'],
  [[1], "The output is not an object: [1]"],
  [null, "The output is not an object: null"],
  [undefined, "The output is not an object: undefined"],
])("scores the wrong shape %j as 0, with a reason", async (output, rationale) => {
  expect(await judge({ expected }, output)).toEqual({ score: 0, metadata: { rationale } });
});

it("names the path of each mismatch", async () => {
  const { metadata } = await judge({ expected: { a: { b: [1, 2] }, c: 1 } }, { a: { b: [1, 3] } });

  expect(metadata.rationale).toBe("a.b[1]: expected 2, got 3\nc: expected 1, got nothing");
});

it("checks a schema, alone or beside expected fields", async () => {
  const schema = z.object({ items: z.array(z.string()) });

  expect((await judge({ schema }, '{"items":["a"]}')).score).toBe(1);
  expect((await judge({ schema }, { items: [1] })).metadata.rationale).toMatch(/^items\[0]: /);
  expect((await judge({ schema, expected: { items: ["b"] } }, { items: ["a"] })).score).toBe(0);
});

it("compares a whole value, and an error that is expected", async () => {
  expect((await judge({ expected: [1, 2] }, "[1, 2]")).score).toBe(1);
  expect((await judge({ expected: { error: /denied/ } }, { error: "access denied" })).score).toBe(
    1,
  );
});

it("reads expected from the run, abstains on null and refuses to judge without it", async () => {
  expect((await judge({ expected }, { a: 1 }, { metadata: { expected: { a: 1 } } })).score).toBe(1);
  expect((await judge({ expected }, { a: 1 }, { expected: null })).score).toBeNull();
  await expect(judge({}, { a: 1 })).rejects.toThrow("no expected to check");
  await expect(judge({ expected }, expected, { metadata: { expectd: {} } })).rejects.toThrow(
    '"expectd"',
  );
});

it.each([{ schema: z.string() }, { expected: /^\d+$/ }, { expected: "42" }, { expected: 42 }])(
  "reads 42 as text or as a number, whichever is wanted (%#)",
  async (config) => {
    expect((await judge(config, "42")).score).toBe(1);
  },
);
