import type { RunnerTestCase } from "vitest";
import { currentScope, RunScope } from "../harness/run-scope.ts";
import type { FailureKind } from "../results/format.ts";
import type { FrameworkError } from "../session/framework-error.ts";
import { blame, type CallSite } from "./call-site.ts";
import { caseIdOf } from "./case-id.ts";
import { type AttemptLog, CaseLog } from "./case-log.ts";
import { settleVerdict } from "./verdict.ts";
import { missingAwait, WatchedPromise } from "./watched-promise.ts";

/** A `run()` or `toSatisfyJudge()` that the test has to wait for. */
interface Operation {
  name: string;
  site: CallSite;
  promise: WatchedPromise<unknown>;
  /** Present until the operation settles. */
  cutOff?: (reason: unknown) => void;
}

const caseLogs = new WeakMap<RunnerTestCase, CaseLog>();
const openAttempts = new WeakMap<RunnerTestCase, Attempt>();
const attemptsByScope = new WeakMap<RunScope, Attempt>();

/** One try at a test: from before its hooks to after them. A retry is a new attempt. */
export class Attempt {
  readonly task: RunnerTestCase;
  readonly scope: RunScope;
  readonly signal: AbortSignal;
  readonly log: AttemptLog = { runs: [], looseScores: [], recordings: [], thresholdFailed: false };
  /** The kinds of the errors seen being thrown, by message. */
  readonly thrown: Map<string, FailureKind> = new Map();
  readonly #caseLog: CaseLog;
  readonly #controller = new AbortController();
  readonly #operations: Operation[] = [];
  readonly #earlierErrors: number;
  readonly #testSignal: AbortSignal;
  readonly #onAbort = (): void => this.#abort(this.#testSignal.reason);
  #finished = false;

  /** The attempt that a test is in, which is begun if there is none. */
  static of(task: RunnerTestCase): Attempt {
    return openAttempts.get(task) ?? new Attempt(task);
  }

  /** The attempt that the calling code belongs to, even if it has ended. */
  static current(): Attempt | undefined {
    const root = currentScope()?.root;
    return root && attemptsByScope.get(root);
  }

  private constructor(task: RunnerTestCase) {
    this.task = task;
    // Vitest 4 keeps one signal for all retries, and it stays aborted after a timeout.
    this.signal = this.#controller.signal;
    this.#testSignal = task.context.signal;
    this.#testSignal.addEventListener("abort", this.#onAbort);
    this.scope = new RunScope({
      get id() {
        return caseIdOf(task);
      },
      trial: 0,
      signal: this.signal,
      recordings: this.log.recordings,
    });
    this.#caseLog = caseLogs.get(task) ?? new CaseLog(task);
    this.#earlierErrors = task.result?.errors?.length ?? 0;
    caseLogs.set(task, this.#caseLog);
    openAttempts.set(task, this);
    attemptsByScope.set(this.scope, this);
    // These hooks run last to first, so this one follows the user's and precedes `onTestFailed`.
    const hooks = task as { onFinished?: (() => void)[] };
    hooks.onFinished = [() => this.finish(), ...(hooks.onFinished ?? [])];
  }

  /** Once true, nothing may change the case any more. */
  get ended(): boolean {
    return this.#finished || this.signal.aborted;
  }

  /** Makes an error decide the case, whether or not the test catches it. */
  decide<T extends FrameworkError>(error: T, site: CallSite): T {
    if (!this.ended) this.scope.addFault(blame(error, site));
    return error;
  }

  /** Watches work that the test must await. If the attempt ends first, `onCutOff` is called. */
  watch<T>(
    name: string,
    site: CallSite,
    work: Promise<T>,
    onCutOff?: (reason: unknown) => void,
  ): Promise<T> {
    const operation = { name, site } as Operation;
    const settled = new Promise<T>((resolve, reject) => {
      operation.cutOff = (reason) => {
        onCutOff?.(reason);
        reject(reason);
      };
      const end = (): void => {
        operation.cutOff = undefined;
      };
      work.then(end, end);
      work.then(resolve, reject);
    });
    const promise = WatchedPromise.of(settled);
    operation.promise = promise;
    this.#operations.push(operation);
    return promise;
  }

  /** Settles the verdict and stores the attempt. Only the first call counts. */
  finish(): void {
    if (this.#finished) return;
    const errors = this.task.result?.errors?.slice(this.#earlierErrors) ?? [];
    const ranToItsEnd = this.task.result?.state === "pass";
    const forgotten = this.#forgottenAwait(ranToItsEnd);
    if (forgotten) this.scope.addFault(forgotten);
    this.scope.close(ranToItsEnd);
    if (this.#operations.some(({ cutOff }) => cutOff)) {
      this.#abort(forgotten ?? new Error("The test ended before this call did."));
    }
    this.#finished = true;
    this.#testSignal.removeEventListener("abort", this.#onAbort);
    openAttempts.delete(this.task);

    const trial = settleVerdict(this.task, {
      errors,
      faults: this.scope.faults,
      thrown: this.thrown,
      expectedToFail: this.#caseLog.expectedToFail,
      lastSite: this.#operations.at(-1)?.site,
    });
    this.#caseLog.add(this.log, trial);
  }

  #abort(reason: unknown): void {
    this.#controller.abort(reason);
    for (const operation of this.#operations) {
      operation.cutOff?.(reason);
      operation.cutOff = undefined;
    }
  }

  /** A test that stopped early had no chance to await the rest, unless it awaited nothing at all. */
  #forgottenAwait(ranToItsEnd: boolean): FrameworkError | undefined {
    if (this.signal.aborted) return undefined;
    const operations = this.#operations;
    const forgotten = ranToItsEnd
      ? operations.find(({ promise, cutOff }) => !promise.awaited || cutOff)
      : operations.every(({ promise }) => !promise.awaited) && operations[0];
    return forgotten ? missingAwait(forgotten.name, forgotten.site) : undefined;
  }
}
