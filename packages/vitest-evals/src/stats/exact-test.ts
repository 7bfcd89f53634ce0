import { mean } from "./mean.ts";
import { upperTail } from "./normal.ts";
import type { TrialCount } from "./pass-k.ts";

/** One case's trials in two runs. Each side has at least one. */
export interface PairedTrials {
  before: TrialCount;
  after: TrialCount;
}

/** Past this many trials, the normal limit is as good as the convolution and far quicker. */
const NORMAL_ABOVE = 2000;

/**
 * The two-sided p-value of a change in how often some cases pass: Fisher's exact test with each
 * case as a stratum (Birch 1964). With one trial a side it is McNemar's test.
 */
export function exactP(cases: readonly PairedTrials[]): number {
  const delta = mean(cases.map(differenceOf));
  if (Math.abs(delta) < 1e-12) return 1;
  const inverted = ({ passes, trials }: TrialCount): TrialCount => ({
    passes: trials - passes,
    trials,
  });
  const falling =
    delta < 0
      ? cases
      : cases.map(({ before, after }) => ({ before: inverted(before), after: inverted(after) }));
  return Math.min(1, 2 * chanceOfSoFew(falling));
}

/** By how much a case's share of passes has changed. */
export function differenceOf({ before, after }: PairedTrials): number {
  return after.passes / after.trials - before.passes / before.trials;
}

/** The chance that the later run would get so few of the passes, if nothing had changed. */
export function chanceOfSoFew(cases: readonly PairedTrials[]): number {
  const strata = cases
    .map(({ before, after }) => ({
      all: before.trials + after.trials,
      passes: before.passes + after.passes,
      drawn: after.trials,
      seen: after.passes,
    }))
    .filter(({ all, passes }) => passes > 0 && passes < all)
    // So that the order of the cases cannot show in the last digits.
    .sort((a, b) => a.all - b.all || a.passes - b.passes || a.drawn - b.drawn);
  const total = (of: (stratum: (typeof strata)[number]) => number): number =>
    strata.reduce((sum, each) => sum + of(each), 0);
  const seen = total((each) => each.seen);

  if (total(({ drawn }) => drawn) > NORMAL_ABOVE) {
    const expected = total(({ all, passes, drawn }) => (drawn * passes) / all);
    const variance = total(
      ({ all, passes, drawn }) =>
        ((all - drawn) * drawn * passes * (all - passes)) / (all ** 2 * (all - 1)),
    );
    const z = (seen + 0.5 - expected) / Math.sqrt(variance);
    return z < 0 ? upperTail(-z) : 1 - upperTail(z);
  }
  const chances = strata.reduce(
    (sofar, { all, passes, drawn }) => convolve(sofar, hypergeometric(all, passes, drawn), seen),
    [1],
  );
  return Math.min(
    1,
    chances.reduce((sum, each) => sum + each),
  );
}

/** The chance of each number of passes among `drawn` of `all` trials. */
function hypergeometric(all: number, passes: number, drawn: number): number[] {
  return Array.from({ length: drawn + 1 }, (_, count) =>
    Math.exp(
      logChoose(drawn, count) + logChoose(all - drawn, passes - count) - logChoose(all, passes),
    ),
  );
}

function logChoose(n: number, k: number): number {
  if (k < 0 || k > n) return Number.NEGATIVE_INFINITY;
  let sum = 0;
  for (let index = 1; index <= Math.min(k, n - k); index++)
    sum += Math.log((n - index + 1) / index);
  return sum;
}

/** The distribution of a sum, up to `most`. */
function convolve(a: readonly number[], b: readonly number[], most: number): number[] {
  return Array.from({ length: Math.min(a.length + b.length - 1, most + 1) }, (_, total) =>
    b.reduce(
      (sum, chance, part) => (part > total ? sum : sum + chance * (a[total - part] ?? 0)),
      0,
    ),
  );
}
