import { sumUsage } from "../session/sum-usage.ts";
import type { UsageSummary } from "../session/types.ts";
import { type Estimate, estimateMean } from "../stats/estimate.ts";
import {
  caseUsage,
  judgeMeans,
  passShare,
  type ReplayCounts,
  replayCounts,
} from "./case-numbers.ts";
import type { Outcome, OutsideFailure } from "./format.ts";
import { groupBy } from "./group-by.ts";
import { overwriteWarnings } from "./overwrites.ts";
import type { EvalCase, Results } from "./types.ts";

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
  /** Errored cases count against it. */
  passRate: Estimate;
  /** The mean over the cases that have a score; `null` when none has. */
  score: Estimate | null;
  /** How many cases have a score. */
  scored: number;
  judges: JudgeSummary[];
  /** How many cases Vitest retried. */
  retried: number;
  /** Counts only; `models` names the models. */
  usage: Omit<UsageSummary, "provider" | "model">;
  models: string[];
  replay: ReplayCounts;
}

/** The numbers of one `describeEval`. */
export interface SuiteSummary extends Tally {
  name: string;
  file: string;
  project?: string;
}

/** Every number that a report shows. */
export interface Summary extends Tally {
  /** `passed` only when evals ran, none failed or errored, and nothing failed around them. */
  status: "passed" | "failed";
  suites: SuiteSummary[];
  /** Failures outside evals. */
  failures: OutsideFailure[];
  warnings: string[];
}

/** Computes the counts, rates and verdict of results. */
export function summarize({ cases, failures, warnings }: Results): Summary {
  const all = tally(cases);
  const bySuite = groupBy(cases, (each) => JSON.stringify([each.project, each.file, each.suite]));
  const suites = [...bySuite.values()].map((ofSuite): SuiteSummary => {
    const [{ suite, file, project }] = ofSuite;
    return { name: suite.join(" > ") || file, file, project, ...tally(ofSuite) };
  });
  const isGreen = all.total > 0 && all.passed === all.total && failures.length === 0;
  return {
    status: isGreen ? "passed" : "failed",
    ...all,
    suites,
    failures,
    warnings: [...warnings, ...overwriteWarnings(cases)],
  };
}

function tally(cases: readonly EvalCase[]): Tally {
  const counts: Record<Outcome, number> = { passed: 0, failed: 0, errored: 0, skipped: 0 };
  for (const { outcome } of cases) counts[outcome]++;
  const ran = cases.filter(({ outcome }) => outcome !== "skipped");
  const byJudge = groupBy(
    ran.flatMap((each) => [...judgeMeans(each)]),
    ([name]) => name,
  );
  const { provider: _provider, model: _model, ...usage } = sumUsage(cases.map(caseUsage));
  const models = cases.flatMap(({ runs }) =>
    runs.flatMap((run) => run.usage.model ?? run.session.model ?? []),
  );
  return {
    total: ran.length,
    ...counts,
    passRate: estimateMean(ran.map(passShare)),
    ...meanScore(ran.map(({ avgScore }) => avgScore)),
    judges: [...byJudge].map(([name, means]) => ({
      name,
      ...meanScore(means.map(([, mean]) => mean)),
    })),
    retried: ran.filter(({ trials }) => trials.some(({ retries }) => retries > 0)).length,
    usage,
    models: [...new Set(models)],
    replay: replayCounts(cases),
  };
}

function meanScore(perCase: (number | null)[]): Omit<JudgeSummary, "name"> {
  const scores = perCase.filter((score) => score !== null);
  return { score: scores.length > 0 ? estimateMean(scores) : null, scored: scores.length };
}
