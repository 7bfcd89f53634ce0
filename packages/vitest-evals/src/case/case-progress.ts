import { trialCount } from "../results/case-numbers.ts";
import type { Outcome, StoredTrial } from "../results/format.ts";
import { hasReplayMiss } from "../results/gate.ts";
import { Attempt } from "./attempt.ts";
import type { StoredCase } from "./case-log.ts";
import { CaseLog } from "./case-log.ts";
import type { AttemptEnd } from "./end-attempt.ts";
import type { SuiteRechecks } from "./rechecks.ts";
import type { CaseTest, CaughtError, Step } from "./runner.ts";
import type { SuiteGate } from "./suite-gate.ts";

/** What the cases of one suite share. */
export interface SuiteRules {
  gate?: SuiteGate;
  rechecks?: SuiteRechecks;
}

/** Leads one case through its trials, retries and rechecks. */
export class CaseProgress {
  readonly #test: CaseTest;
  readonly #log: CaseLog;
  readonly #trials: StoredTrial[] = [];
  /** Of the trials that did not pass, held back until the case is decided. */
  readonly #errors: CaughtError[] = [];
  #retries = 0;
  /** Trials and rechecks that have ended. */
  #ended = 0;
  /** How the planned trials ended the case. Rechecks come after it, and cannot change it. */
  #verdict: Step | undefined;
  /** It stands if the process dies before the case ends. */
  #outcome: Outcome = "errored";

  constructor(test: CaseTest) {
    this.#test = test;
    this.#log = new CaseLog(test);
  }

  /** What is stored for the case if nothing more happens. */
  get stored(): StoredCase {
    return this.#log.toStored(this.#outcome, this.#trials);
  }

  begin(): Attempt {
    return new Attempt(this.#test, this.#ended);
  }

  /** Takes in an attempt that has ended, and says what comes next. */
  advance(
    { log }: Attempt,
    { trial, errors, cancelled }: AttemptEnd,
    suite: SuiteRules = {},
  ): Step {
    const isRed = trial.outcome === "failed" || trial.outcome === "errored";
    const isRetried = isRed && !cancelled && this.#test.mayRetry(this.#retries, errors.at(-1));
    if (this.#verdict) this.#log.addRecheckAttempt(log, this.#ended, isRetried);
    else this.#log.addAttempt(log, this.#ended, isRetried);
    if (isRetried) {
      this.#retries++;
      return { next: "retry" };
    }

    const ended = this.#retries > 0 ? { ...trial, retries: this.#retries } : trial;
    this.#retries = 0;
    this.#ended++;
    if (this.#verdict) {
      this.#log.endRecheck(ended);
    } else {
      this.#trials.push(ended);
      if (isRed) this.#errors.push(...errors);
      const skipsAll = trial.outcome === "skipped" && this.#ended === 1;
      if (this.#ended < this.#test.trials && !skipsAll && !cancelled) return { next: "trial" };
      this.#outcome = this.#decide(cancelled);
    }
    if (this.#outcome === "skipped" || cancelled) return { next: "skip" };

    if (!this.#verdict) {
      const isGreen = suite.gate?.admit(this.stored.eval) || this.#outcome === "passed";
      this.#verdict = isGreen ? { next: "pass" } : { next: "fail", errors: this.#errors };
    }
    const isRechecked =
      this.#outcome !== "passed" && suite.rechecks?.wantsMore(this.#test.name(), this.stored.eval);
    return isRechecked ? { next: "recheck", errors: this.#errors } : this.#verdict;
  }

  #decide(cancelled: boolean): Outcome {
    const trials = this.#trials;
    const { passes, trials: ran } = trialCount({ trials });
    if (passes === ran) return ran === 0 || cancelled ? "skipped" : "passed";
    const needed = Math.min(this.#test.unrun.minPasses ?? ran, ran);
    if (passes >= needed && !hasReplayMiss({ trials }) && !trials.some(isOverBudget))
      return "passed";
    return trials.some(({ outcome }) => outcome === "errored") ? "errored" : "failed";
  }
}

function isOverBudget({ failures = [] }: StoredTrial): boolean {
  return failures.some(({ kind }) => kind === "budget");
}
