import type { Sensitivity } from "../../stats/paired.ts";
import type { TrialCount } from "../../stats/pass-k.ts";
import type { Outcome } from "../format.ts";
import type { EvalCase } from "../types.ts";

/** Whether a difference is more than noise, and in which direction. */
export type Verdict = "better" | "worse" | "inconclusive";

/** How the pass rate or one judge's score has changed over the paired cases. */
export interface Change {
  baseline: number;
  candidate: number;
  delta: number;
  /** The 95% interval of `delta`. */
  low: number;
  high: number;
  /** Two-sided and uncorrected. */
  p: number;
  /** After Holm's correction over the pass rate and the judges. It decides `verdict`. */
  adjustedP: number;
  verdict: Verdict;
  /** The pairs that have this measure on both sides. */
  paired: number;
}

/** A case that did not end the same way in both runs. */
export interface ChangedCase
  extends Pick<EvalCase, "project" | "file" | "titles" | "variant" | "inputKey"> {
  name: string;
  baseline: Outcome;
  candidate: Outcome;
  /** The baseline's trials that are evidence. */
  before: TrialCount;
  /** The candidate's, with its rechecks. */
  after: TrialCount;
  /** How many failures in a row make it broken. Absent when the baseline has too few trials. */
  needed?: number;
  /** Why it does not pass now, in one line. */
  reason?: string;
  /** The first tool call that was added, dropped or given other arguments, in one line. */
  calls?: string;
}

/** What can differ between two versions of a case. */
export type Edit = "input" | "metadata" | "judges" | "thresholds" | "retry" | "fails";

/** A pair in which the test itself has changed. */
export interface EditedCase extends ChangedCase {
  edits: Edit[];
}

/** A mean per trial, over the pairs that have it in both runs. */
export interface CostChange {
  baseline: number;
  candidate: number;
}

/** A suite or variant whose own pass rate fell by more than noise. */
export interface WorseSuite extends CostChange {
  name: string;
  /** One-sided and uncorrected. */
  p: number;
}

/** A judge that did not score the same cases in both runs. Its mean is absent where it scored none. */
export interface UnevenJudge {
  name: string;
  baseline: { scored: number; mean?: number };
  candidate: { scored: number; mean?: number };
}

/** What the tests found in some pairs. */
export interface Measures {
  passRate: Change;
  judges: (Change & { name: string })[];
  worseSuites: WorseSuite[];
}

/** What a team accepts. */
export interface CompareOptions {
  /** How many cases may be broken. Default 0. */
  maxBroken?: number;
  /** How much more a trial may cost: 0.2 is 20%. Tokens stand in where no cost is known. */
  maxCostIncrease?: number;
  /** How many cases without a gate may give no evidence. Default 0. */
  maxErrors?: number;
}

/** The answer to "did I make it worse?". */
export interface Comparison extends Measures {
  verdict: Verdict;
  paired: number;
  added: number;
  removed: number;
  /** Cases of the baseline that were skipped this time. */
  skipped: number;
  /** Cases that fail, and that the baseline lacks or has no evidence of. */
  uncomparedFailing: { name: string; hasGate: boolean }[];
  /** Set when the candidate was meant to hold only some cases, so that `removed` ones just did not run. */
  part?: "shard" | "filtered";
  /** The cases that gave no evidence, and whether the candidate has more than it may. */
  errors: { baseline: number; candidate: number; isOverLimit: boolean };
  /** They always passed, and now fail too often for chance. */
  broken: ChangedCase[];
  maxBroken: number;
  /** They always passed and now failed, but passed a recheck. */
  flaky: ChangedCase[];
  /** They always passed and have only failed since, but not often enough to be broken. */
  unconfirmed: ChangedCase[];
  newlyFailing: ChangedCase[];
  newlyPassing: ChangedCase[];
  edited: EditedCase[];
  /** Present when some pairs are edited. */
  withoutEdited?: Measures;
  unevenJudges: UnevenJudge[];
  /** Present when the verdict is inconclusive. */
  sensitivity?: Sensitivity;
  tokens?: CostChange;
  costUsd?: CostChange;
  /** Left out when either run replayed a call. */
  latencyMs?: CostChange;
  /** Present under `maxCostIncrease`. Without a `measure`, nothing could be held against it. */
  costLimit?: { limit: number; measure?: "costUsd" | "tokens"; isExceeded: boolean };
  /** Of the two runs, and the one that the candidate's pull request was merged into. */
  commits: { baseline?: string; candidate?: string; base?: string };
}
