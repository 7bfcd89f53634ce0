import { toolCalls } from "../session/messages.ts";
import { sumUsage } from "../session/sum-usage.ts";
import type { UsageSummary } from "../session/types.ts";
import { mean, weightedMean } from "../stats/mean.ts";
import { groupBy } from "./group-by.ts";
import type { EvalCase } from "./types.ts";

/** The share of a case's trials that passed. */
export function passShare({ trials }: EvalCase): number {
  const ran = trials.filter(({ outcome }) => outcome !== "skipped");
  return mean(ran.map(({ outcome }) => (outcome === "passed" ? 1 : 0)));
}

/** Each judge's mean over the runs and trials of a case; `null` when it only abstained. */
export function judgeMeans({ scores }: EvalCase): Map<string, number | null> {
  const counted = scores.filter(({ negated }) => !negated);
  const byJudge = [...groupBy(counted, ({ name }) => name)];
  return new Map(byJudge.map(([name, each]) => [name, weightedMean(each)]));
}

/** What all the runs of a case used, retried ones included. */
export function caseUsage({ runs }: EvalCase): UsageSummary {
  return sumUsage(
    runs.map((run) => ({ ...run.usage, toolCalls: run.usage.toolCalls ?? toolCalls(run).length })),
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
