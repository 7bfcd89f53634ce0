import { checkOption, is, type OptionRule, required } from "../session/check-options.ts";
import { isRecord } from "../session/records.ts";
import type { Judge, JudgeContext } from "./types.ts";

// TypeScript infers the arguments of a generic function that can return a function last. This
// signature, which nothing can call, gives a judge written inside `describeEval` the harness's types.
export function createJudge<T>(unused: never): () => T;
/** Makes a judge from a name and a function that scores a run. */
export function createJudge<TContext = JudgeContext>(
  name: string,
  assess: Judge<TContext>["assess"],
): Judge<TContext>;
export function createJudge(name: string, assess?: unknown): unknown {
  checkOption("createJudge", "the name", name, required(is.text));
  checkOption("createJudge", "the second argument", assess, required(is.function));
  return { name, assess };
}

export const JUDGE_RULE: OptionRule = {
  expects: "a judge, such as ToolCallJudge() or createJudge(name, assess)",
  accepts: (value) =>
    isRecord(value) && typeof value.name === "string" && typeof value.assess === "function",
  required: true,
};
