import * as fc from "fast-check";
import { expect, it } from "vitest";
import { formatScores } from "../format-scores.ts";
import { ToolCallJudge } from "./tool-call-judge.ts";

const asCall = (call) => (typeof call === "string" ? { name: call } : call);
const judge = (config, calls, more = {}) =>
  ToolCallJudge(config).assess({ toolCalls: [...calls].map(asCall), metadata: {}, ...more });
const search = (query) => ({ name: "search", arguments: { query } });

it.each([
  ["ab", "ba", {}, 1],
  ["aa", "a", {}, 0],
  ["ab", "axb", { allowExtras: false }, 0],
  ["ab", "ba", { allowExtras: false }, 1],
  ["ab", "axb", { ordered: true }, 1],
  ["ab", "ba", { ordered: true }, 0],
  ["ab", "bab", { ordered: true }, 1],
  ["ab", "abb", { ordered: true, allowExtras: false }, 0],
  ["ab", "ab", { ordered: true, allowExtras: false }, 1],
  ["abcd", "da", { requireAll: false }, 0.5],
  ["abcd", "bcda", { requireAll: false, ordered: true }, 0.75],
  ["", "", {}, 1],
  ["", "a", {}, 0],
  ["", "a", { allowExtras: true }, 1],
  ["a", "ax", { forbiddenTools: ["x"] }, 0],
])("expecting %j of %j under %j scores %s", async (expected, calls, config, score) => {
  expect((await judge({ expectedTools: [...expected], ...config }, calls)).score).toBe(score);
});

it("finds the best assignment, not the first", async () => {
  expect(
    (await judge({ expectedTools: ["search", search("a")] }, [search("a"), search("b")])).score,
  ).toBe(1);
});

it("passes any shuffle of the expected calls, and fails when one is taken away", async () => {
  const call = fc.record({
    name: fc.constantFrom("a", "b"),
    arguments: fc.record({ n: fc.nat(2) }, { noNullPrototype: true }),
  });
  const pairs = fc
    .array(call, { minLength: 1, maxLength: 6 })
    .chain((calls) =>
      fc.tuple(fc.constant(calls), fc.shuffledSubarray(calls, { minLength: calls.length })),
    );
  await fc.assert(
    fc.asyncProperty(pairs, async ([calls, shuffled]) => {
      const expectedTools = calls.map((each, index) => (index % 2 ? each : each.name));

      expect((await judge({ expectedTools, allowExtras: false }, shuffled)).score).toBe(1);
      expect((await judge({ expectedTools }, shuffled.slice(1))).score).toBe(0);
    }),
    { seed: 4 },
  );
});

it("compares arguments strictly, fuzzily or with a function", async () => {
  const score = async (params) =>
    (await judge({ expectedTools: [search("oslo")], params }, [search("Weather in Oslo")])).score;

  expect([
    await score(),
    await score("fuzzy"),
    await score((a, b) => a.query.length < b.query.length),
  ]).toEqual([0, 1, 1]);
});

it("takes expectations from the matcher, then the metadata, then the config", async () => {
  const config = { expectedTools: ["config"] };
  const metadata = { expectedTools: ["metadata"] };

  expect((await judge(config, ["matcher"], { metadata, expectedTools: ["matcher"] })).score).toBe(
    1,
  );
  expect((await judge(config, ["metadata"], { metadata })).score).toBe(1);
  expect((await judge(config, ["config"], { metadata })).score).toBe(0);
  expect((await judge(config, ["config"], { metadata: { expectedTools: null } })).score).toBeNull();
  expect((await judge({ expectedTools: ["a", "b"] }, "ba", { ordered: true })).score).toBe(0);
});

it("can check forbidden tools alone, by their arguments too", async () => {
  const config = { forbiddenTools: [search(/secret/)] };

  expect((await judge(config, [search("news")])).score).toBe(1);
  expect(await judge(config, [search("secrets")])).toEqual({
    score: 0,
    metadata: { rationale: 'Forbidden: search({"query":"secrets"})' },
  });
});

it.each([
  [
    [search("a")],
    [search("b")],
    'search was called with other arguments: query: expected "a", got "b"',
  ],
  [["a"], "b", "a was not called (called: b)."],
  [["a", "a"], "a", "a was not called as often as expected."],
  [["a", "b"], "ba", "was called out of order."],
])("says why %j is not met", async (expectedTools, calls, rationale) => {
  expect((await judge({ expectedTools, ordered: true }, calls)).metadata.rationale).toContain(
    rationale,
  );
});

it("refuses to judge with nothing to check, and options that are wrong", async () => {
  await expect(judge({}, "a")).rejects.toThrow("there is no expectedTools to check");
  await expect(judge({}, "a", { metadata: { expectedTools: "a" } })).rejects.toThrow(
    "expectedTools must be an array",
  );
  expect(() => ToolCallJudge({ expectedTools: [{ name: "a", args: {} }] })).toThrow(
    'unknown option "args"',
  );
  expect(() => ToolCallJudge({ params: "loose" })).toThrow(
    'params must be "strict" or "fuzzy" or a function',
  );
  expect(() => ToolCallJudge({ fuzzyOptions: { subString: true } })).toThrow(
    'did you mean "substring"',
  );
});

it("formats scores lowest first", () => {
  const scores = [
    { name: "C", score: null },
    { name: "A", score: 1 },
    { name: "B", score: 0.5, metadata: { rationale: "half\nright" } },
  ];

  expect(formatScores(scores)).toBe("B 0.50\n  half\n  right\nA 1.00\nC abstained");
});

it("refuses a misspelt name even when something else is there to check", async () => {
  await expect(judge({ expectedTools: ["a"] }, "a", { orderd: true })).rejects.toThrow(
    'name it "ordered"',
  );
  await expect(
    judge({ forbiddenTools: ["x"] }, "", { metadata: { expectedTool: ["a"] } }),
  ).rejects.toThrow('name it "expectedTools"');
});
