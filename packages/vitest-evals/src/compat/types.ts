// The 0.x package has the harness where we have the metadata, as the third type parameter. Both are
// taken. Only a conditional alias over the whole interface keeps inference and `extends` working.
import type * as own from "../case/types.ts";
import type { HarnessMetadata } from "../harness/types.ts";
import type * as judges from "../judges/types.ts";
import type * as suite from "../vitest/suite/types.ts";

type HarnessLike = { name: string; run: unknown };

/** What a judge gets. Extra options of `toSatisfyJudge` are added to it. */
export type JudgeContext<TInput = unknown, TOutput = unknown, TMetadata = HarnessMetadata> = [
  TMetadata,
] extends [HarnessLike]
  ? judges.JudgeContext<TInput, TOutput>
  : judges.JudgeContext<TInput, TOutput, TMetadata>;

/** Options of `describeEval`. */
export type DescribeEvalOptions<
  TInput = unknown,
  TOutput = unknown,
  TMetadata = HarnessMetadata,
> = [TMetadata] extends [HarnessLike]
  ? own.DescribeEvalOptions<TInput, TOutput>
  : own.DescribeEvalOptions<TInput, TOutput, TMetadata>;

/** Runs the harness, then the suite's judges. Rejects when either is not satisfied. */
export type EvalRun<TInput = unknown, TOutput = unknown, TMetadata = HarnessMetadata> = [
  TMetadata,
] extends [HarnessLike]
  ? own.EvalRun<TInput, TOutput>
  : own.EvalRun<TInput, TOutput, TMetadata>;

/** What the body of an eval is called with. */
export type EvalTestContext<TInput = unknown, TOutput = unknown, TMetadata = HarnessMetadata> = [
  TMetadata,
] extends [HarnessLike]
  ? suite.EvalTestContext<TInput, TOutput>
  : suite.EvalTestContext<TInput, TOutput, TMetadata>;
