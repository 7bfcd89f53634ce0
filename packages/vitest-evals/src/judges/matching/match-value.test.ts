import { describe, expect, it } from "vitest";
import { z } from "zod";
import { fuzzinessOf } from "./fuzzy.ts";
import { findMismatches } from "./match-value.ts";

const mismatches = async (expected, actual, strategy, options) =>
  (await findMismatches(expected, actual, strategy, fuzzinessOf("test", options))).map((say) =>
    say(),
  );
const matches = async (...args) => (await mismatches(...args)).length === 0;

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}
expect.addEqualityTesters([
  function (actual, expected) {
    return expected instanceof Money
      ? this.equals([actual], [`$${expected.cents / 100}`])
      : undefined;
  },
]);

describe.each(["strict", "fuzzy"])("%s matching", (strategy) => {
  it.each([
    ["one of Vitest's matchers", expect.stringContaining("b"), "abc", "xyz"],
    ["another library's matcher", { asymmetricMatch: (value) => value > 1 }, 2, 1],
    ["a RegExp", /^a/g, "abc", "cba"],
    ["a predicate", (value) => value.startsWith("a"), "abc", 7],
    ["an asynchronous predicate", async (value) => value === 1, 1, 2],
    ["a Standard Schema", z.number().max(3), 3, 4],
    ["a Date", new Date(0), "1970-01-01T00:00:00.000Z", new Date(1)],
    ["an equality tester", new Money(250), "$2.5", "$3"],
    ["null", null, null, undefined],
  ])("takes %s at any depth", async (_, expected, good, bad) => {
    const nest = (value) => ({ a: [{ b: value }] });

    expect(await matches(nest(expected), nest(good), strategy)).toBe(true);
    expect(await matches(nest(expected), nest(good), strategy)).toBe(true);
    expect(await mismatches(nest(expected), nest(bad), strategy)).toEqual([
      expect.stringMatching(/^a\[0]\.b: /),
    ]);
  });
});

it("keeps mismatches in order around a check that is asynchronous", async () => {
  const found = await mismatches(
    [1, async () => false, 3, z.string(), 5],
    [0, 0, 3, 0, 0],
    "strict",
  );

  expect(found.map((line) => line.split(":")[0])).toEqual(["[0]", "[1]", "[3]", "[4]"]);
});

it.each([
  [{ a: 1 }, { a: 1, b: 2 }, "b: not expected"],
  [{ a: "x" }, { a: "X" }, 'a: expected "x", got "X"'],
  [[1, 2], [1, 2, 3], "expected a length of 2, got 3"],
  [{ "a b": 1 }, {}, '["a b"]: expected 1, got nothing'],
  [{}, [], "expected {}, got []"],
])("strictly tells %j from %j", async (expected, actual, message) => {
  expect(await mismatches(expected, actual, "strict")).toEqual([message]);
});

it.each([
  [{ a: { b: 1 } }, { a: { b: 1, c: 2 } }, {}, true],
  ["Paris", "PARIS", {}, true],
  ["Paris", "PARIS", { caseInsensitive: false }, false],
  ["Paris", "in Paris", {}, false],
  ["Paris", "in Paris", { substring: true }, true],
  ["in Paris", "Paris", { substring: true }, false],
  ["Paris", "", { substring: true }, false],
  ["", "Paris", { substring: true }, false],
  [1000, 1001, {}, true],
  [1000, 1002, {}, false],
  [0.001, 0.0015, {}, false],
  [100, 105, { numericTolerance: 0.05 }, true],
  [[1, 2], [2, 1], {}, true],
  [[1, 1], [1, 2], {}, false],
  [[1, 2], [2, 1], { ignoreArrayOrder: false }, false],
  [["a", "ab"], ["ab", "a"], { substring: true }, true],
  [5, "5", {}, false],
  [5, "5", { coerceTypes: true }, true],
  [false, "False", { coerceTypes: true }, true],
  [0, "", { coerceTypes: true }, false],
])("fuzzily compares %j with %j under %j: %s", async (expected, actual, options, result) => {
  expect(await matches(expected, actual, "fuzzy", options)).toBe(result);
});
