import type { RunnerTestCase, RunnerTestFile, TaskMeta } from "vitest";
import type { RecordingUse } from "../harness/run-scope.ts";
import {
  type EvalMeta,
  type Outcome,
  RESULTS_VERSION,
  type StoredRun,
  type StoredScore,
  type StoredTrial,
} from "../results/format.ts";
import { definedFields } from "../session/records.ts";
import { weightedMean } from "../stats/mean.ts";
import { titlesOf } from "./case-id.ts";

type JudgeUsage = NonNullable<EvalMeta["judgeUsage"]>;

/** A run as it will be stored, with the scores given to it. Judges may leave gaps. */
export interface LoggedRun extends StoredRun {
  scores: (StoredScore | undefined)[];
}

/** Everything that one attempt leaves behind. */
export interface AttemptLog {
  runs: LoggedRun[];
  /** Scores of values that came from no run. */
  looseScores: StoredScore[];
  recordings: RecordingUse[];
  judgeUsage: JudgeUsage;
  thresholdFailed: boolean;
}

/** The `meta.eval` of a case that has not run. */
export function unrunMeta(file: RunnerTestFile, suite: string[]): EvalMeta {
  return definedFields<EvalMeta>({
    version: RESULTS_VERSION,
    outcome: "skipped",
    file: file.name,
    project: file.projectName || undefined,
    suite,
    scores: [],
    avgScore: null,
    thresholdFailed: false,
  });
}

/** Collects the attempts at one case, and writes them to its `meta`. */
export class CaseLog {
  readonly expectedToFail: boolean;
  readonly #meta: TaskMeta;
  readonly #base: EvalMeta;
  readonly #runs: StoredRun[] = [];
  readonly #scores: StoredScore[] = [];
  readonly #recordings: RecordingUse[] = [];
  readonly #judgeUsage: JudgeUsage = [];
  #thresholdFailed = false;

  constructor(task: RunnerTestCase) {
    this.expectedToFail = task.fails === true;
    this.#meta = task.meta;
    this.#base = this.#meta.eval ?? unrunMeta(task.file, titlesOf(task.suite));
    // Stands if the worker dies before the case ends.
    this.#meta.eval = { ...this.#base, outcome: "errored" };
  }

  /** Adds an attempt. One that is `superseded` by a retry leaves its runs, but not its scores. */
  addAttempt(attempt: AttemptLog, trial: number, superseded: boolean): void {
    const addScores = (scores: (StoredScore | undefined)[], run: number | null): void => {
      for (const score of superseded ? [] : scores) {
        if (!score) continue;
        if (run !== 0) score.run = run;
        if (trial > 0) score.trial = trial;
        this.#scores.push(score);
      }
    };
    for (const { scores, ...run } of attempt.runs) {
      addScores(scores, this.#runs.length);
      if (trial > 0) run.trial = trial;
      if (superseded) run.superseded = true;
      this.#runs.push(run);
    }
    addScores(attempt.looseScores, this.#runs.length > 0 ? null : 0);
    for (const use of attempt.recordings) this.#recordings.push({ ...use });
    this.#judgeUsage.push(...attempt.judgeUsage);
    this.#thresholdFailed ||= attempt.thresholdFailed && !superseded;
  }

  write(outcome: Outcome, trials: StoredTrial[]): void {
    const runs = [...this.#runs];
    const latest = runs.pop();
    if (latest) {
      const { harness, ...rest } = latest;
      this.#meta.harness = harness;
      runs.push(rest);
    }
    const stored: EvalMeta = Object.assign({}, this.#base, {
      outcome,
      scores: this.#scores,
      avgScore: weightedMean(this.#scores.filter(({ negated }) => !negated)),
      thresholdFailed: this.#thresholdFailed,
      trials,
      runs,
    });
    if (this.expectedToFail) stored.expectedToFail = true;
    if (this.#judgeUsage.length > 0) stored.judgeUsage = this.#judgeUsage;
    if (this.#recordings.length > 0) stored.recordings = this.#recordings;
    this.#meta.eval = stored;
  }
}
