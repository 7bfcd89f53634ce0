import { isPassingFault } from "../replay/passing-fault.ts";
import type { TrialCount } from "../stats/pass-k.ts";
import { trialCount } from "./case-numbers.ts";
import type { Failure, FailureKind, Outcome } from "./format.ts";
import type { EvalCase } from "./types.ts";

export type Trial = { outcome: Outcome; failures?: readonly Failure[] };

/** Failures that say something about the app. Any other is the fault of what is around it. */
const ABOUT_THE_APP = new Set<FailureKind>(["assertion", "score", "timeout", "harness", "error"]);

/** How SDKs and apps say that they have no key, which is a fault of the account as a 401 is. */
const NO_KEY =
  /\bmissing credentials|could not (?:resolve authentication|load credentials)|\b(?:no|missing) \w{0,40} ?api[ _]key|api[ _]key(?: environment variable)? (?:is (?:missing|not set|required)|(?:must|should) be set)/i;

/** Whether a trial tells how good the app is. An outage or a broken judge tells nothing. */
export function isEvidence({ outcome, failures = [] }: Trial): boolean {
  if (outcome !== "errored") return outcome !== "skipped";
  return failures.every(
    (failure) => ABOUT_THE_APP.has(failure.kind) && !isPassing(failure) && !lacksKey(failure),
  );
}

function lacksKey({ kind, message }: Failure): boolean {
  return (kind === "harness" || kind === "error") && NO_KEY.test(message);
}

/** Results of 1.0 kept only the words of an error. SDKs put the status at their start. */
function isPassing({ kind, name, message, passing }: Failure): boolean {
  if (kind !== "harness") return false;
  const status = Number(/^(\d{3}) /.exec(message)?.[1]);
  return passing ?? isPassingFault({ name, message, status });
}

/** How many of some trials are evidence, and how many of those passed. */
export function evidenceIn(trials: readonly Trial[]): TrialCount {
  return trialCount({ trials: trials.filter(isEvidence) });
}

/** Whether a case ran, and every trial and recheck of it is evidence. */
export function isSettled({ outcome, trials, rechecks = [] }: EvalCase): boolean {
  return (
    outcome !== "skipped" &&
    trials.every((trial) => trial.outcome === "skipped" || isEvidence(trial)) &&
    rechecks.every(isEvidence)
  );
}

export function isUnfinishedCase({ trials }: EvalCase): boolean {
  return trials.some(({ failures }) => failures.some(({ kind }) => kind === "unfinished"));
}
