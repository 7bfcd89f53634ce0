import type { HarnessRun, JsonObject, JsonValue } from "../session/types.ts";

// What is stored in Vitest's JSON report. Fields may be added within a version; none may be
// removed or change its meaning. A field at its default is left out.

/** The `meta.eval.version` written here. */
export const RESULTS_VERSION = 1;

/** How a case ended. `failed` is a verdict of no; `errored` is the lack of a verdict. */
export type Outcome = "passed" | "failed" | "errored" | "skipped";

/** One judge's verdict on one run. */
export interface StoredScore {
  name: string;
  /** `null` when the judge abstained. */
  score: number | null;
  metadata?: JsonObject;
  /** Default 1. */
  weight?: number;
  /** From `.not.toSatisfyJudge`: a low score was wanted, so it stays out of every mean. */
  negated?: boolean;
  /** Index into `runs`. Default 0; `null` when the judged value came from no run. */
  run?: number | null;
  /** Default 0. */
  trial?: number;
}

/** Why a trial did not pass. `assertion` and `score` make it failed, any other kind errored. */
export type FailureKind =
  | "assertion"
  | "score"
  | "harness"
  | "judge"
  | "timeout"
  | "replay-miss"
  | "recording"
  | "missing-await"
  | "config"
  | "error";

/** One reason why a trial did not pass. */
export interface Failure {
  kind: FailureKind;
  /** The error's name, such as `AssertionError`. */
  name?: string;
  message: string;
  diff?: string;
  /** In the test file. */
  line?: number;
  /** The innermost frames of the app's own code, such as `src/agent.ts:12`. */
  frames?: string[];
}

/** One execution of a case's body, with its retries. */
export interface StoredTrial {
  outcome: Outcome;
  /** Default 0. */
  retries?: number;
  failures?: Failure[];
}

/** One call of `run()`. */
export interface StoredRun {
  input?: JsonValue;
  metadata?: JsonObject;
  /** Default 0. */
  trial?: number;
  /** Made by an attempt that was then retried: it counts toward usage only. */
  superseded?: boolean;
  /** Left out for the last run, which is in `meta.harness`. */
  harness?: HarnessMeta;
}

/** What one run did with one recording. */
export interface StoredRecordingUse {
  /** Relative to the project's root. */
  path: string;
  tool?: string;
  replayed: number;
  recorded: number;
  /** Of the results that were recorded. */
  digest?: string;
}

/** `meta.eval` of a case. */
export interface EvalMeta {
  version: number;
  outcome: Outcome;
  /** Relative to the project's root. */
  file: string;
  project?: string;
  /** The titles down to `describeEval`. Empty for a plain test at the top of its file. */
  suite: string[];
  scores: StoredScore[];
  /** The weighted mean of `scores`; `null` when nothing was scored. */
  avgScore: number | null;
  thresholdFailed: boolean;
  /** Set by `it.fails`. `outcome` is already inverted. */
  expectedToFail?: boolean;
  trials?: StoredTrial[];
  runs?: StoredRun[];
  recordings?: StoredRecordingUse[];
}

/** `meta.harness` of a case: its latest run. */
export interface HarnessMeta {
  name: string;
  run: HarnessRun<JsonValue>;
}

/** Something that went wrong outside any eval case. */
export interface OutsideFailure extends Omit<Failure, "kind"> {
  kind: "file" | "hook" | "test" | "unhandled" | "run";
  file?: string;
  titles?: string[];
}

/** `meta.evalRun`: what only a reporter can know about a run. One test of the run carries it. */
export interface RunStamp {
  version: number;
  /** The absolute path of Vitest's root. */
  root: string;
  /** Whether only some of the tests were asked for. */
  filtered: boolean;
  /** From `--shard`; several after `--merge-reports`. */
  shards?: { index: number; count: number }[];
  /** Failures that Vitest's JSON leaves out or cuts short. */
  failures: OutsideFailure[];
}
