import type { CaseId } from "../harness/run-scope.ts";
import type { EvalMeta } from "../results/format.ts";
import type { CaseRun } from "../results/types.ts";
import type { AttemptLog } from "./case-log.ts";

// All that a case knows of the test runner that drives it.

/** An error as the runner has serialized it. */
export interface CaughtError {
  name?: string;
  message: string;
  stack?: string;
  diff?: string;
  [key: string]: unknown;
}

/** The test that a case is. */
export interface CaseTest {
  /** What is stored for the case before it runs. */
  readonly unrun: EvalMeta;
  /** The absolute path of its file. */
  readonly path: string;
  readonly trials: number;
  /** How many retries each trial may have. */
  readonly retry: number;
  readonly expectedToFail: boolean;
  /** Under `--rescore`: the runs that stand in for the harness. */
  readonly savedRuns?: readonly CaseRun[];
  id(): CaseId | undefined;
  /** Whether another case of its file has the same titles. */
  sharesTitle(): boolean;
  /** Lets the test and its hooks read an attempt so far. */
  publish(log: AttemptLog): void;
  /** Tells the user once, at the end of the run. */
  warn(message: string): void;
  /** Its titles on one line, as results give them. */
  name(): string;
  /** Whether a trial that has had some retries gets another after this error. */
  mayRetry(retries: number, error: CaughtError | undefined): boolean;
  /** What an error is to the runner. */
  errorKind(error: CaughtError): "timeout" | "assertion" | "error";
}

/** How an attempt went, as far as the runner saw. `stopped` is by an error, or before the body. */
export interface RunnerAccount {
  state: "passed" | "stopped" | "skipped" | "cancelled";
  errors: CaughtError[];
}

/** What the runner is to do after an attempt: make another, or end the test. */
export type Step =
  | { next: "retry" | "trial" | "pass" | "skip" }
  | { next: "fail" | "recheck"; errors: CaughtError[] };
