import { groupBy } from "../../base/collections/group-by.ts";
import { sumUsage } from "../../session/sum-usage.ts";
import type { UsageSummary } from "../../session/types.ts";
import { type Estimate, estimateMean } from "../../stats/estimate.ts";
import { byK, passAtK, passHatK } from "../../stats/pass-k.ts";
import {
  caseUsage,
  isFlaky,
  judgeMeans,
  modelOf,
  type ReplayCounts,
  replayCounts,
  shareOf,
  trialCount,
} from "../case-numbers.ts";
import type { Outcome } from "../format.ts";
import type { EvalCase } from "../types.ts";
import { type Spend, spendOf } from "./spend.ts";

/** One judge over a set of cases. */
export interface JudgeSummary {
  name: string;
  /** `null` when the judge always abstained. */
  score: Estimate | null;
  /** How many cases it scored. */
  scored: number;
}

/** The numbers of a set of cases. */
export interface Tally extends Record<Outcome, number> {
  /** Leaves out skipped cases. */
  total: number;
  /** The mean over cases of the share of trials that passed. Errored ones count against it. */
  passRate: Estimate;
  /** The mean over the cases that have a score; `null` when none has. */
  score: Estimate | null;
  /** How many cases have a score. */
  scored: number;
  /** The lowest mean score of a case. */
  minScore: number | null;
  judges: JudgeSummary[];
  /** The chance that k trials all pass. Index 0 is k = 1; it ends at the fewest trials of a case. */
  passHatK: number[];
  /** The chance that at least one of k trials passes. */
  passAtK: number[];
  /** How many cases had some trials pass and some not. */
  flaky: number;
  /** How many cases Vitest retried. */
  retried: number;
  /** The app's, live and replayed together. Counts only; `models` names the models. */
  usage: Omit<UsageSummary, "provider" | "model">;
  models: string[];
  replay: ReplayCounts;
  spend: Spend;
}

export function tally(cases: readonly EvalCase[]): Tally {
  const ran = cases.filter(({ outcome }) => outcome !== "skipped");
  const count = (outcome: Outcome): number =>
    cases.filter((each) => each.outcome === outcome).length;
  const trials = ran.map(trialCount);
  const scores = ran.flatMap(({ avgScore }) => avgScore ?? []);
  const byJudge = groupBy(ran.flatMap(judgeMeans), ({ name }) => name);
  const models = new Set(cases.flatMap(({ runs }) => runs.flatMap((run) => modelOf(run) || [])));
  const { provider: _provider, model: _model, ...usage } = sumUsage(cases.map(caseUsage));
  return {
    total: ran.length,
    passed: count("passed"),
    failed: count("failed"),
    errored: count("errored"),
    skipped: count("skipped"),
    passRate: estimateMean(trials.map(shareOf)),
    ...meanScore(scores),
    minScore: scores.length > 0 ? scores.reduce((a, b) => Math.min(a, b)) : null,
    judges: [...byJudge]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, means]) => ({ name, ...meanScore(means.flatMap(({ score }) => score ?? [])) })),
    passHatK: byK(trials, passHatK),
    passAtK: byK(trials, passAtK),
    flaky: ran.filter(isFlaky).length,
    retried: ran.filter((each) => each.trials.some(({ retries }) => retries > 0)).length,
    usage,
    models: [...models].sort(),
    replay: replayCounts(cases),
    spend: spendOf(cases),
  };
}

function meanScore(scores: number[]): Omit<JudgeSummary, "name"> {
  return { score: scores.length > 0 ? estimateMean(scores) : null, scored: scores.length };
}
