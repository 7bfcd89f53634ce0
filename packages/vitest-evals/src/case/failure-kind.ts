import type { FrameworkErrorName } from "../base/errors/framework-error.ts";
import { causeChain } from "../base/errors/summarize-error.ts";
import type { FailureKind } from "../results/format.ts";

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

/** Verdicts of `expect` that Vitest raises as a plain `Error`. */
const PLAIN_ASSERTION =
  /^(?:expected (?:any )?number of assertion|Snapshot .* mismatched|promise re(?:solved|jected) )/;

/**
 * Classifies an error as Vitest serialized it. `known` has the kinds of the messages that the
 * attempt saw being thrown, which is how a harness's error is told from the test's own.
 */
export function failureKind(error: object, known: ReadonlyMap<string, FailureKind>): FailureKind {
  const chain = causeChain(error);
  const { name, message } = chain[0] ?? {};
  if (/^(?:Test|Hook) timed out in \d/.test(String(message))) return "timeout";
  for (const link of chain) {
    const kind = KIND_BY_NAME[String(link.name)] ?? known.get(String(link.message));
    if (kind) return kind;
  }
  const isAssertion =
    name === "AssertionError" ||
    ("actual" in error &&
      "expected" in error &&
      /JestExtendError/.test(String(error.constructor))) ||
    ("diff" in error && "stack" in error) ||
    PLAIN_ASSERTION.test(String(message));
  return isAssertion ? "assertion" : "error";
}
