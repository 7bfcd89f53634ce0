/** The arithmetic mean; 0 of no values. They are added in order of size, so any order gives the same bits. */
export function mean(values: readonly number[]): number {
  const sorted = new Float64Array(values).sort();
  return values.length === 0 ? 0 : sorted.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The weighted mean of the scores that are numbers, or `null` when none is. */
export function weightedMean(
  scores: Iterable<{ score: number | null; weight?: number }>,
): number | null {
  let total = 0;
  let weights = 0;
  for (const { score, weight = 1 } of scores) {
    if (score === null) continue;
    total += score * weight;
    weights += weight;
  }
  // Rounded below any real difference, so that three scores of 0.7 have a mean of 0.7.
  return weights === 0 ? null : Math.round((total / weights) * 1e15) / 1e15;
}

/** Whether a value reaches a threshold, forgiving floating-point error and nothing more. */
export function reaches(value: number, threshold: number): boolean {
  return value >= threshold - 1e-10;
}
