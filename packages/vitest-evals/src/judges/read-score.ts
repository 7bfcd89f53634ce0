import { is } from "../session/check-options.ts";
import { FrameworkError } from "../session/framework-error.ts";
import { preview } from "../session/preview.ts";
import { isRecord } from "../session/records.ts";
import { summarizeError } from "../session/summarize-error.ts";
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
