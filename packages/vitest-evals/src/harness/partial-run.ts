import { summarizeError } from "../base/errors/summarize-error.ts";
import { eventsIn } from "../session/to-events.ts";
import type { HarnessRun } from "../session/types.ts";
import { normalizeHarnessRun } from "./normalize-harness-run.ts";
import type { EventRun } from "./types.ts";

const RUN = Symbol.for("vitest-evals.partial-run");

/**
 * Attaches the run so far to an error, for reports to show, and returns the error to throw.
 * What cannot carry it, such as a thrown string, is wrapped in an `Error`.
 */
export function attachHarnessRunToError(error: unknown, run: HarnessRun | EventRun): Error {
  const carrier =
    typeof error === "object" && error !== null && Object.isExtensible(error)
      ? error
      : new Error(summarizeError(error).message, { cause: error });
  return Object.defineProperty(carrier, RUN, {
    value: eventsIn(run?.session) ? normalizeHarnessRun(undefined, run) : run,
    configurable: true,
  }) as Error;
}

/** The partial run that an error carries, if any. */
export function getHarnessRunFromError(error: unknown): HarnessRun | undefined {
  return (error as Record<symbol, HarnessRun | undefined> | null | undefined)?.[RUN];
}
