import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { toJsonValue } from "./to-json-value.ts";

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
});

describe("for any value", () => {
  it("gives what JSON carries unchanged", async () => {
    await fc.assert(
      fc.property(anything, (value) => {
        const json = toJsonValue([value]);
        expect(JSON.parse(JSON.stringify(json))).toEqual(json);
        expect(toJsonValue(json)).toEqual(json);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it("leaves JSON as it is", async () => {
    await fc.assert(
      fc.property(
        fc.jsonValue(),
        (value) => JSON.stringify(toJsonValue(value)) === JSON.stringify(value),
      ),
      { seed: 2 },
    );
  });
});

it.each([
  [new Date(0), "1970-01-01T00:00:00.000Z"],
  [new Date(Number.NaN), "Invalid Date"],
  [10n ** 20n, "100000000000000000000"],
  [
    [Number.NaN, -Infinity, undefined],
    ["NaN", "-Infinity", null],
  ],
  [new Map([["a", 1]]), { a: 1 }],
  [new Map([[1, 2]]), [[1, 2]]],
  [new Set("ab"), ["a", "b"]],
  [/a/g, "/a/g"],
  [new URL("https://example.com/a"), "https://example.com/a"],
  [
    Object.assign(new RangeError("far", { cause: "x" }), { code: 7 }),
    { name: "RangeError", message: "far", code: 7, cause: "x" },
  ],
  [Buffer.from("abc"), "[Binary: 3 bytes, sha256 ba7816bf8f01cfea]"],
  [{ gone: undefined, call() {} }, { call: "[Function call]" }],
])("gives %o a readable form", (value, expected) => {
  expect(toJsonValue(value)).toStrictEqual(expected);
});

it("marks a cycle, but not an object that is used twice", () => {
  const shared = { n: 1 };
  const loop = { a: shared, b: shared };
  loop.self = loop;

  expect(toJsonValue(loop)).toEqual({ a: { n: 1 }, b: { n: 1 }, self: "[Circular]" });
});

it("survives what throws when it is read", () => {
  const fail = () => {
    throw new Error("locked");
  };
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const value = Object.defineProperty({ kept: 1, json: { toJSON: fail }, proxy }, "getter", {
    get: fail,
    enumerable: true,
  });

  expect(toJsonValue(value)).toEqual({
    kept: 1,
    json: "[Unreadable: locked]",
    getter: "[Unreadable: locked]",
    proxy: expect.stringContaining("[Unreadable"),
  });
});

it("stops at 200 levels", () => {
  let deep = [];
  for (let level = 0; level < 100_000; level++) deep = [deep];

  expect(JSON.stringify(toJsonValue(deep))).toMatch(
    /^\[{200}"\[Nested deeper than 200 levels]"]{200}$/,
  );
});

it("keeps a __proto__ key as data", () => {
  const json = toJsonValue(JSON.parse('{"__proto__":{"admin":true}}'));

  expect(JSON.stringify(json)).toBe('{"__proto__":{"admin":true}}');
  expect(json.admin).toBeUndefined();
});
