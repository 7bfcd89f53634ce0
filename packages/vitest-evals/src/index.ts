import { hookFetch } from "./http/fetch-hook.ts";
import { registerMatchers } from "./suite/matchers.ts";

export * from "./harness/index.ts";
export type { HttpReplayConfig } from "./http/types.ts";
export * from "./judges/index.ts";
export type { Gate } from "./results/format.ts";
export { describeEval } from "./suite/describe-eval.ts";
export type { SatisfyJudgeOptions } from "./suite/matchers.ts";
export type { Budget, Price } from "./suite/spending.ts";
export type {
  DescribeEvalOptions,
  EvalFixtures,
  EvalHarnessRun,
  EvalRun,
  EvalRunOptions,
  EvalTestAPI,
  EvalTestContext,
  WeightedJudge,
} from "./suite/types.ts";

registerMatchers();
hookFetch();
