import type { RunnerTestCase, RunnerTestFile, TaskMeta } from "vitest";
import type { RecordingUse } from "../harness/run-scope.ts";
import {
  type EvalMeta,
  RESULTS_VERSION,
  type StoredRun,
  type StoredScore,
  type StoredTrial,
} from "../results/format.ts";
import { definedFields } from "../session/records.ts";
import { weightedMean } from "../stats/mean.ts";
import { titlesOf } from "./case-id.ts";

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
  /** Kept here because `task.fails` is cleared to stop Vitest from inverting an errored case. */
  readonly expectedToFail: boolean;
  readonly #meta: TaskMeta;
  readonly #base: EvalMeta;
  readonly #attempts: AttemptLog[] = [];

  constructor(task: RunnerTestCase) {
    this.expectedToFail = task.fails === true;
    this.#meta = task.meta;
    this.#base = this.#meta.eval ?? unrunMeta(task.file, titlesOf(task.suite));
    // Stands if the worker dies before the attempt ends.
    this.#meta.eval = { ...this.#base, outcome: "errored" };
  }

  /** Adds an attempt. It replaces the scores and the verdict of those before it. */
  add(attempt: AttemptLog, trial: StoredTrial): void {
    const earlier = this.#attempts.flatMap(({ runs }) => runs);
    const retries = this.#attempts.push(attempt) - 1;
    const runs: StoredRun[] = [...earlier, ...attempt.runs].map(({ scores: _, ...run }, index) =>
      index < earlier.length ? { ...run, superseded: true } : run,
    );
    const scores = [
      ...attempt.runs.flatMap((run, index) => placed(run.scores, earlier.length + index)),
      ...placed(attempt.looseScores, runs.length > 0 ? null : 0),
    ];
    const latest = runs.at(-1);
    if (latest) {
      this.#meta.harness = latest.harness;
      delete latest.harness;
    }
    const recordings = this.#attempts.flatMap((each) => each.recordings);
    this.#meta.eval = definedFields({
      ...this.#base,
      outcome: trial.outcome,
      scores,
      avgScore: weightedMean(scores.filter(({ negated }) => !negated)),
      thresholdFailed: attempt.thresholdFailed,
      expectedToFail: this.expectedToFail || undefined,
      trials: [retries > 0 ? { ...trial, retries } : trial],
      runs,
      recordings: recordings.length > 0 ? recordings.map((use) => ({ ...use })) : undefined,
    });
  }
}

function placed(scores: (StoredScore | undefined)[], run: number | null): StoredScore[] {
  return scores.flatMap((score) => (score ? [run === 0 ? score : { ...score, run }] : []));
}
