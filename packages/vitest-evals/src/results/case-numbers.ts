import { toolCalls } from "../session/messages.ts";
import { sumUsage } from "../session/sum-usage.ts";
import type { UsageSummary } from "../session/types.ts";
import { weightedMean } from "../stats/mean.ts";
import type { TrialCount } from "../stats/pass-k.ts";
import type { Outcome } from "./format.ts";
import type { EvalCase } from "./types.ts";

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
  const { passes, trials } = trialCount(evalCase);
  return trials === 0 ? 0 : passes / trials;
}

/** Whether some trials of a case passed and some did not. */
export function isFlaky(evalCase: Trials): boolean {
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

/** Each judge's mean over the runs and trials of a case; `null` when it only abstained. */
export function judgeMeans({ scores }: EvalCase): Map<string, number | null> {
  const means = new Map<string, number | null>();
  for (const { name, negated } of scores) {
    if (negated || means.has(name)) continue;
    means.set(name, weightedMean(scores.filter((each) => each.name === name && !each.negated)));
  }
  return means;
}

/** What all the runs of a case used, retried ones included. */
export function caseUsage({ runs }: EvalCase): UsageSummary {
  return sumUsage(
    runs.map((run) =>
      Object.assign({}, run.usage, { toolCalls: run.usage.toolCalls ?? toolCalls(run).length }),
    ),
  );
}

/** How many calls were served from recordings, and how many were recorded. */
export interface ReplayCounts {
  replayed: number;
  recorded: number;
}

export function replayCounts(cases: readonly EvalCase[]): ReplayCounts {
  const counts = { replayed: 0, recorded: 0 };
  for (const { recordings } of cases) {
    for (const { replayed, recorded } of recordings) {
      counts.replayed += replayed;
      counts.recorded += recorded;
    }
  }
  return counts;
}
