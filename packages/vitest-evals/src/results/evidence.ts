import { isPassingFault } from "../replay/passing-fault.ts";
import type { Failure, FailureKind, Outcome } from "./format.ts";
import type { EvalCase } from "./types.ts";

type Trial = { outcome: Outcome; failures?: readonly Failure[] };

/** Failures that say something about the app. Any other is the fault of what is around it. */
const ABOUT_THE_APP = new Set<FailureKind>(["assertion", "score", "timeout", "harness", "error"]);

/** Whether a trial tells how good the app is. An outage or a broken judge tells nothing. */
export function isEvidence({ outcome, failures = [] }: Trial): boolean {
  if (outcome !== "errored") return outcome !== "skipped";
  return failures.every((failure) => ABOUT_THE_APP.has(failure.kind) && !isPassing(failure));
}

/** Results of 1.0 kept only the words of an error. SDKs put the status at their start. */
function isPassing({ kind, name, message, passing }: Failure): boolean {
  if (kind !== "harness") return false;
  const status = Number(/^(\d{3}) /.exec(message)?.[1]);
  return passing ?? isPassingFault({ name, message, status });
}

/** Whether a case ran, and every trial of it is evidence. */
export function isSettled({ outcome, trials }: EvalCase): boolean {
  return (
    outcome !== "skipped" &&
    trials.every((trial) => trial.outcome === "skipped" || isEvidence(trial))
  );
}

export function isUnfinishedCase({ trials }: EvalCase): boolean {
  return trials.some(({ failures }) => failures.some(({ kind }) => kind === "unfinished"));
}
