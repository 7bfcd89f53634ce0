import type { FrameworkErrorName } from "../base/errors/framework-error.ts";
import { causeChain } from "../base/errors/summarize-error.ts";
import type { FailureKind } from "../results/format.ts";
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

/**
 * Classifies an error that the runner caught. `known` has the kinds of the messages that the
 * attempt saw being thrown, which is how a harness's error is told from the test's own.
 */
export function failureKind(
  error: CaughtError,
  test: CaseTest,
  known: ReadonlyMap<string, FailureKind>,
): FailureKind {
  const toRunner = test.errorKind(error);
  if (toRunner === "timeout") return toRunner;
  for (const link of causeChain(error)) {
    const kind = KIND_BY_NAME[String(link.name)] ?? known.get(String(link.message));
    if (kind) return kind;
  }
  return toRunner;
}
