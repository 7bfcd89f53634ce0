import type { JsonObject, JsonValue } from "../base/json/types.ts";
import type { Reuse } from "../base/settings/run-settings.ts";
import type { HarnessRun, UsageSummary } from "../session/types.ts";

// What is stored in a saved run and in Vitest's JSON report. Fields may be added within a version;
// none may be removed or change its meaning. A field at its default is left out.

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
  /** From 2, for a judge that has the name of another in its case. Readers add it to the name. */
  nth?: number;
  /** Default 1. */
  weight?: number;
  /** What this judge alone had to reach. */
  threshold?: number | null;
  /** A digest of a built-in judge's config and of the matcher's options. */
  config?: string;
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
  | "budget"
  | "rate-limit"
  | "recording"
  | "missing-await"
  | "config"
  | "unfinished"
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
  /** For what the app threw: whether it was a passing fault, such as status 503. */
  passing?: boolean;
}

/** One execution of a case's body, with its retries. */
export interface StoredTrial {
  outcome: Outcome;
  /** Default 0. */
  retries?: number;
  failures?: Failure[];
}

/** Some usage, and how much of it was not paid for. */
export interface Spent {
  usage: UsageSummary;
  /** The share that came from recordings, from 0 to 1. Default 0. */
  replayed?: number;
  /** The same share of the cost. Defaults to `replayed`. */
  replayedCost?: number;
}

/** One call of `run()`. */
export interface StoredRun {
  input?: JsonValue;
  metadata?: JsonObject;
  /** Default 0. */
  trial?: number;
  /** Made by an attempt that was then retried: it counts toward usage only. */
  superseded?: boolean;
  /** The share of its usage that came from recordings. Default 0. */
  replayed?: number;
  /** The same share of its cost. Defaults to `replayed`. */
  replayedCost?: number;
  /** The harness threw what the run's `errors` end with. */
  threw?: boolean;
  /** Left out for the last run, which is in `meta.harness`. */
  harness?: HarnessMeta;
}

/** One more trial of a case that always passed in the baseline. It counts toward spend only. */
export interface StoredRecheck extends StoredTrial {
  /** Each has its own `harness`. */
  runs: StoredRun[];
}

/** What decides how hard a case is to pass, beside its input and its judges. */
export interface CaseRules {
  /** Default 1. */
  judgeThreshold?: number | null;
  /** Default 0. */
  retry?: number;
}

/** What one run did with one recording. */
export interface StoredRecordingUse {
  /** Relative to the project's root. */
  path: string;
  /** Absent for an HTTP request. */
  tool?: string;
  replayed: number;
  recorded: number;
  /** Of the results that were recorded. */
  digest?: string;
}

/** What a set of cases must reach. It tolerates failed cases as long as the numbers hold. */
export interface Gate {
  /** From 0 to 1. Tolerates any failed case. */
  passRate?: number;
  /** The mean score, from 0 to 1. Alone, it tolerates low scores but no failed assertion. */
  score?: number;
  /** How many cases may error. Default 0. */
  maxErrors?: number;
}

/** One part of a run that was split. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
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
  /** The test's title ends with it, in brackets. */
  variant?: string;
  /** The variant's place among its suite's. The first is the one that others are compared with. */
  variantIndex?: number;
  /** The suite's gate. Its verdict follows from the stored cases, also after shards are merged. */
  gate?: Gate;
  /** The field of the metadata by which the suite is sliced. */
  groupBy?: string;
  /** How many trials had to pass, when not all. */
  minPasses?: number;
  /** Absent from results of 1.0, whose scores also lack `nth`, `threshold` and `config`. */
  rules?: CaseRules;
  trials?: StoredTrial[];
  rechecks?: StoredRecheck[];
  runs?: StoredRun[];
  recordings?: StoredRecordingUse[];
  /** What judges used on models of their own, retried attempts included. */
  judgeUsage?: (Spent & { name: string })[];
  /** Under `VITEST_EVALS_SHARD`: whether the case is this shard's. If not, it is no part of these results. */
  inShard?: boolean;
  /** Left out by `--failed`, `--resume` or `--rescore`, and so no part of these results. */
  omitted?: boolean;
}

/** `meta.harness` of a case: its latest run. */
export interface HarnessMeta {
  name: string;
  run: HarnessRun<JsonValue>;
}

/** Something that went wrong outside any eval case. */
export interface OutsideFailure extends Omit<Failure, "kind"> {
  kind: "file" | "filter" | "hook" | "test" | "unhandled" | "run";
  file?: string;
  titles?: string[];
}

/** The replay settings of one Vitest project. */
export interface StampedProject {
  name: string;
  /** From Vitest's root. */
  root: string;
  replayDir: string;
  replayMode: string;
  httpReplayMode: string;
}

/** The state of a git checkout. */
export interface Checkout {
  commit?: string;
  branch?: string;
  /** For the merge commit of a pull request: the commit that it was merged into. */
  base?: string;
  /** A digest of the uncommitted changes, without recordings and results. Absent when clean. */
  changes?: string;
}

/** `meta.evalRun`: what only a reporter can know about a run. One test of the run carries it. */
export interface RunStamp {
  version: number;
  /** The run's short name. With `startTime` it tells one run from another. */
  id?: string;
  startTime?: number;
  /** Absent outside git. */
  checkout?: Checkout;
  /** Vitest's arguments, filters included, and the variables that decide what runs. */
  command?: { args?: string[]; settings: Record<string, string> };
  reuse?: Reuse;
  /** Vitest failed before it came to any test, as it does on a broken config. */
  neverStarted?: boolean;
  /** The absolute paths of the results that it was compared with. */
  baseline?: string[];
  /** The absolute path of Vitest's root. */
  root: string;
  /** The absolute path of the git checkout around it. */
  repository?: string;
  /** Whether only some of the tests were asked for. */
  filtered: boolean;
  /** From `--shard`; several after `--merge-reports`. */
  shards?: Shard[];
  /** From `VITEST_EVALS_SHARD`. */
  caseShards?: Shard[];
  projects?: StampedProject[];
  /** What the workers had to say, such as that a request went live. */
  warnings?: string[];
  /** Failures that Vitest's JSON leaves out or cuts short. */
  failures: OutsideFailure[];
}
