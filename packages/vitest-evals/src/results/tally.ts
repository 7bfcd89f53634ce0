import type { UsageSummary } from "../session/types.ts";
import { type Estimate, estimateMean } from "../stats/estimate.ts";
import { byK, passAtK, passHatK, type TrialCount } from "../stats/pass-k.ts";
import {
  addReplays,
  addRunUsage,
  isFlaky,
  type JudgeMean,
  judgeMeans,
  modelOf,
  type ReplayCounts,
  shareOf,
  trialCount,
} from "./case-numbers.ts";
import type { Outcome } from "./format.ts";
import { addSpend, noSpend, type Spend } from "./spend.ts";
import type { EvalCase } from "./types.ts";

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

/** Reads each case once: in a large run, reaching a case costs more than counting it. */
export function tally(cases: readonly EvalCase[]): Tally {
  const counts = { passed: 0, failed: 0, errored: 0, skipped: 0 };
  const trials: TrialCount[] = [];
  const scores: number[] = [];
  const byJudge = new Map<string, number[]>();
  const models = new Set<string>();
  const used: UsageSummary = {};
  const replay = { replayed: 0, recorded: 0 };
  const spend = noSpend();
  let flaky = 0;
  let retried = 0;

  const addMean = ({ name, score }: JudgeMean): void => {
    if (!byJudge.has(name)) byJudge.set(name, []);
    if (score !== null) byJudge.get(name)?.push(score);
  };
  cases.forEach((each) => {
    counts[each.outcome]++;
    addReplays(replay, each);
    addSpend(spend, each);
    for (const run of each.runs) {
      models.add(modelOf(run) ?? "");
      addRunUsage(used, run);
    }
    if (each.outcome === "skipped") return;
    trials.push(trialCount(each));
    if (each.avgScore != null) scores.push(each.avgScore);
    judgeMeans(each).forEach(addMean);
    if (isFlaky(each)) flaky++;
    if (each.trials.some(({ retries }) => retries > 0)) retried++;
  });

  const { provider: _provider, model: _model, ...usage } = used;
  return {
    total: trials.length,
    ...counts,
    passRate: estimateMean(trials.map(shareOf)),
    ...meanScore(scores),
    minScore: scores.length > 0 ? scores.reduce((a, b) => Math.min(a, b)) : null,
    judges: [...byJudge.keys()]
      .sort()
      .map((name) => ({ name, ...meanScore(byJudge.get(name) ?? []) })),
    passHatK: byK(trials, passHatK),
    passAtK: byK(trials, passAtK),
    flaky,
    retried,
    usage,
    models: [...models].filter(Boolean).sort(),
    replay,
    spend,
  };
}

function meanScore(scores: number[]): Omit<JudgeSummary, "name"> {
  return { score: scores.length > 0 ? estimateMean(scores) : null, scored: scores.length };
}
