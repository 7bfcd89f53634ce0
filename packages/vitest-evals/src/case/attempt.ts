import type { RunnerTestCase } from "vitest";
import type { FrameworkError } from "../base/errors/framework-error.ts";
import {
  type CaseId,
  type CaseScope,
  currentScope,
  type RecordingUse,
  type RequestRecord,
  RunScope,
} from "../harness/run-scope.ts";
import type { FailureKind } from "../results/format.ts";
import { createStamp } from "../session/stamp.ts";
import type { UsageSummary } from "../session/types.ts";
import { caseIdOf } from "../vitest/suite/case-id.ts";
import type { AttemptLog } from "./case-log.ts";
import { type AttemptEnd, CaseProgress } from "./case-progress.ts";
import { settleVerdict } from "./end-attempt.ts";
import type { RunOrigin } from "./runs/run-origins.ts";
import type { SuiteGate } from "./suite-gate.ts";
import type { Suite } from "./suite-options.ts";
import { blame, type CallSite } from "./waiting/call-site.ts";
import type { CaseClock } from "./waiting/case-clock.ts";
import { Operation } from "./waiting/operation.ts";
import { missingAwait } from "./waiting/watched-promise.ts";

const progressOf = createStamp<CaseProgress>();
const openAttempts = createStamp<Attempt | undefined>();

class AttemptScope implements CaseScope {
  readonly attempt: Attempt;
  readonly trial: number;
  readonly signal: AbortSignal;
  readonly recordings: RecordingUse[];
  readonly secrets = new Set<string>();

  constructor(attempt: Attempt, trial: number) {
    this.attempt = attempt;
    this.trial = trial;
    this.signal = attempt.signal;
    this.recordings = attempt.log.recordings;
  }

  get id(): CaseId | undefined {
    return caseIdOf(this.attempt.task);
  }

  onJudgeUsage(name: string, usage: UsageSummary, requests: readonly RequestRecord[]): void {
    const { suite, ended, log } = this.attempt;
    if (suite && !ended)
      log.judgeUsage.push({ name, usage, ...suite.spending.charge(usage, requests) });
  }
}

/** One try at a test: from before its hooks to after them. A retry is a new attempt. */
export class Attempt {
  readonly task: RunnerTestCase;
  readonly scope: RunScope;
  readonly signal: AbortSignal;
  readonly log: AttemptLog = {
    runs: [],
    looseScores: [],
    recordings: [],
    judgeUsage: [],
    thresholdFailed: false,
  };
  /** The runs that it has completed, in order. */
  readonly origins: RunOrigin[] = [];
  /** The kinds of the errors seen being thrown, by message. */
  readonly thrown: Map<string, FailureKind> = new Map();
  /** The suite that will `conclude` the attempt once all of its hooks have run. */
  suite: Suite | undefined;
  /** Takes the place of Vitest's timeout under `concurrency: "auto"`. */
  clock: CaseClock | undefined;
  readonly #progress: CaseProgress;
  readonly #controller = new AbortController();
  readonly #operations: Operation[] = [];
  readonly #earlierErrors: number;
  readonly #testSignal: AbortSignal;
  readonly #onAbort = (): void => this.abort(this.#testSignal.reason);
  #finished = false;
  #end: AttemptEnd | undefined;

  /** The attempt that a test is in, which is begun if there is none. */
  static of(task: RunnerTestCase): Attempt {
    return openAttempts.get(task) ?? new Attempt(task);
  }

  /** The attempt that the calling code belongs to, even if it has ended. */
  static current(): Attempt | undefined {
    const scope = currentScope()?.case;
    return scope instanceof AttemptScope ? scope.attempt : undefined;
  }

  private constructor(task: RunnerTestCase) {
    this.task = task;
    this.#progress = progressOf.get(task) ?? new CaseProgress(task);
    this.signal = this.#controller.signal;
    this.#testSignal = task.context.signal;
    // Vitest 4 keeps one signal for all attempts, and it stays aborted after a timeout.
    this.#progress.needsOwnSignal ||= this.#testSignal.aborted;
    if (this.#progress.needsOwnSignal) Object.assign(task.context, { signal: this.signal });
    this.#testSignal.addEventListener("abort", this.#onAbort);
    this.scope = new RunScope(new AttemptScope(this, this.#progress.trial));
    this.#earlierErrors = task.result?.errors?.length ?? 0;
    progressOf.set(task, this.#progress);
    openAttempts.set(task, this);
    // These hooks run last to first, so this one follows the user's and precedes `onTestFailed`.
    const hooks = task as { onFinished?: (() => void)[] };
    hooks.onFinished = [() => Attempt.#onFinished(task), ...(hooks.onFinished ?? [])];
  }

  /** It finds the attempt itself, because Vitest holds on to a hook for longer than it needs it. */
  static #onFinished(task: RunnerTestCase): void {
    const attempt = openAttempts.get(task);
    if (attempt?.suite) attempt.#finish();
    else attempt?.conclude();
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
    const operation = new Operation(name, site, work, onCutOff);
    this.#operations.push(operation);
    return operation.promise;
  }

  /** Stores the attempt and tells Vitest what comes next. Only the first call counts. */
  conclude(gate?: SuiteGate): void {
    this.#finish();
    if (this.#end) this.#progress.advance(this.log, this.#end, gate);
    this.#end = undefined;
  }

  #finish(): void {
    if (this.#finished) return;
    const errors = this.task.result?.errors?.slice(this.#earlierErrors) ?? [];
    const ranToItsEnd = this.task.result?.state === "pass";
    const forgotten = this.#forgottenAwait(ranToItsEnd);
    if (forgotten) this.scope.addFault(forgotten);
    this.scope.close(ranToItsEnd);
    if (this.#operations.some(({ isPending }) => isPending)) {
      this.abort(forgotten ?? new Error("The test ended before this call did."));
    }
    this.#finished = true;
    this.#testSignal.removeEventListener("abort", this.#onAbort);
    openAttempts.set(this.task, undefined);

    this.#end = settleVerdict(this.task, {
      errors,
      faults: this.scope.faults,
      thrown: this.thrown,
      secrets: this.scope.case.secrets,
      expectedToFail: this.#progress.expectedToFail,
      lastSite: this.#operations.at(-1)?.site,
    });
  }

  /** Stops whatever is still running. */
  abort(reason: unknown): void {
    this.#controller.abort(reason);
    for (const operation of this.#operations) operation.cutOff(reason);
  }

  /** A test that stopped early had no chance to await the rest, unless it awaited nothing at all. */
  #forgottenAwait(ranToItsEnd: boolean): FrameworkError | undefined {
    if (this.signal.aborted) return undefined;
    const operations = this.#operations;
    const forgotten = ranToItsEnd
      ? operations.find(({ promise, isPending }) => !promise.awaited || isPending)
      : operations.every(({ promise }) => !promise.awaited) && operations[0];
    return forgotten ? missingAwait(forgotten.name, forgotten.site) : undefined;
  }
}
