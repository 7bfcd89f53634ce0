import "./wire.ts";
import { hookFetch } from "../http/transport/fetch-hook.ts";
import { registerMatchers } from "../vitest/matchers/matchers.ts";

export type { Price } from "../case/pricing.ts";
export type { Budget } from "../case/spending.ts";
export type {
  DescribeEvalOptions,
  EvalFixtures,
  EvalHarnessRun,
  EvalRun,
  EvalRunOptions,
  WeightedJudge,
} from "../case/types.ts";
export type { HttpReplayConfig } from "../http/types.ts";
export type { Gate } from "../results/format.ts";
export type { SatisfyJudgeOptions } from "../vitest/matchers/matchers.ts";
export { describeEval } from "../vitest/suite/describe-eval.ts";
export type { EvalTestAPI, EvalTestContext } from "../vitest/suite/types.ts";
export * from "./harness.ts";
export * from "./judges.ts";

registerMatchers();
hookFetch();
