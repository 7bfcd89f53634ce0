import { is } from "../session/check-options.ts";
import { FrameworkError } from "../session/framework-error.ts";
import { preview } from "../session/preview.ts";
import { isRecord } from "../session/records.ts";
import { summarizeError } from "../session/summarize-error.ts";
import type { Judge, JudgeResult, NamedScore } from "./types.ts";

/** Asks a judge. A throw or an invalid score rejects with a `JudgeError`; it is never a 0. */
export async function assess<TContext>(
  judge: Judge<TContext>,
  context: TContext,
): Promise<NamedScore> {
  let result: JudgeResult;
  try {
    result = await judge.assess(context);
  } catch (cause) {
    const message = `${judge.name} could not give a score: ${summarizeError(cause).message}`;
    throw Object.assign(new FrameworkError("JudgeError", message), { cause });
  }
  if (!isRecord(result) || (result.score !== null && !is.fraction.accepts(result.score))) {
    const gave =
      isRecord(result) && "score" in result
        ? `the score ${preview(result.score)}`
        : preview(result);
    throw new FrameworkError("JudgeError", `${judge.name} returned ${gave}`, {
      fix: "return { score } with a number from 0 to 1, or null to abstain",
    });
  }
  const { score, metadata } = result as JudgeResult;
  return metadata ? { name: judge.name, score, metadata } : { name: judge.name, score };
}
