import { afterEach, beforeEach } from "vitest";
import type { MaybePromise } from "../base/async/maybe-promise.ts";
import type { OptionRules } from "../base/errors/check-options.ts";
import { checkOptions, is, required } from "../base/errors/check-options.ts";
import { isRecord } from "../base/json/records.ts";
import { THRESHOLD_RULE } from "../case/suite-options.ts";
import type { DescribeEvalOptions } from "../case/types.ts";
import type { EventRun, Harness, HarnessContext, HarnessMetadata } from "../harness/types.ts";
import { describeEval as describeSuite } from "../vitest/suite/describe-eval.ts";
import type { EvalTestAPI } from "../vitest/suite/types.ts";
import type { ScoreFn, TaskFn } from "./scorers.ts";
import { harnessOfTask, judgeOfScorer } from "./scorers.ts";

/** The options of the old form, in which each row is a test. */
export interface ScorerSuiteOptions {
  data(): MaybePromise<readonly { input: string; name?: string; [field: string]: unknown }[]>;
  task: TaskFn;
  scorers: readonly ScoreFn<never>[];
  /** For the mean. Default 1; `null` only records the scores. */
  threshold?: number | null;
  /** For each test. Default 60,000 ms. */
  timeout?: number;
  skipIf?(): unknown;
  beforeEach?(): unknown;
  afterEach?(): unknown;
}

/** A harness whose runs have `session.events` in place of `messages`. */
interface EventHarness<TInput, TOutput, TMetadata> {
  name: string;
  run(input: TInput, context: HarnessContext<TMetadata>): Promise<EventRun<TOutput>>;
}

const RULES: OptionRules<ScorerSuiteOptions> = {
  data: required(is.function),
  task: required(is.function),
  scorers: required(is.list),
  threshold: THRESHOLD_RULE,
  timeout: is.amount,
  skipIf: is.function,
  beforeEach: is.function,
  afterEach: is.function,
};

/** The old form of the 0.x package: rows, a task and scorers. */
export function describeEval(name: string, options: ScorerSuiteOptions): void;
/** Defines a suite of evals. Its tests get a `run` fixture that runs the harness and the judges. */
export function describeEval<TInput, TOutput, TMetadata = HarnessMetadata>(
  name: string,
  options: Omit<DescribeEvalOptions<TInput, TOutput, TMetadata>, "harness"> & {
    /** Runs the app. Give this or `variants`. */
    harness?: Harness<TInput, TOutput, TMetadata> | EventHarness<TInput, TOutput, TMetadata>;
  },
  define: (it: EvalTestAPI<TInput, TOutput, TMetadata>) => unknown,
): void;
export function describeEval(
  name: string,
  options: object,
  define?: (it: EvalTestAPI) => unknown,
): void {
  if (isRecord(options) && "data" in options && !define)
    describeRows(name, options as unknown as ScorerSuiteOptions);
  else describeSuite(name, options, define as (it: EvalTestAPI) => unknown);
}

function describeRows(name: string, options: ScorerSuiteOptions): void {
  checkOptions(`describeEval(${JSON.stringify(name)})`, options, RULES);
  const { data, task, scorers, threshold, timeout = 60_000, skipIf } = options;
  const suite = {
    harness: harnessOfTask(task),
    judges: scorers.map(judgeOfScorer),
    judgeThreshold: threshold,
    skipIf,
  };
  describeSuite(name, suite, async (it) => {
    // Vitest would take a hook's parameters for fixtures, and its result for a clean-up.
    beforeEach(async () => void (await options.beforeEach?.()));
    afterEach(async () => void (await options.afterEach?.()));
    for (const { input, name: title = input, ...metadata } of await data())
      it(title, { timeout }, ({ run }) => run(input, { metadata }));
  });
}
