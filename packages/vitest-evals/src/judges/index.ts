export { createJudge } from "./create-judge.ts";
export { formatScores } from "./format-scores.ts";
export type { FuzzyOptions, MatchStrategy } from "./fuzzy.ts";
export {
  StructuredOutputJudge,
  type StructuredOutputJudgeConfig,
  type StructuredOutputJudgeContext,
} from "./structured-output-judge.ts";
export {
  type ExpectedTool,
  ToolCallJudge,
  type ToolCallJudgeConfig,
  type ToolCallJudgeContext,
} from "./tool-call-judge.ts";
export type * from "./types.ts";
