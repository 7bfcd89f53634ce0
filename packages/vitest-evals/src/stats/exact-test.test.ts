import { expect, it } from "vitest";
import { exactP } from "./exact-test.ts";
import { failuresNeeded } from "./failures-needed.ts";
import { rateDifference } from "./paired.ts";
import { mcNemarP } from "./sign-flip.ts";

const pair = (b, t, c, r) => ({
  before: { passes: b, trials: t },
  after: { passes: c, trials: r },
});
const times = (count, value) => Array(count).fill(value);

it("gives the exact p-values, in either direction", () => {
  expect(exactP([pair(5, 5, 0, 5)])).toBeCloseTo(0.0079365, 7);
  expect(exactP([pair(0, 5, 5, 5)])).toBeCloseTo(0.0079365, 7);
  expect(exactP([pair(3, 3, 1, 4), pair(1, 3, 2, 4), pair(2, 2, 0, 3)])).toBeCloseTo(0.130939, 6);
  expect(exactP([pair(1, 1, 0, 1), pair(0, 1, 1, 1)])).toBe(1);
});

it.each([
  [9, 2, 10],
  [209, 152, 10],
  [1250, 1150, 3],
])("is McNemar's test with one trial a side: %i down, %i up", (down, up, digits) => {
  const cases = [
    ...times(down, pair(1, 1, 0, 1)),
    ...times(up, pair(0, 1, 1, 1)),
    pair(1, 1, 1, 1),
  ];

  expect(exactP(cases)).toBeCloseTo(mcNemarP(down, up), digits);
});

it("needs more failures of a larger suite, and of a shorter baseline", () => {
  const sizes = [20, 50, 200, 1000];

  expect(sizes.map((cases) => failuresNeeded(cases, 5))).toEqual([5, 7, 9, 13]);
  expect(sizes.map((cases) => failuresNeeded(cases, 3))).toEqual([9, 13, 21, 37]);
  expect(failuresNeeded(20, 1)).toBeUndefined();
});

it("bounds the drop that remains possible", () => {
  expect(rateDifference(times(20, 0)).low).toBeCloseTo(-0.161125, 6);
  expect(rateDifference([...times(5, -1), ...times(3, 1), ...times(92, 0)]).low).toBeCloseTo(
    -0.093379,
    6,
  );
  expect(rateDifference([-1, -1]).low).toBe(-1);
  expect(rateDifference([1, 1]).high).toBe(1);
});
