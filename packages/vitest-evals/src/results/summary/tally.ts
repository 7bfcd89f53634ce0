import type { UsageSummary } from "../../session/types.ts";
import { type Estimate, estimateMean } from "../../stats/estimate.ts";
import { byK, passAtK, passHatK, type TrialCount } from "../../stats/pass-k.ts";
import {
  addReplays,
  addRunUsage,
  isFlaky,
  judgeMeans,
  modelOf,
  type ReplayCounts,
  shareOf,
  trialCount,
} from "../case-numbers.ts";
import type { Outcome } from "../format.ts";
import type { EvalCase } from "../types.ts";
import { addSpend, noSpend, type Spend } from "./spend.ts";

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

/** Counts cases one at a time. It reads each once: reaching a case costs more than counting it. */
export class CaseCounter {
  readonly #outcomes = { passed: 0, failed: 0, errored: 0, skipped: 0 };
  readonly #trials: TrialCount[] = [];
  readonly #scores: number[] = [];
  readonly #byJudge = new Map<string, number[]>();
  readonly #models = new Set<string>();
  readonly #usage: UsageSummary = {};
  readonly #replay = { replayed: 0, recorded: 0 };
  readonly #spend = noSpend();
  #flaky = 0;
  #retried = 0;

  add(each: EvalCase): void {
    this.#outcomes[each.outcome]++;
    addReplays(this.#replay, each);
    addSpend(this.#spend, each);
    for (const run of each.runs) {
      this.#models.add(modelOf(run) ?? "");
      addRunUsage(this.#usage, run);
    }
    if (each.outcome === "skipped") return;
    this.#trials.push(trialCount(each));
    if (each.avgScore != null) this.#scores.push(each.avgScore);
    for (const { name, score } of judgeMeans(each)) {
      if (!this.#byJudge.has(name)) this.#byJudge.set(name, []);
      if (score !== null) this.#byJudge.get(name)?.push(score);
    }
    if (isFlaky(each)) this.#flaky++;
    if (each.trials.some(({ retries }) => retries > 0)) this.#retried++;
  }

  /** The numbers of all that was added. Call it after the last case. */
  tally(): Tally {
    const trials = this.#trials;
    const scores = this.#scores;
    const { provider: _provider, model: _model, ...usage } = this.#usage;
    return {
      total: trials.length,
      ...this.#outcomes,
      passRate: estimateMean(trials.map(shareOf)),
      ...meanScore(scores),
      minScore: scores.length > 0 ? scores.reduce((a, b) => Math.min(a, b)) : null,
      judges: [...this.#byJudge.keys()]
        .sort()
        .map((name) => ({ name, ...meanScore(this.#byJudge.get(name) ?? []) })),
      passHatK: byK(trials, passHatK),
      passAtK: byK(trials, passAtK),
      flaky: this.#flaky,
      retried: this.#retried,
      usage,
      models: [...this.#models].filter(Boolean).sort(),
      replay: this.#replay,
      spend: this.#spend,
    };
  }
}

export function tally(cases: readonly EvalCase[]): Tally {
  const counter = new CaseCounter();
  for (const each of cases) counter.add(each);
  return counter.tally();
}

function meanScore(scores: number[]): Omit<JudgeSummary, "name"> {
  return { score: scores.length > 0 ? estimateMean(scores) : null, scored: scores.length };
}
