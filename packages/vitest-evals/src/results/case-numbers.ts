import { canonicalJson } from "../base/json/canonical-json.ts";
import type { JsonValue } from "../base/json/types.ts";
import { digest } from "../base/text/digest.ts";
import { addUsage } from "../session/sum-usage.ts";
import type { UsageSummary } from "../session/types.ts";
import { weightedMean } from "../stats/mean.ts";
import type { TrialCount } from "../stats/pass-k.ts";
import type { Outcome, StoredScore } from "./format.ts";
import type { CaseRun, EvalCase } from "./types.ts";

type Trials = { trials: readonly { outcome: Outcome }[] };

/** A case's titles on one line, with its variant. */
export function caseName({ titles, variant }: Pick<EvalCase, "titles" | "variant">): string {
  return titles.join(" > ") + (variant === undefined ? "" : ` [${variant}]`);
}

/** How many trials of a case ran, and how many of those passed. */
export function trialCount({ trials }: Trials): TrialCount {
  const count = { passes: 0, trials: 0 };
  for (const { outcome } of trials) {
    if (outcome !== "skipped") count.trials++;
    if (outcome === "passed") count.passes++;
  }
  return count;
}

/** The share of a case's trials that passed. */
export function passShare(evalCase: Trials): number {
  return shareOf(trialCount(evalCase));
}

export function shareOf({ passes, trials }: TrialCount): number {
  return trials === 0 ? 0 : passes / trials;
}

/** Whether some trials of a case passed and some did not. */
export function isFlaky(evalCase: Trials): boolean {
  if (evalCase.trials.length < 2) return false;
  const share = passShare(evalCase);
  return share > 0 && share < 1;
}

/** The index of the trial that best explains a case: the first that ended as the case did. */
export function firstRedTrial({ trials, outcome }: EvalCase): number {
  return Math.max(
    0,
    trials.findIndex((trial) => trial.outcome === outcome),
  );
}

/** One judge's mean over the runs and trials of a case; `null` when it only abstained. */
export type JudgeMean = Pick<StoredScore, "name" | "score">;

export function judgeMeans(evalCase: EvalCase): readonly JudgeMean[] {
  const { scores } = evalCase;

  const names = new Set(scores.filter(({ negated }) => !negated).map(({ name }) => name));
  return Array.from(names, (name) => ({ name, score: judgeMean(evalCase, name) }));
}

/** The mean that one judge gave a case; `null` when it gave no score. */
export function judgeMean({ scores }: Pick<EvalCase, "scores">, judge: string): number | null {
  return weightedMean(scores.filter(({ name, negated }) => name === judge && !negated));
}

/** What all the runs of a case used, retried ones included. */
export function caseUsage({ runs }: Pick<EvalCase, "runs">): UsageSummary {
  const total: UsageSummary = {};
  for (const run of runs) addRunUsage(total, run);
  return total;
}

/** Tool calls are counted in the transcript when the harness gave no number. */
function addRunUsage(total: UsageSummary, run: CaseRun): void {
  addUsage(total, run.usage);
  if (run.usage.toolCalls != null) return;
  total.toolCalls = run.session.messages.reduce(
    (sum, { toolCalls }) => sum + (toolCalls?.length ?? 0),
    total.toolCalls ?? 0,
  );
}

/** The name of a run's model. A harness may have given the SDK's model object, which is none. */
export function modelOf({ usage, session }: CaseRun): string | undefined {
  const model: unknown = usage.model ?? session.model;
  return typeof model === "string" ? model : undefined;
}

/** How many calls were served from recordings, and how many were recorded. */
export interface ReplayCounts {
  replayed: number;
  recorded: number;
}

export function replayCounts(cases: readonly EvalCase[]): ReplayCounts {
  const counts = { replayed: 0, recorded: 0 };
  for (const { replayed, recorded } of cases.flatMap(({ recordings }) => recordings)) {
    counts.replayed += replayed;
    counts.recorded += recorded;
  }
  return counts;
}

/** The digest by which inputs, and metadata, are compared between runs. */
export function keyOfValue(value: JsonValue | undefined): string | undefined {
  return value === undefined ? undefined : digest(canonicalJson(value));
}
