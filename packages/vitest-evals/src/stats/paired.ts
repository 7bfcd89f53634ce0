import { Z_95 } from "./estimate.ts";
import { mean } from "./mean.ts";
import { zAbove } from "./normal.ts";

/** The chance of a false alarm that a verdict accepts. */
export const ALPHA = 0.05;

/** The chance with which a "detectable" change would be detected. */
const POWER = 0.8;

/**
 * The mean of paired differences with a 95% interval. Half an imaginary case is added for each of
 * up, down, and the two kinds of no change (Agresti and Min 2005), so it never has zero width.
 * `step` is the size of those imaginary changes.
 */
export function meanDifference(
  differences: readonly number[],
  step: number,
): { delta: number; low: number; high: number } {
  const n = differences.length;
  const delta = mean(differences);
  const centre = (delta * n) / (n + 2);
  const variance =
    (mean(differences.map((each) => each ** 2)) * n + step ** 2) / (n + 2) - centre ** 2;
  const half = Z_95 * Math.sqrt(variance / (n + 2));
  return {
    delta,
    low: Math.max(-1, Math.min(delta, centre - half)),
    high: Math.min(1, Math.max(delta, centre + half)),
  };
}

/** The mean change in the cases' shares of passes, with a 95% score interval (after Tango 1998). */
export function rateDifference(differences: readonly number[]): {
  delta: number;
  low: number;
  high: number;
} {
  const delta = mean(differences);
  const squares = mean(differences.map((each) => each ** 2));
  const pull = Z_95 ** 2 / differences.length;
  const lowOf = (change: number): number => {
    if (change === -1 || differences.length === 0) return -1;
    const b = pull * (2 * change + (1 - squares) / (1 + change));
    const root = Math.sqrt(b ** 2 + 4 * pull * (1 + pull) * Math.max(0, squares - change ** 2));
    return Math.max(-1, change - (b + root) / (2 * (1 + pull)));
  };
  return { delta, low: lowOf(delta), high: -lowOf(-delta) };
}

/** What a suite can and cannot tell. */
export interface Sensitivity {
  /** The smallest change in pass rate that it would detect four times in five. */
  detectable: number;
  /** The change that `casesNeeded` is for: the one observed, or five points if that is less. */
  change: number;
  casesNeeded: number;
}

/** The power analysis of a paired mean (Miller 2024), when `tests` measures share the alarm rate. */
export function sensitivityOf(differences: readonly number[], tests: number): Sensitivity {
  const n = differences.length;
  const delta = mean(differences);
  const variance = mean(differences.map((each) => (each - delta) ** 2));
  const z2 = (zAbove(ALPHA / 2 / tests) + zAbove(1 - POWER)) ** 2;
  // An exact test cannot reach the alarm rate with fewer changed cases than this.
  const fewest = Math.ceil(Math.log2((2 * tests) / ALPHA));
  // Even with no noise, a change of d flips that share of the cases, which has a variance of d(1 − d).
  const detectable = Math.min(
    1,
    Math.max(Math.sqrt((z2 * variance) / n), z2 / (n + z2), fewest / n),
  );
  const change = Math.max(Math.abs(delta), 0.05);
  const needed = (z2 * Math.max(variance, change * (1 - change))) / change ** 2;
  return { detectable, change, casesNeeded: Math.ceil(Math.max(needed, fewest / change, n + 1)) };
}
