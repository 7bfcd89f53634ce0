import { stripVTControlCharacters } from "node:util";
import type { RunnerTestCase, TestError } from "vitest";
import { causeChain, describeWithCauses } from "../base/errors/summarize-error.ts";
import { definedFields } from "../base/json/records.ts";
import { redactError } from "../redact/redact-error.ts";
import { projectRoot } from "../replay/settings.ts";
import { appFrames, lineInStack, outcomeOfFailures } from "../results/failures.ts";
import type { Failure, FailureKind } from "../results/format.ts";
import type { AttemptEnd } from "./case-progress.ts";
import { failureKind } from "./failure-kind.ts";
import { StoredCopier } from "./stored-copy.ts";
import type { CallSite } from "./waiting/call-site.ts";

/** What is known about an attempt when it ends. */
export interface Evidence {
  /** What Vitest caught during this attempt. */
  errors: TestError[];
  /** Errors that decide the case even if they were caught. */
  faults: readonly Error[];
  thrown: ReadonlyMap<string, FailureKind>;
  secrets: ReadonlySet<string>;
  expectedToFail: boolean;
  /** The line to point at for an error whose stack does not pass through the test. */
  lastSite: CallSite | undefined;
}

const UNEXPECTED_PASS = "The case was expected to fail, but passed.";

/** Decides how an attempt ended. */
export function settleVerdict(task: RunnerTestCase, evidence: Evidence): AttemptEnd {
  const errors = [...evidence.errors, ...addSwallowed(task, evidence)];
  const { state, pending } = (task.result ?? {}) as { state?: string; pending?: boolean };
  const cancelled = state === "skip" && !pending;
  if (errors.length === 0 && state === "skip")
    return { trial: { outcome: "skipped" }, errors, cancelled };
  // So that `onTestFailed` hooks run, also for an error that the test swallowed.
  if (errors.length > 0 && task.result && !cancelled) task.result.state = "fail";
  if (errors.length === 0 && state !== "pass") {
    // A hook kept the body from running; Vitest adds the hook's error later.
    const failure: Failure = { kind: "error", message: "A hook failed before the case ran." };
    return { trial: { outcome: "errored", failures: [failure] }, errors, cancelled };
  }

  const failures = errors.length > 0 ? describe(errors, task, evidence) : [];
  const outcome = outcomeOfFailures(failures);
  if (outcome === "passed" && evidence.expectedToFail) {
    const error = { name: "AssertionError", message: UNEXPECTED_PASS };
    if (task.result) task.result.errors = [...(task.result.errors ?? []), error];
    return {
      trial: { outcome: "failed", failures: [{ kind: "assertion", message: UNEXPECTED_PASS }] },
      errors: [error],
      cancelled,
    };
  }
  const inverted = outcome === "failed" && evidence.expectedToFail ? "passed" : outcome;
  return {
    trial: failures.length > 0 ? { outcome: inverted, failures } : { outcome },
    errors,
    cancelled,
  };
}

/** Gives Vitest the deciding errors that never reached it. */
function addSwallowed({ result }: RunnerTestCase, { errors, faults }: Evidence): TestError[] {
  if (faults.length === 0 || !result) return [];
  const reported = new Set(errors.flatMap(causeChain).map(({ message }) => message));
  const swallowed = faults
    .filter(({ message }) => !reported.has(message) && reported.add(message))
    .map(({ name, message, stack }) => ({ name, message, stack }));
  result.errors = [...(result.errors ?? []), ...swallowed];
  return swallowed;
}

function describe(errors: TestError[], task: RunnerTestCase, evidence: Evidence): Failure[] {
  const copier = new StoredCopier(evidence.secrets);
  const { filepath } = task.file;
  return errors.map((error) => {
    const kind = failureKind(error, evidence.thrown);
    const line =
      lineInStack(error.stack, filepath) ?? lineInStack(evidence.lastSite?.stack, filepath);
    redactError(error, copier.redactor);
    return definedFields({
      kind,
      name: error.name,
      message: copier.text(describeWithCauses(error)),
      diff: error.diff && copier.text(stripVTControlCharacters(error.diff)),
      line,
      frames: appFrames(error.stack, projectRoot(), filepath),
    });
  });
}
