import "./wire.ts";
import { hookFetch } from "../http/transport/fetch-hook.ts";
import { registerMatchers } from "../vitest/matchers/matchers.ts";

export type { Price } from "../case/pricing.ts";
export type { Budget } from "../case/spending.ts";
export type {
  EvalFixtures,
  EvalHarnessRun,
  EvalRunOptions,
  WeightedJudge,
} from "../case/types.ts";
export { describeEval } from "../compat/describe-eval.ts";
export {
  type BaseScorerOptions,
  type Score,
  type ScoreFn,
  StructuredOutputScorer,
  type TaskFn,
  type TaskResult,
  ToolCallScorer,
} from "../compat/scorers.ts";
export type { DescribeEvalOptions, EvalRun, EvalTestContext } from "../compat/types.ts";
export type { HttpReplayConfig } from "../http/types.ts";
export type { Gate } from "../results/format.ts";
export type {
  SatisfyJudgeOptions as JudgeAssertionOptions,
  SatisfyJudgeOptions,
} from "../vitest/matchers/matchers.ts";
export type { EvalTestAPI } from "../vitest/suite/types.ts";
export * from "./harness.ts";
export * from "./judges.ts";

registerMatchers();
hookFetch();
