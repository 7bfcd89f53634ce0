import { stripVTControlCharacters } from "node:util";
import { causeChain, describeWithCauses } from "../base/errors/summarize-error.ts";
import { definedFields } from "../base/json/records.ts";
import { host } from "../base/settings/host.ts";
import { redactError } from "../redact/redact-error.ts";
import { appFrames, lineInStack, outcomeOfFailures } from "../results/failures.ts";
import type { Failure, StoredTrial } from "../results/format.ts";
import type { Cause } from "./failure-kind.ts";
import { causeOf } from "./failure-kind.ts";
import type { CaseTest, CaughtError, RunnerAccount } from "./runner.ts";
import { StoredCopier } from "./stored-copy.ts";
import type { CallSite } from "./waiting/call-site.ts";

/** What is known about an attempt when it ends. */
interface Findings extends RunnerAccount {
  /** Errors that decide the case even if they were caught. */
  faults: readonly Error[];
  thrown: ReadonlyMap<string, Cause>;
  secrets: ReadonlySet<string>;
  /** The line to point at for an error whose stack does not pass through the test. */
  lastSite: CallSite | undefined;
}

/** How an attempt ended. */
export interface AttemptEnd {
  trial: StoredTrial;
  errors: CaughtError[];
  /** Those of `errors` that the runner has not seen. */
  unseen: CaughtError[];
  /** Whether something went wrong, before `fails` is applied. */
  threw: boolean;
  /** The run was cancelled, so no more trials will come. */
  cancelled: boolean;
}

const UNEXPECTED_PASS = "The case was expected to fail, but passed.";

export function endAttempt(test: CaseTest, findings: Findings): AttemptEnd {
  const { state } = findings;
  const unseen = swallowed(findings);
  const errors = [...findings.errors, ...unseen];
  const end = { errors, unseen, threw: errors.length > 0, cancelled: state === "cancelled" };

  if (end.threw) {
    const failures = describe(errors, test, findings);
    const outcome = outcomeOfFailures(failures);
    const isExpected = outcome === "failed" && test.expectedToFail;
    return { ...end, trial: { outcome: isExpected ? "passed" : outcome, failures } };
  }
  if (state === "stopped") {
    // A hook kept the body from running; the runner adds the hook's error later.
    const failure: Failure = { kind: "unfinished", message: "A hook failed before the case ran." };
    return { ...end, trial: { outcome: "errored", failures: [failure] } };
  }
  if (state !== "passed") return { ...end, trial: { outcome: "skipped" } };
  if (!test.expectedToFail) return { ...end, trial: { outcome: "passed" } };

  const error = { name: "AssertionError", message: UNEXPECTED_PASS };
  const failure: Failure = { kind: "assertion", message: UNEXPECTED_PASS };
  return {
    ...end,
    errors: [error],
    unseen: [error],
    trial: { outcome: "failed", failures: [failure] },
  };
}

/** The deciding errors that never reached the runner. */
function swallowed({ errors, faults }: Findings): CaughtError[] {
  const reported = new Set(errors.flatMap(causeChain).map(({ message }) => message));
  return faults
    .filter(({ message }) => !reported.has(message) && reported.add(message))
    .map(({ name, message, stack }) => ({ name, message, stack }));
}

function describe(errors: CaughtError[], test: CaseTest, findings: Findings): Failure[] {
  const copier = new StoredCopier(findings.secrets);
  return errors.map((error) => {
    const cause = causeOf(error, test, findings.thrown);
    const line =
      lineInStack(error.stack, test.path) ?? lineInStack(findings.lastSite?.stack, test.path);
    redactError(error, copier.redactor);
    return definedFields({
      ...cause,
      name: error.name,
      message: copier.text(describeWithCauses(error)),
      diff: error.diff && copier.text(stripVTControlCharacters(error.diff)),
      line,
      frames: appFrames(error.stack, host.projectRoot(), test.path),
    });
  });
}
