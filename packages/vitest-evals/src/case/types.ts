import type { Harness, HarnessMetadata } from "../harness/types.ts";
import type { HttpReplayConfig } from "../http/types.ts";
import type { Judge, JudgeContext, JudgeHarness } from "../judges/types.ts";
import type { Gate } from "../results/format.ts";
import type { HarnessRun, SessionEvent } from "../session/types.ts";
import type { Price } from "./pricing.ts";
import type { Budget } from "./spending.ts";

/** A run whose output has the harness's type. */
export type EvalHarnessRun<TOutput = unknown> = Omit<HarnessRun, "output"> & {
  output: TOutput;
  session: { events: SessionEvent[] };
};

/** Options of one `run()`. */
export interface EvalRunOptions<TMetadata = HarnessMetadata> {
  /** What the case expects, or how to set it up. The harness and the judges get it. */
  metadata?: HarnessMetadata extends TMetadata ? TMetadata | object : TMetadata;
}

/** Runs the harness, then the suite's judges. Rejects when either is not satisfied. */
export type EvalRun<TInput = unknown, TOutput = unknown, TMetadata = HarnessMetadata> = (
  input: TInput,
  options?: EvalRunOptions<TMetadata>,
) => Promise<EvalHarnessRun<TOutput>>;

/** The fixtures that `describeEval` adds. */
export interface EvalFixtures<TInput = unknown, TOutput = unknown, TMetadata = HarnessMetadata> {
  run: EvalRun<TInput, TOutput, TMetadata>;
  /** Which trial of the case this is, from 0. */
  trial: number;
}

/** A judge of a suite, with a floor or a weight of its own. */
export interface WeightedJudge<TContext = JudgeContext> {
  judge: Judge<TContext>;
  /** The case fails when this judge scores lower, whatever the mean. */
  threshold?: number | null;
  /** Its share in the mean. Default 1. */
  weight?: number;
}

/** Spelling an interface out field by field lets it pass for a `Record<string, unknown>`. */
export type SpeltOut<T> = { [K in keyof T]: T[K] };

type SuiteJudge<TContext> = Judge<TContext> | WeightedJudge<TContext>;

/** Options of `describeEval`. */
export interface DescribeEvalOptions<
  TInput = unknown,
  TOutput = unknown,
  TMetadata = HarnessMetadata,
> {
  /** Runs the app. Give this or `variants`. */
  harness?: Harness<TInput, TOutput, TMetadata>;
  /** Harnesses by name. Every case runs on each, and each is compared with the first. */
  variants?: Record<string, Harness<TInput, TOutput, TMetadata>>;
  /** How often each case runs. Default 1. `VITEST_EVALS_TRIALS` overrides it. */
  trials?: number;
  /** How many trials must pass. Default: all. */
  minPasses?: number;
  /** Lets the suite succeed with some failed cases, and fails it below these numbers. */
  gate?: Gate;
  /** A field of the metadata given to `run()`. Reports give the pass rate for each of its values. */
  groupBy?: string;
  /** `"models"` replays the model calls of runs and judges, and reads transcripts from them. `true` replays every `fetch`. */
  httpReplay?: boolean | ModelsOnly | HttpReplayConfig;
  /** How many cases run at once. `"auto"` finds the provider's limit and waits out its refusals. */
  concurrency?: number | "auto";
  /** No run starts once the suite has spent this on live calls. */
  budget?: Budget;
  /** By model. It fills in `usage.metadata.costUsd`. */
  pricing?: Record<string, Price>;
  /** They score every `run()`. */
  judges?: readonly SuiteJudge<
    JudgeContext<NoInfer<TInput>, NoInfer<TOutput>, SpeltOut<NoInfer<TMetadata>>>
  >[];
  /** The weighted mean that the judges must reach. Default 1; `null` only records the scores. */
  judgeThreshold?: number | null;
  /** The model for judges that have no judge harness of their own. */
  judgeHarness?: JudgeHarness;
  /** Skips the suite when it returns true. */
  skipIf?: () => unknown;
}

/** The word `"models"`. As a literal, its own `match` method would leave the config's `url` untyped. */
type ModelsOnly = Omit<"models", "match">;
