import type { MaybePromise } from "../base/async/maybe-promise.ts";
import {
  checkOption,
  checkOptions,
  is,
  type OptionRule,
  type OptionRules,
  required,
} from "../base/errors/check-options.ts";
import { isRecord } from "../base/json/records.ts";
import { JUDGE_HARNESS_RULE } from "./judge-harness.ts";
import type { Judge, JudgeAssessor, JudgeContext, JudgeResult } from "./types.ts";

// TypeScript infers the arguments of a generic function that can return a function last. This
// signature, which nothing can call, gives a judge written inside `describeEval` the harness's types.
export function createJudge<T>(unused: never): () => T;
/** Makes a judge from a name and a function that scores a run. */
export function createJudge<TContext = JudgeContext>(
  name: string,
  assess: Judge<TContext>["assess"],
): Judge<TContext>;
/** Makes a judge that may bring its own judge harness. */
export function createJudge<TContext = JudgeContext>(judge: Judge<TContext>): Judge<TContext>;
/** The same, typed by the harness's input and output and the judge's own options. */
export function createJudge<TInput, TOutput, TOptions = unknown, _THarness = unknown>(
  name: string,
  assess: Judge<JudgeContext<TInput, TOutput> & TOptions>["assess"],
): Judge<JudgeContext<TInput, TOutput> & TOptions>;
/** The same, for a judge that may bring its own judge harness. */
export function createJudge<TInput, TOutput, TOptions = unknown, _THarness = unknown>(
  judge: Judge<JudgeContext<TInput, TOutput> & TOptions>,
): Judge<JudgeContext<TInput, TOutput> & TOptions>;
/** Makes a judge whose function is handed an assessor, which is called with the test's signal. */
export function createJudge<TContext = JudgeContext, TAsked = unknown, TAnswer = unknown>(
  name: string,
  assessor: JudgeAssessor<TAsked, TAnswer>,
  assess: (
    context: TContext,
    assessor: { assess(input: TAsked): Promise<TAnswer> },
  ) => MaybePromise<JudgeResult>,
): Judge<TContext>;
export function createJudge(
  name: string | Judge,
  assess?: unknown,
  withAssessor?: unknown,
): unknown {
  if (
    isRecord(assess) &&
    typeof assess.assess === "function" &&
    typeof withAssessor === "function"
  ) {
    const assessor = assess as unknown as JudgeAssessor;
    return createJudge(name as string, (context) =>
      withAssessor(context, {
        assess: async (input: unknown) => assessor.assess(input, { signal: context.signal }),
      }),
    );
  }
  if (typeof name === "object") {
    checkOptions("createJudge", name, RULES);
    return { ...name };
  }
  checkOption("createJudge", "the name", name, RULES.name);
  checkOption("createJudge", "the second argument", assess, RULES.assess);
  return { name, assess };
}

const RULES: OptionRules<Judge> = {
  name: required(is.text),
  assess: required(is.function),
  judgeHarness: JUDGE_HARNESS_RULE,
};

export const JUDGE_RULE: OptionRule = {
  expects: "a judge, such as ToolCallJudge() or createJudge(name, assess)",
  accepts: (value) =>
    isRecord(value) && typeof value.name === "string" && typeof value.assess === "function",
  required: true,
};
