export type { Percentiles } from "../stats/distribution.ts";
export type { Estimate } from "../stats/estimate.ts";
export type { Sensitivity } from "../stats/paired.ts";
export { caseName, type ReplayCounts } from "./case-numbers.ts";
export {
  type Change,
  type ChangedCase,
  type Comparison,
  type CostChange,
  compareResults,
  type Verdict,
} from "./compare.ts";
export { type Distributions, distributionsOf } from "./distributions.ts";
export { findResultsFiles, matchResultsFiles } from "./find-results.ts";
export type * from "./format.ts";
export { mergeResults } from "./merge-results.ts";
export { parseResults } from "./parse-results.ts";
export { type ReadResultsOptions, readResults } from "./read-results.ts";
export type { Reason, SummaryOptions } from "./reasons.ts";
export type { Amount, Spend, SplitAmount } from "./spend.ts";
export { type SuiteSummary, type Summary, summarize } from "./summarize.ts";
export type { JudgeSummary, Tally } from "./tally.ts";
export type * from "./types.ts";
