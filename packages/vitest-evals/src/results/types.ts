import type { JsonObject, JsonValue } from "../base/json/types.ts";
import type { HarnessRun } from "../session/types.ts";
import type {
  CaseRules,
  Failure,
  Gate,
  Outcome,
  OutsideFailure,
  RunStamp,
  Spent,
  StoredRecordingUse,
  StoredScore,
} from "./format.ts";

/** One call of `run()`, as read back. */
export interface CaseRun extends HarnessRun<JsonValue> {
  harness: string;
  input?: JsonValue;
  metadata?: JsonObject;
  trial: number;
  /** Made by an attempt that was then retried: it counts toward usage only. */
  superseded: boolean;
  /** The share of its usage that came from recordings. */
  replayed: number;
  /** The same share of its cost, where that differs. */
  replayedCost?: number;
  /** The harness threw what `errors` ends with. */
  threw?: boolean;
}

/** One trial of a case, as read back. */
export interface CaseTrial {
  outcome: Outcome;
  retries: number;
  failures: Failure[];
}

/** A further trial of a case that newly failed. It counts toward spend only. */
export interface CaseRecheck extends CaseTrial {
  runs: CaseRun[];
}

/** One eval case, in the same shape whichever version wrote it. */
export interface EvalCase {
  project?: string;
  /** Relative to the project's root; absolute in results that do not record their root. */
  file: string;
  /** The test file's absolute path on the machine that ran it. */
  path: string;
  line?: number;
  /** Every title from the outermost `describe` down to the test, without the variant. */
  titles: string[];
  /** The titles down to `describeEval`. */
  suite: string[];
  variant?: string;
  variantIndex?: number;
  /** A digest of the first run's input, which tells apart cases whose titles collide. */
  inputKey?: string;
  /** A digest of the first run's metadata. Results of 0.x have none, and only a guess at the input. */
  metadataKey?: string;
  rules?: CaseRules;
  gate?: Gate;
  /** The field of the metadata by which its suite is sliced. */
  groupBy?: string;
  /** Read without transcripts, a case keeps here the calls that a comparison needs. Empty once memory is short. */
  callsJson?: string;
  outcome: Outcome;
  expectedToFail: boolean;
  durationMs?: number;
  scores: StoredScore[];
  avgScore: number | null;
  /** Empty for a skipped case. */
  trials: CaseTrial[];
  runs: CaseRun[];
  rechecks?: CaseRecheck[];
  recordings: StoredRecordingUse[];
  judgeUsage: (Spent & { name: string })[];
  /** Whether `VITEST_EVALS_SHARD` gave it to one shard. Other cases run in every shard. */
  inShard?: boolean;
}

/** The content of one results file. */
export interface ResultsFile {
  /** The path that it was read from. */
  name: string;
  /** Tells one Vitest run from another, so that a copy of a file counts once. */
  id: string;
  /** When the run began, in milliseconds since 1970. */
  startTime?: number;
  /** Absent when the run did not use `vitest-evals/reporter`. */
  stamp?: RunStamp;
  /** Vitest failed before any test, and its JSON does not say why. */
  failedEmpty?: boolean;
  cases: EvalCase[];
  /** Failures outside evals. */
  failures: OutsideFailure[];
  warnings: string[];
}

/** One or more results files, taken together. */
export interface Results {
  files: ResultsFile[];
  cases: EvalCase[];
  /** Failures outside evals. */
  failures: OutsideFailure[];
  warnings: string[];
}
