import { preview } from "../session/preview.ts";
import type { UsageSummary } from "../session/types.ts";
import { type Estimate, estimateMean } from "../stats/estimate.ts";
import { countOf } from "../stats/format.ts";
import { byK, passAtK, passHatK } from "../stats/pass-k.ts";
import {
  caseName,
  isFlaky,
  type JudgeMean,
  judgeMeans,
  type ReplayCounts,
  replayCounts,
  shareOf,
  trialCount,
  usageOf,
} from "./case-numbers.ts";
import { type Comparison, comparePairing } from "./compare.ts";
import type { Gate, Outcome, OutsideFailure } from "./format.ts";
import { gateProblems } from "./gate.ts";
import { groupBy } from "./group-by.ts";
import { overwriteWarnings } from "./overwrites.ts";
import { pairCases } from "./pair-cases.ts";
import { type Reason, reasonsToFail, type SummaryOptions } from "./reasons.ts";
import { type Spend, spendOf } from "./spend.ts";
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

/** The numbers of one `describeEval`, or of one of its variants. */
export interface SuiteSummary extends Tally {
  name: string;
  file: string;
  project?: string;
  variant?: string;
  /** With the reasons why it is not met; none means that it is. */
  gate?: Gate & { problems: string[] };
  /** For every variant but the first, its comparison with the first. */
  comparison?: Comparison & { baselineVariant: string };
}

/** Every number that a report shows. */
export interface Summary extends Tally {
  /** `passed` only when there is no reason to fail. */
  status: "passed" | "failed";
  reasons: Reason[];
  suites: SuiteSummary[];
  /** Failures outside evals. */
  failures: OutsideFailure[];
  warnings: string[];
}

/** Computes the counts, rates and verdict of results. The order of the cases makes no difference. */
export function summarize(results: Results, options: SummaryOptions = {}): Summary {
  const { cases, failures, warnings } = results;
  const bySuite = groupBy(cases, (each) =>
    JSON.stringify([each.project, each.file, each.suite, each.gate]),
  );
  const overall = tally(cases);
  const tallyOf = (some: EvalCase[]): Tally =>
    some.length === cases.length ? overall : tally(some);
  const suites = [...bySuite]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, ofSuite]) => summarizeVariants(ofSuite, tallyOf));
  const suiteGates = suites.flatMap(
    (suite) => suite.gate?.problems.map((problem) => `${suiteLabel(suite)}: ${problem}`) ?? [],
  );
  const reasons = reasonsToFail(results, suiteGates, options);
  return {
    status: reasons.length === 0 ? "passed" : "failed",
    reasons,
    ...overall,
    suites,
    failures,
    warnings: [...warnings, ...overwriteWarnings(cases), ...idleWarnings(cases)],
  };
}

/** Such a case may assert something else, so it is not failed; but it raises the pass rate. */
function idleWarnings(cases: readonly EvalCase[]): string[] {
  const names = cases
    .filter(
      ({ outcome, runs, scores }) => outcome === "passed" && runs.length + scores.length === 0,
    )
    .map(caseName)
    .sort();
  return names.length > 0
    ? [
        `${countOf(names.length, "case")} passed without calling run() or a judge, such as ${preview(names[0])}.`,
      ]
    : [];
}

/** A suite's name with its variant. */
export function suiteLabel({ name, variant }: SuiteSummary): string {
  return variant === undefined ? name : `${name} [${variant}]`;
}

function summarizeVariants(
  cases: [EvalCase, ...EvalCase[]],
  tallyOf: (some: EvalCase[]) => Tally,
): SuiteSummary[] {
  const [{ suite, file, project, gate }] = cases;
  const variants = [...groupBy(cases, ({ variant }) => variant).values()].sort(
    ([a], [b]) => (a.variantIndex ?? Number.MAX_VALUE) - (b.variantIndex ?? Number.MAX_VALUE),
  );
  const [first = cases] = variants;
  return variants.map((ofVariant) => {
    const [{ variant }] = ofVariant;
    const pairing =
      ofVariant !== first && variant !== undefined ? pairCases(first, ofVariant, true) : undefined;
    return {
      name: suite.join(" > ") || file,
      file,
      project,
      variant,
      ...tallyOf(ofVariant),
      gate: gate && { ...gate, problems: gateProblems(gate, ofVariant) },
      comparison: pairing?.pairs.length
        ? { baselineVariant: first[0].variant ?? "", ...comparePairing(pairing) }
        : undefined,
    };
  });
}

function tally(cases: readonly EvalCase[]): Tally {
  const counts: Record<Outcome, number> = { passed: 0, failed: 0, errored: 0, skipped: 0 };
  const byJudge = new Map<string, (number | null)[]>();
  const addMean = ({ name, score }: JudgeMean): void => {
    if (!byJudge.get(name)?.push(score)) byJudge.set(name, [score]);
  };
  for (const each of cases) {
    counts[each.outcome]++;
    if (each.outcome !== "skipped") judgeMeans(each).forEach(addMean);
  }
  const ran = cases.filter(({ outcome }) => outcome !== "skipped");
  const runs = cases.flatMap((each) => each.runs);
  const trials = ran.map(trialCount);
  const scores = ran.map(({ avgScore }) => avgScore).filter((score) => score != null);
  const models = new Set(runs.map(({ usage, session }) => usage.model ?? session.model ?? ""));
  const { provider: _provider, model: _model, ...usage } = usageOf(runs);
  return {
    total: ran.length,
    ...counts,
    passRate: estimateMean(trials.map(shareOf)),
    ...meanScore(scores),
    minScore: scores.length > 0 ? scores.reduce((a, b) => Math.min(a, b)) : null,
    judges: [...byJudge.keys()]
      .sort()
      .map((name) => ({ name, ...meanScore(byJudge.get(name) ?? []) })),
    passHatK: byK(trials, passHatK),
    passAtK: byK(trials, passAtK),
    flaky: ran.filter(isFlaky).length,
    retried: ran.filter((each) => each.trials.some(({ retries }) => retries > 0)).length,
    usage,
    models: [...models].filter(Boolean).sort(),
    replay: replayCounts(cases),
    spend: spendOf(cases),
  };
}

function meanScore(perCase: (number | null)[]): Omit<JudgeSummary, "name"> {
  const scores = perCase.filter((score) => score !== null);
  return { score: scores.length > 0 ? estimateMean(scores) : null, scored: scores.length };
}
