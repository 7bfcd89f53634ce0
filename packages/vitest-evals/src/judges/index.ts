export { calibrateJudge } from "./calibrate-judge.ts";
export type * from "./calibration-types.ts";
export { createJudge } from "./create-judge.ts";
export type { Expectation } from "./expectation.ts";
export { formatScores } from "./format-scores.ts";
export { fromScorer, type Scorer } from "./from-scorer.ts";
export type { FuzzyOptions, MatchStrategy } from "./fuzzy.ts";
export { createJudgeHarness } from "./judge-harness.ts";
export { LimitsJudge, type LimitsJudgeConfig } from "./limits-judge.ts";
export { ContextRecallJudge, type ContextRecallJudgeConfig } from "./model/context-recall-judge.ts";
export { FactualityJudge, type FactualityJudgeConfig } from "./model/factuality-judge.ts";
export { FaithfulnessJudge, type FaithfulnessJudgeConfig } from "./model/faithfulness-judge.ts";
export { GoalJudge, type GoalJudgeConfig } from "./model/goal-judge.ts";
export type { ModelJudgeConfig } from "./model/model-judge.ts";
export { PairwiseJudge, type PairwiseJudgeConfig } from "./model/pairwise-judge.ts";
export { RelevanceJudge } from "./model/relevance-judge.ts";
export { type Criterion, RubricJudge, type RubricJudgeConfig } from "./model/rubric-judge.ts";
export { NumberJudge, type NumberJudgeConfig } from "./number-judge.ts";
export { RetrievalJudge, type RetrievalJudgeConfig } from "./retrieval-judge.ts";
export { SimilarityJudge, type SimilarityJudgeConfig } from "./similarity-judge.ts";
export {
  StructuredOutputJudge,
  type StructuredOutputJudgeConfig,
  type StructuredOutputJudgeContext,
} from "./structured-output-judge.ts";
export { TextJudge, type TextJudgeConfig } from "./text-judge.ts";
export {
  type ExpectedTool,
  ToolCallJudge,
  type ToolCallJudgeConfig,
  type ToolCallJudgeContext,
} from "./tool-call-judge.ts";
export type * from "./types.ts";
