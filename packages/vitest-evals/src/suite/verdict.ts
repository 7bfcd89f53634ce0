import { stripVTControlCharacters } from "node:util";
import type { RunnerTestCase, TestError } from "vitest";
import { projectRoot } from "../replay/settings.ts";
import { appFrames, lineInStack, outcomeOfFailures } from "../results/failures.ts";
import type { Failure, FailureKind, StoredTrial } from "../results/format.ts";
import { definedFields } from "../session/records.ts";
import { redactError } from "../session/redact-error.ts";
import { causeChain, describeWithCauses } from "../session/summarize-error.ts";
import type { CallSite } from "./call-site.ts";
import { failureKind } from "./failure-kind.ts";
import { StoredCopier } from "./stored-copy.ts";

/** What is known about an attempt when it ends. */
export interface Evidence {
  /** What Vitest caught during this attempt. */
  errors: TestError[];
  /** Errors that decide the case even if they were caught. */
  faults: readonly Error[];
  thrown: ReadonlyMap<string, FailureKind>;
  expectedToFail: boolean;
  /** The line to point at for an error whose stack does not pass through the test. */
  lastSite: CallSite | undefined;
}

const UNEXPECTED_PASS: Failure = {
  kind: "assertion",
  message: "The case was expected to fail, but passed.",
};

/** Decides how an attempt ended, and makes Vitest's own result agree. */
export function settleVerdict(task: RunnerTestCase, evidence: Evidence): StoredTrial {
  const errors = [...evidence.errors, ...addSwallowed(task, evidence)];
  const state = task.result?.state;
  if (errors.length === 0 && state !== "pass" && state !== "skip") {
    // A hook kept the body from running; Vitest adds the hook's error later.
    task.fails = false;
    return {
      outcome: "errored",
      failures: [{ kind: "error", message: "A hook failed before the case ran." }],
    };
  }
  if (errors.length === 0 && state === "skip") return { outcome: "skipped" };
  if (errors.length > 0 && task.result) {
    // A later `skip()` must not erase a failure.
    Object.assign(task.result, { state: "fail", pending: undefined });
  }

  const failures = errors.length > 0 ? describe(errors, task, evidence) : [];
  const outcome = outcomeOfFailures(failures);
  if (!evidence.expectedToFail) return failures.length > 0 ? { outcome, failures } : { outcome };
  task.fails = outcome !== "errored";
  if (outcome === "passed") return { outcome: "failed", failures: [UNEXPECTED_PASS] };
  return { outcome: outcome === "failed" ? "passed" : outcome, failures };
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
  const copier = new StoredCopier();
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
