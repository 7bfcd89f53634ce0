import type { RunnerTestCase, TestError } from "vitest";
import { trialCount } from "../results/case-numbers.ts";
import type { Outcome, StoredTrial } from "../results/format.ts";
import { hasReplayMiss } from "../results/gate.ts";
import { appended } from "../session/appended.ts";
import { type AttemptLog, CaseLog } from "./case-log.ts";
import type { SuiteGate } from "./suite-gate.ts";

/** How an attempt ended, with the errors that Vitest has for it. */
export interface AttemptEnd {
  trial: StoredTrial;
  errors: TestError[];
  /** The run was cancelled, so no more trials will come. */
  cancelled: boolean;
}

/**
 * Leads one case through its trials and retries. Vitest's `repeats` makes the loop, but its
 * verdict loses failures, so after each attempt this sets Vitest's result to what comes next.
 */
export class CaseProgress {
  readonly #task: RunnerTestCase;
  readonly #log: CaseLog;
  #trials: StoredTrial[] = [];
  /** Of the trials that did not pass, held back until the case is decided. */
  readonly #errors: TestError[] = [];
  #retries = 0;
  /** Set once Vitest 4's signal, which lasts for the whole test, has aborted. */
  needsOwnSignal = false;

  constructor(task: RunnerTestCase) {
    this.#task = task;
    this.#log = new CaseLog(task);
    // Inverting is done per attempt, and never to an errored one.
    task.fails = false;
  }

  /** The index of the trial that is running. */
  get trial(): number {
    return this.#trials.length;
  }

  get expectedToFail(): boolean {
    return this.#log.expectedToFail;
  }

  advance(
    attempt: AttemptLog,
    { trial, errors, cancelled }: AttemptEnd,
    gate: SuiteGate | undefined,
  ): void {
    const task = this.#task;
    const isRed = trial.outcome === "failed" || trial.outcome === "errored";
    const retries = isRed && !cancelled && this.#mayRetry(errors.at(-1));
    this.#log.addAttempt(attempt, this.trial, retries);
    if (retries) {
      this.#retries++;
      this.#setResult("fail");
      return;
    }

    this.#trials = appended(
      this.#trials,
      this.#retries > 0 ? { ...trial, retries: this.#retries } : trial,
    );
    this.#retries = 0;
    if (isRed) this.#errors.push(...errors);
    const skipsAll = trial.outcome === "skipped" && this.trial === 1;
    const isLast = this.trial > (task.repeats ?? 0) || skipsAll || cancelled;
    const outcome = isLast ? this.#outcome(cancelled) : "errored";
    this.#log.write(outcome, this.#trials);
    if (outcome === "skipped" || cancelled) return;

    const isGreen = !isLast || gate?.admit(task) || outcome === "passed";
    this.#setResult(isGreen ? "pass" : "fail");
    if (task.result) task.result.errors = isGreen ? undefined : this.#errors;
    // An earlier trial may be what failed the case, and retrying this one would not change that.
    if (!isGreen) task.retry = { count: 0, condition: () => false };
  }

  #mayRetry(error: TestError | undefined): boolean {
    const { retry = 0 } = this.#task;
    const { count = 0, condition } = typeof retry === "number" ? { count: retry } : retry;
    if (this.#retries >= count) return false;
    if (!condition || !error) return true;
    return typeof condition === "function"
      ? condition(error)
      : error.message.search(condition) >= 0;
  }

  #outcome(cancelled: boolean): Outcome {
    const trials = this.#trials;
    const { passes, trials: ran } = trialCount({ trials });
    if (passes === ran) return ran === 0 || cancelled ? "skipped" : "passed";
    const needed = Math.min(this.#task.meta.eval?.minPasses ?? ran, ran);
    if (passes >= needed && !hasReplayMiss({ trials }) && !trials.some(isOverBudget))
      return "passed";
    return trials.some(({ outcome }) => outcome === "errored") ? "errored" : "failed";
  }

  /** Clearing `pending` keeps a `skip()` from ending the loop and erasing what came before. */
  #setResult(state: "pass" | "fail"): void {
    const { result } = this.#task as { result?: { state: string; pending?: boolean } };
    if (!result) return;
    result.state = state;
    if (result.pending) result.pending = undefined;
  }
}

function isOverBudget({ failures = [] }: StoredTrial): boolean {
  return failures.some(({ kind }) => kind === "budget");
}
