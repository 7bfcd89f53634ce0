import { mean } from "./mean.ts";

/** A mean over cases, with its standard error and 95% interval. */
export interface Estimate {
  value: number;
  stderr: number;
  low: number;
  high: number;
}

/** The 97.5th percentile of the standard normal distribution. */
export const Z_95 = 1.959963984540054;

/** How many imaginary all-or-nothing cases keep a small suite from trusting its own low spread. */
const PRIOR_CASES = 4;

/** The score interval for a share observed in `n` draws (Wilson 1927). */
export function wilson(share: number, n: number): Pick<Estimate, "low" | "high"> {
  if (n === 0) return { low: 0, high: 1 };
  const pull = Z_95 ** 2 / n;
  const centre = (share + pull / 2) / (1 + pull);
  const half = Math.sqrt(pull * share * (1 - share) + pull ** 2 / 4) / (1 + pull);
  return {
    low: share === 0 ? 0 : Math.max(0, centre - half),
    high: share === 1 ? 1 : Math.min(1, centre + half),
  };
}

/**
 * Estimates the mean of one value from 0 to 1 per case. The interval is Wilson's at an effective
 * sample size (Kish 1965): values that vary less than passes and failures count for more cases.
 */
export function estimateMean(values: readonly number[]): Estimate {
  const n = values.length;
  const value = mean(values);
  const variance = mean(values.map((each) => (each - value) ** 2));
  const isBinary = values.every((each) => each === 0 || each === 1);
  const spread = isBinary ? 1 : Math.min(1, variance / (value * (1 - value)) || 0);
  const effective = (n * (n + PRIOR_CASES)) / (n * spread + PRIOR_CASES);
  return { value, stderr: n > 1 ? Math.sqrt(variance / (n - 1)) : 0, ...wilson(value, effective) };
}
