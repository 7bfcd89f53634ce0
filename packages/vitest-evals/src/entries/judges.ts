import "./wire.ts";

export type * from "../compat/judge-names.ts";
export type { JudgeContext } from "../compat/types.ts";
export { calibrateJudge } from "../judges/calibration/calibrate-judge.ts";
export type * from "../judges/calibration/calibration-types.ts";
export { createJudge } from "../judges/create-judge.ts";
export { LimitsJudge, type LimitsJudgeConfig } from "../judges/deterministic/limits-judge.ts";
export { NumberJudge, type NumberJudgeConfig } from "../judges/deterministic/number-judge.ts";
export {
  RetrievalJudge,
  type RetrievalJudgeConfig,
} from "../judges/deterministic/retrieval-judge.ts";
export {
  SimilarityJudge,
  type SimilarityJudgeConfig,
} from "../judges/deterministic/similarity-judge.ts";
export {
  StructuredOutputJudge,
  type StructuredOutputJudgeConfig,
  type StructuredOutputJudgeContext,
} from "../judges/deterministic/structured-output-judge.ts";
export { TextJudge, type TextJudgeConfig } from "../judges/deterministic/text-judge.ts";
export {
  type ExpectedTool,
  ToolCallJudge,
  type ToolCallJudgeConfig,
  type ToolCallJudgeContext,
} from "../judges/deterministic/tool-call-judge.ts";
export type { Expectation } from "../judges/expectation.ts";
export { formatScores } from "../judges/format-scores.ts";
export { fromScorer, type Scorer } from "../judges/from-scorer.ts";
export { createJudgeHarness } from "../judges/judge-harness.ts";
export type { FuzzyOptions, MatchStrategy } from "../judges/matching/fuzzy.ts";
export {
  ContextRecallJudge,
  type ContextRecallJudgeConfig,
} from "../judges/model/context-recall-judge.ts";
export { FactualityJudge, type FactualityJudgeConfig } from "../judges/model/factuality-judge.ts";
export {
  FaithfulnessJudge,
  type FaithfulnessJudgeConfig,
} from "../judges/model/faithfulness-judge.ts";
export { GoalJudge, type GoalJudgeConfig } from "../judges/model/goal-judge.ts";
export type { ModelJudgeConfig } from "../judges/model/model-judge.ts";
export { PairwiseJudge, type PairwiseJudgeConfig } from "../judges/model/pairwise-judge.ts";
export { RelevanceJudge } from "../judges/model/relevance-judge.ts";
export {
  type Criterion,
  RubricJudge,
  type RubricJudgeConfig,
} from "../judges/model/rubric-judge.ts";
export { runJudgeHarness } from "../judges/run-judge.ts";
export type * from "../judges/types.ts";
