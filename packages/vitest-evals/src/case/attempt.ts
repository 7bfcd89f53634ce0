import type { FrameworkError } from "../base/errors/framework-error.ts";
import type { CaseId, CaseScope, RecordingUse, RequestRecord } from "../harness/run-scope.ts";
import { currentScope, RunScope } from "../harness/run-scope.ts";
import type { Judge, JudgeHarness } from "../judges/types.ts";
import type { UsageSummary } from "../session/types.ts";
import type { AttemptLog } from "./case-log.ts";
import type { AttemptEnd } from "./end-attempt.ts";
import { endAttempt } from "./end-attempt.ts";
import type { Cause } from "./failure-kind.ts";
import type { CaseTest, RunnerAccount } from "./runner.ts";
import type { RunOrigin } from "./runs/run-origins.ts";
import type { Suite } from "./suite-options.ts";
import type { CallSite } from "./waiting/call-site.ts";
import { blame } from "./waiting/call-site.ts";
import type { CaseClock } from "./waiting/case-clock.ts";
import { Operation } from "./waiting/operation.ts";
import { missingAwait } from "./waiting/watched-promise.ts";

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
    return this.attempt.test.id();
  }

  get sharesTitle(): boolean {
    return this.attempt.test.sharesTitle();
  }

  get judgeHarness(): JudgeHarness | undefined {
    return this.attempt.suite?.judgeHarness;
  }

  onJudgeUsage(name: string, usage: UsageSummary, requests: readonly RequestRecord[]): void {
    const { suite, ended, log } = this.attempt;
    if (suite && !ended)
      log.judgeUsage.push({ name, usage, ...suite.spending.charge(usage, requests) });
  }
}

/** One try at a test: from before its hooks to after them. A retry is a new attempt. */
export class Attempt {
  readonly test: CaseTest;
  readonly scope: RunScope;
  readonly signal: AbortSignal;
  readonly log: AttemptLog = {
    runs: [],
    looseScores: [],
    recordings: [],
    judgeUsage: [],
    thresholdFailed: false,
    judges: [],
  };
  /** The runs that it has completed, in order. */
  readonly origins: RunOrigin[] = [];
  /** The kinds of the errors seen being thrown, by message. */
  readonly thrown: Map<string, Cause> = new Map();
  /** Absent for a plain test that uses `toSatisfyJudge`. */
  suite: Suite | undefined;
  /** Takes the place of the runner's timeout under `concurrency: "auto"`. */
  clock: CaseClock | undefined;

  readonly #controller = new AbortController();
  readonly #operations: Operation[] = [];
  #finished = false;

  /** The attempt that the calling code belongs to, even if it has ended. */
  static current(): Attempt | undefined {
    const scope = currentScope()?.case;
    return scope instanceof AttemptScope ? scope.attempt : undefined;
  }

  constructor(test: CaseTest, trial: number) {
    this.test = test;
    this.signal = this.#controller.signal;
    this.scope = new RunScope(new AttemptScope(this, trial));
  }

  /** Once true, nothing may change the case any more. */
  get ended(): boolean {
    return this.#finished || this.signal.aborted;
  }

  /** Shows the test what has been logged so far. */
  publish(): void {
    if (!this.#finished) this.test.publish(this.log);
  }

  /** A judge's place, from 1, among those of its name. */
  nthOf(judge: Judge): number {
    const { judges } = this.log;
    if (judges.length === 0) judges.push(...(this.suite?.judges.map((each) => each.judge) ?? []));
    if (!judges.includes(judge)) judges.push(judge);
    return judges.filter(({ name }) => name === judge.name).indexOf(judge) + 1;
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

  /** Stops whatever is still running. */
  abort(reason: unknown): void {
    this.#controller.abort(reason);
    for (const operation of this.#operations) operation.cutOff(reason);
  }

  /** Ends the attempt, and decides how it went. */
  finish(account: RunnerAccount): AttemptEnd {
    const ranToItsEnd = account.state === "passed";
    const forgotten = this.#forgottenAwait(ranToItsEnd);
    if (forgotten) this.scope.addFault(forgotten);
    this.scope.close(ranToItsEnd);
    if (this.#operations.some(({ isPending }) => isPending)) {
      this.abort(forgotten ?? new Error("The test ended before this call did."));
    }
    this.#finished = true;
    return endAttempt(this.test, {
      ...account,
      faults: this.scope.faults,
      thrown: this.thrown,
      secrets: this.scope.case.secrets,
      lastSite: this.#operations.at(-1)?.site,
    });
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
