import { mean } from "../../stats/mean.ts";
import { caseUsage } from "../case-numbers.ts";
import { evidenceIn, isEvidence } from "../evidence.ts";
import type { CaseRun, EvalCase } from "../types.ts";
import type { Weighed } from "./measures.ts";
import type { Comparison, CostChange } from "./types.ts";

type Costs = Pick<Comparison, "tokens" | "costUsd" | "latencyMs">;

/** What one trial takes on each side. Trials that are no evidence, and rechecks, are left out. */
export function costsOf(pairs: readonly Weighed[]): Costs {
  const perTrial = (total: (runs: CaseRun[]) => unknown): CostChange | undefined => {
    const of = ({ runs, trials }: EvalCase): number =>
      Number(total(runs.filter(({ trial }) => trials[trial] && isEvidence(trials[trial])))) /
      evidenceIn(trials).trials;
    const known = pairs
      .map(({ baseline, candidate }) => ({ baseline: of(baseline), candidate: of(candidate) }))
      .filter(({ baseline, candidate }) => Number.isFinite(baseline + candidate));
    if (known.length === 0) return undefined;
    return {
      baseline: mean(known.map(({ baseline }) => baseline)),
      candidate: mean(known.map(({ candidate }) => candidate)),
    };
  };
  const hasReplays = pairs.some(
    ({ baseline, candidate }) => isReplayed(baseline) || isReplayed(candidate),
  );
  // The cases that have lost their price may be the very ones that got dear.
  const isPriced = (each: EvalCase): boolean => caseUsage(each).metadata?.costUsd !== undefined;
  const lacksPrice = (each: EvalCase): boolean => !isPriced(each) && !!caseUsage(each).totalTokens;
  const isPartlyPriced = pairs.some(
    ({ baseline, candidate }) => lacksPrice(baseline) || lacksPrice(candidate),
  );
  return {
    tokens: perTrial((runs) => caseUsage({ runs }).totalTokens),
    costUsd: isPartlyPriced ? undefined : perTrial((runs) => caseUsage({ runs }).metadata?.costUsd),
    latencyMs: hasReplays
      ? undefined
      : perTrial((runs) =>
          runs.length > 0
            ? runs.reduce((sum, { timings }) => sum + Number(timings?.totalMs), 0)
            : undefined,
        ),
  };
}

function isReplayed({ runs, recordings }: EvalCase): boolean {
  return [...runs, ...recordings].some(({ replayed }) => replayed > 0);
}

/** Holds the cost, or else the tokens, against a limit. A limit that sees neither is not met. */
export function holdCost(costs: Costs, limit: number): Comparison["costLimit"] {
  const measure = (["costUsd", "tokens"] as const).find((each) => costs[each]);
  const change = measure && costs[measure];
  return {
    limit,
    measure,
    isExceeded: !change || change.candidate > change.baseline * (1 + limit + 1e-9),
  };
}
