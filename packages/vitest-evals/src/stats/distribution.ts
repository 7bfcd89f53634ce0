/** The median, two upper percentiles and the largest of some values. */
export interface Percentiles {
  p50: number;
  p90: number;
  p99: number;
  max: number;
}

/** By nearest rank, so each is a value that occurred. Absent when there is none. */
export function percentilesOf(values: readonly number[]): Percentiles | undefined {
  if (values.length === 0) return undefined;
  const sorted = Float64Array.from(values).sort();
  const at = (percent: number): number =>
    sorted[Math.ceil((percent * sorted.length) / 100) - 1] as number;
  return { p50: at(50), p90: at(90), p99: at(99), max: at(100) };
}

/** How many scores fall into each tenth from 0 to 1. The last tenth includes 1. */
export function histogramOf(scores: readonly number[]): number[] {
  const bins = Array<number>(10).fill(0);
  for (const score of scores) (bins[Math.min(9, Math.floor(score * 10 + 1e-9))] as number)++;
  return bins;
}
