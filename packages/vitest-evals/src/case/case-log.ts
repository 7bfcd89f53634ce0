import { definedFields } from "../base/json/records.ts";
import type { RecordingUse } from "../harness/run-scope.ts";
import type { Judge } from "../judges/types.ts";
import type { StoredRecheck } from "../results/format.ts";
import {
  type EvalMeta,
  type HarnessMeta,
  type Outcome,
  RESULTS_VERSION,
  type StoredRun,
  type StoredScore,
  type StoredTrial,
} from "../results/format.ts";
import { weightedMean } from "../stats/mean.ts";
import type { CaseTest } from "./runner.ts";

type JudgeUsage = NonNullable<EvalMeta["judgeUsage"]>;

/** A run as it will be stored, with the scores given to it. Judges may leave gaps. */
export interface LoggedRun {
  entry: StoredRun;
  /** Absent until the harness has ended or been cut off. */
  harness: HarnessMeta | undefined;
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
  /** The judges that it has met, the suite's first. */
  judges: Judge[];
}

/** The `meta` of a case's test. */
export interface StoredCase {
  eval: EvalMeta;
  harness?: HarnessMeta;
}

/** The `meta.eval` of a case that has not run. */
export function unrunMeta(place: Pick<EvalMeta, "file" | "project" | "suite">): EvalMeta {
  return definedFields<EvalMeta>({
    version: RESULTS_VERSION,
    outcome: "skipped",
    ...place,
    scores: [],
    avgScore: null,
    thresholdFailed: false,
  });
}

/** Collects the attempts at one case, in the form in which they are stored. */
export class CaseLog {
  readonly #test: CaseTest;
  readonly #runs: StoredRun[] = [];
  readonly #scores: StoredScore[] = [];
  readonly #recordings: RecordingUse[] = [];
  readonly #judgeUsage: JudgeUsage = [];
  /** The transcript of the last run, which is stored as `meta.harness` and not in its entry. */
  #latest: HarnessMeta | undefined;
  #thresholdFailed = false;
  readonly #rechecks: StoredRecheck[] = [];
  /** Of the recheck that is under way. */
  #recheckRuns: StoredRun[] = [];

  constructor(test: CaseTest) {
    this.#test = test;
  }

  /** Adds an attempt. One that is `superseded` by a retry leaves its runs, but not its scores. */
  addAttempt(attempt: AttemptLog, trial: number, superseded: boolean): void {
    const scores: StoredScore[] = [];
    for (const { entry, harness, scores: own } of attempt.runs) {
      collectScores(scores, own, this.#runs.length, trial);
      if (trial > 0) entry.trial = trial;
      if (superseded) entry.superseded = true;
      const previous = this.#runs.at(-1);
      if (previous) previous.harness = this.#latest;
      this.#latest = harness;
      this.#runs.push(entry);
    }
    collectScores(scores, attempt.looseScores, this.#runs.length > 0 ? null : 0, trial);
    if (!superseded) this.#scores.push(...scores);
    this.#thresholdFailed ||= attempt.thresholdFailed && !superseded;
    this.#addSpend(attempt);
  }

  addRecheckAttempt(attempt: AttemptLog, trial: number, superseded: boolean): void {
    for (const { entry, harness } of attempt.runs)
      this.#recheckRuns.push(
        definedFields({ ...entry, trial, superseded: superseded || undefined, harness }),
      );
    this.#addSpend(attempt);
  }

  endRecheck(trial: StoredTrial): void {
    this.#rechecks.push({ ...trial, runs: this.#recheckRuns });
    this.#recheckRuns = [];
  }

  #addSpend({ recordings, judgeUsage }: AttemptLog): void {
    for (const use of recordings) this.#recordings.push({ ...use });
    this.#judgeUsage.push(...judgeUsage);
  }

  toStored(outcome: Outcome, trials: StoredTrial[]): StoredCase {
    const stored: EvalMeta = {
      ...this.#test.unrun,
      outcome,
      scores: this.#scores,
      avgScore: weightedMean(this.#scores.filter(({ negated }) => !negated)),
      thresholdFailed: this.#thresholdFailed,
      rules: {
        ...this.#test.unrun.rules,
        ...(this.#test.retry > 0 && { retry: this.#test.retry }),
      },
      trials,
      runs: this.#runs,
    };
    if (this.#rechecks.length > 0) stored.rechecks = this.#rechecks;
    if (this.#test.expectedToFail) stored.expectedToFail = true;
    if (this.#judgeUsage.length > 0) stored.judgeUsage = this.#judgeUsage;
    if (this.#recordings.length > 0) stored.recordings = this.#recordings;
    return this.#runs.length > 0 ? { eval: stored, harness: this.#latest } : { eval: stored };
  }
}

function collectScores(
  into: StoredScore[],
  scores: LoggedRun["scores"],
  run: number | null,
  trial: number,
): void {
  for (const score of scores) {
    if (!score) continue;
    if (run !== 0) score.run = run;
    if (trial > 0) score.trial = trial;
    into.push(score);
  }
}
