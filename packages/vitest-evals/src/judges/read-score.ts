import { is } from "../base/errors/check-options.ts";
import { FrameworkError } from "../base/errors/framework-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { isRecord } from "../base/json/records.ts";
import { preview } from "../base/text/preview.ts";
import type { Judge, JudgeResult, NamedScore } from "./types.ts";

/** The error of a judge that threw. It is never a score of 0. */
export function judgeThrew({ name }: Judge, cause: unknown): FrameworkError {
  const message = `${name} could not give a score: ${summarizeError(cause).message}`;
  return Object.assign(new FrameworkError("JudgeError", message), { cause });
}

/** The score in what a judge returned. Throws a `JudgeError` when there is no valid one. */
export function readScore(judge: Judge, result: unknown): NamedScore {
  if (!isRecord(result) || (result.score !== null && !is.fraction.accepts(result.score))) {
    const gave =
      isRecord(result) && "score" in result
        ? `the score ${preview(result.score)}`
        : preview(result);
    throw new FrameworkError("JudgeError", `${judge.name} returned ${gave}`, {
      fix: "return { score } with a number from 0 to 1, or null to abstain",
    });
  }
  const { score, metadata } = result as unknown as JudgeResult;
  return metadata ? { name: judge.name, score, metadata } : { name: judge.name, score };
}
