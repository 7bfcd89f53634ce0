import type { FrameworkErrorName } from "../base/errors/framework-error.ts";
import { causeChain } from "../base/errors/summarize-error.ts";
import type { Failure, FailureKind } from "../results/format.ts";
import type { CaseTest, CaughtError } from "./runner.ts";

const KIND_BY_NAME: Partial<Record<string, FailureKind>> = {
  EvalConfigError: "config",
  ScoreError: "score",
  BudgetError: "budget",
  RateLimitError: "rate-limit",
  JudgeError: "judge",
  MissingAwaitError: "missing-await",
  ReplayMissError: "replay-miss",
  CorruptRecordingError: "recording",
  RecordingWriteError: "recording",
} satisfies Partial<Record<FrameworkErrorName, FailureKind>>;

/** What kind of failure an error is. */
export type Cause = Pick<Failure, "kind" | "passing">;

/**
 * Classifies an error that the runner caught. `known` has the causes of the messages that the
 * attempt saw being thrown, which is how a harness's error is told from the test's own.
 */
export function causeOf(
  error: CaughtError,
  test: CaseTest,
  known: ReadonlyMap<string, Cause>,
): Cause {
  const toRunner = test.errorKind(error);
  for (const link of toRunner === "timeout" ? [] : causeChain(error)) {
    const kind = KIND_BY_NAME[String(link.name)];
    const cause = kind ? { kind } : known.get(String(link.message));
    if (cause) return cause;
  }
  return { kind: toRunner };
}
