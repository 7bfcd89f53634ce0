import { expect, it } from "vitest";
import { estimateMean } from "./estimate.ts";
import { zAbove } from "./normal.ts";
import { meanDifference, sensitivityOf } from "./paired.ts";
import { byK, passAtK, passHatK } from "./pass-k.ts";
import { holm, mcNemarP, signFlipP } from "./sign-flip.ts";

const repeat = (count, value) => Array(count).fill(value);

it("gives Wilson's interval for passes and failures, and never one of zero width", () => {
  expect(estimateMean(repeat(10, 1))).toEqual({
    value: 1,
    stderr: 0,
    low: expect.closeTo(0.7225, 4),
    high: 1,
  });
  expect(estimateMean([...repeat(8, 1), 0, 0])).toMatchObject({
    low: expect.closeTo(0.4902, 4),
    high: expect.closeTo(0.9433, 4),
  });
  for (const values of [[], [0], [0.5], repeat(500, 0.7)]) {
    const { low, high, stderr } = estimateMean(values);
    expect([high > low, Number.isFinite(stderr)]).toEqual([true, true]);
  }
});

it("narrows the interval for scores that vary little", () => {
  const { low, high } = estimateMean([...repeat(50, 0.48), ...repeat(50, 0.52)]);

  expect(high - low).toBeLessThan(0.05);
});

it("gives pass^k and pass@k up to the fewest trials of a case", () => {
  const cases = [
    { passes: 2, trials: 4 },
    { passes: 3, trials: 3 },
  ];

  expect(byK(cases, passHatK)).toEqual([0.75, expect.closeTo((1 / 6 + 1) / 2), 0.5]);
  expect(byK(cases, passAtK)).toEqual([0.75, expect.closeTo((5 / 6 + 1) / 2), 1]);
});

it("is exact when all changes have one size", () => {
  expect(signFlipP([...repeat(6, -1), ...repeat(50, 0)])).toBeCloseTo(2 / 64, 12);
  expect(signFlipP([0.25, -0.25])).toBeCloseTo(1, 12);
  expect(signFlipP([0, 1e-16])).toBe(1);
  expect(mcNemarP(5000, 5200)).toBeCloseTo(0.0488, 3);
});

it("samples close to the exact value otherwise, whatever the order", () => {
  const differences = [0.9, 0.1, -0.3, 0.5, 0.7, 0.2, -0.15, 0.4, 0.35, 0.6];
  const sumUnder = (signs) =>
    Math.abs(
      differences.reduce((sum, each, index) => sum + ((signs >> index) & 1 ? -each : each), 0),
    );
  const exact =
    Array.from({ length: 1024 }, (_, signs) => sumUnder(signs) >= sumUnder(0) - 1e-9).filter(
      Boolean,
    ).length / 1024;

  expect(Math.abs(signFlipP(differences) - exact)).toBeLessThan(0.005);
  expect(signFlipP(differences.toReversed())).toBe(signFlipP(differences));
});

it("agrees with itself on both sides of the switch to the normal limit", () => {
  const withPairs = (pairs) =>
    signFlipP([...repeat(pairs, 0.5), ...repeat(pairs, -0.5), ...repeat(45, 1)]);

  expect(Math.abs(withPairs(977) - withPairs(978))).toBeLessThan(0.006);
});

it("corrects with Holm's step-down", () => {
  expect(holm([0.04, 0.01, 0.03, 0.9])).toEqual([0.09, 0.04, 0.09, 0.9]);
});

it("knows what a suite without any change could have detected", () => {
  expect(zAbove(0.025)).toBeCloseTo(1.96, 3);
  expect(meanDifference(repeat(20, 0), 1)).toEqual({
    delta: 0,
    low: expect.closeTo(-0.089, 3),
    high: expect.closeTo(0.089, 3),
  });
  expect(sensitivityOf(repeat(100, 0), 1)).toEqual({
    detectable: expect.closeTo(0.073, 3),
    change: 0.05,
    casesNeeded: 150,
  });
});

it.each([1, 2, 4, 8])(
  "never calls a change detectable that %i exact tests have just missed",
  (tests) => {
    for (let cases = 2; cases <= 40; cases++) {
      for (let lost = 0; lost < cases; lost++) {
        const differences = [...repeat(lost, -1), ...repeat(cases - lost, 0)];
        if (signFlipP(differences) * tests <= 0.05) continue;
        expect(sensitivityOf(differences, tests).detectable).toBeGreaterThan(lost / cases);
      }
    }
  },
);
