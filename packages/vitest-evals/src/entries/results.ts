import "./wire.ts";

export { caseName, type ReplayCounts } from "../results/case-numbers.ts";
export { compareResults, failsComparison } from "../results/compare/compare.ts";
export type * from "../results/compare/types.ts";
export type * from "../results/format.ts";
export { findResultsFiles, matchResultsFiles } from "../results/read/find-results.ts";
export { mergeResults } from "../results/read/merge-results.ts";
export { parseResults } from "../results/read/parse-results.ts";
export { type ReadResultsOptions, readResults } from "../results/read/read-results.ts";
export { type Distributions, distributionsOf } from "../results/summary/distributions.ts";
export type { Reason, SummaryOptions } from "../results/summary/reasons.ts";
export type { Slice, Slicing } from "../results/summary/slices.ts";
export type { Amount, Spend, SplitAmount } from "../results/summary/spend.ts";
export {
  type SuiteSummary,
  type Summary,
  summarize,
  withRegressions,
} from "../results/summary/summarize.ts";
export type { JudgeSummary, Tally } from "../results/summary/tally.ts";
export type * from "../results/types.ts";
export type { Percentiles } from "../stats/distribution.ts";
export type { Estimate } from "../stats/estimate.ts";
export type { Sensitivity } from "../stats/paired.ts";
