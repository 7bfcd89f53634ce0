export type { Estimate } from "../stats/estimate.ts";
export type { ReplayCounts } from "./case-numbers.ts";
export type * from "./format.ts";
export { mergeResults } from "./merge-results.ts";
export { parseResults } from "./parse-results.ts";
export { readResults } from "./read-results.ts";
export {
  type JudgeSummary,
  type SuiteSummary,
  type Summary,
  summarize,
  type Tally,
} from "./summarize.ts";
export type * from "./types.ts";
