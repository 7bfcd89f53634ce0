import { configError, FrameworkError } from "../../base/errors/framework-error.ts";
import { mean } from "../../stats/mean.ts";
import { ALPHA, meanDifference, type Sensitivity, sensitivityOf } from "../../stats/paired.ts";
import { holm, signFlipP } from "../../stats/sign-flip.ts";
import {
  caseName,
  caseUsage,
  judgeMean,
  judgeMeans,
  passShare,
  trialCount,
} from "../case-numbers.ts";
import { failureReason } from "../failure-reason.ts";
import type { Outcome } from "../format.ts";
import { isRescored } from "../read/from-stamp.ts";
import type { EvalCase, Results } from "../types.ts";
import { type CasePair, type Pairing, pairCases } from "./pair-cases.ts";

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
  /** After Holm's correction over the pass rate and all judges. It decides `verdict`. */
  adjustedP: number;
  verdict: Verdict;
  paired: number;
}

/** A case that passes in one run and not in the other. */
export interface ChangedCase extends Pick<EvalCase, "project" | "file" | "titles" | "variant"> {
  name: string;
  baseline: Outcome;
  candidate: Outcome;
  /** Why it does not pass now, in one line. */
  reason?: string;
}

/** A mean per trial, over the pairs that have it in both runs. */
export interface CostChange {
  baseline: number;
  candidate: number;
}

/** The answer to "did I make it worse?". */
export interface Comparison {
  /** `worse` if any measure is, else `better` if any is. */
  verdict: Verdict;
  paired: number;
  added: number;
  removed: number;
  passRate: Change;
  judges: (Change & { name: string })[];
  newlyFailing: ChangedCase[];
  newlyPassing: ChangedCase[];
  /** Present when the verdict is inconclusive. */
  sensitivity?: Sensitivity;
  tokens?: CostChange;
  costUsd?: CostChange;
  latencyMs?: CostChange;
}

type Measured = [baseline: number, candidate: number][];

/** Throws on results that cannot serve as a baseline. */
export function checkBaseline(results: Partial<Pick<Results, "files">>): void {
  if (!isRescored(results)) return;
  throw configError(
    "the baseline is a re-scored run, in which the app did not run",
    "compare with a run made without --rescore",
  );
}

/** Compares two runs case by case. Throws when they have no case in common. */
export function compareResults(
  baseline: Pick<Results, "cases"> & Partial<Pick<Results, "files">>,
  candidate: Pick<Results, "cases">,
): Comparison {
  checkBaseline(baseline);
  const pairing = pairCases(baseline.cases, candidate.cases);
  if (pairing.pairs.length > 0) return comparePairing(pairing);
  const example = ([first]: EvalCase[]): string =>
    first ? `${first.file} > ${caseName(first)}` : "no case ran";
  throw new FrameworkError(
    "ResultsFileError",
    "the baseline and the candidate have no case in common",
    {
      baseline: example(pairing.removed),
      candidate: example(pairing.added),
      fix: "compare runs of the same suites; cases pair by project, file, titles and variant",
    },
  );
}

/** The same, but nothing when they have no case in common. */
export function compareIfPaired(baseline: Results, candidate: Results): Comparison | undefined {
  checkBaseline(baseline);
  const pairing = pairCases(baseline.cases, candidate.cases);
  return pairing.pairs.length > 0 ? comparePairing(pairing) : undefined;
}

/** Compares cases that are already paired. There must be at least one pair. */
export function comparePairing({ pairs, added, removed }: Pairing): Comparison {
  const rates = measure(pairs, passShare);
  const names = new Set<string>();
  for (const { baseline } of pairs) for (const { name } of judgeMeans(baseline)) names.add(name);
  const judged = [...names]
    .sort()
    .map((name) => ({ name, values: measure(pairs, (each) => judgeMean(each, name)) }))
    .filter(({ values }) => values.length > 0);
  const pValues = [rates, ...judged.map(({ values }) => values)].map((values) =>
    signFlipP(differencesOf(values)),
  );
  const adjusted = holm(pValues);
  const changeAt = (index: number, values: Measured): Change =>
    toChange(values, pValues[index] ?? 1, adjusted[index] ?? 1, index === 0);

  const passRate = changeAt(0, rates);
  const judges = judged.map(({ name, values }, index) => ({
    name,
    ...changeAt(index + 1, values),
  }));
  const verdicts = [passRate, ...judges].map(({ verdict }) => verdict);
  const verdict = verdicts.includes("worse")
    ? "worse"
    : verdicts.includes("better")
      ? "better"
      : "inconclusive";
  const perTrial = (total: (each: EvalCase) => unknown): CostChange | undefined => {
    const values = measure(pairs, (each) => Number(total(each)) / trialCount(each).trials);
    return values.length > 0 ? meansOf(values) : undefined;
  };
  return {
    verdict,
    paired: pairs.length,
    added: added.length,
    removed: removed.length,
    passRate,
    judges,
    newlyFailing: changed(pairs, "baseline"),
    newlyPassing: changed(pairs, "candidate"),
    sensitivity:
      verdict === "inconclusive" ? sensitivityOf(differencesOf(rates), pValues.length) : undefined,
    tokens: perTrial((each) => caseUsage(each).totalTokens),
    costUsd: perTrial((each) => caseUsage(each).metadata?.costUsd),
    latencyMs: perTrial(({ runs }) =>
      runs.reduce(
        (sum, run) => sum + Number(run.timings?.totalMs),
        runs.length > 0 ? 0 : Number.NaN,
      ),
    ),
  };
}

/** A measure in both runs, for the pairs that have it in both. */
function measure(
  pairs: readonly CasePair[],
  of: (each: EvalCase) => number | null | undefined,
): Measured {
  return pairs
    .map(({ baseline, candidate }) => [of(baseline), of(candidate)])
    .filter((values) => values.every(Number.isFinite)) as Measured;
}

function differencesOf(values: Measured): number[] {
  return values.map(([before, after]) => after - before);
}

function meansOf(values: Measured): CostChange {
  return {
    baseline: mean(values.map(([before]) => before)),
    candidate: mean(values.map(([, after]) => after)),
  };
}

function toChange(values: Measured, p: number, adjustedP: number, isPassRate: boolean): Change {
  const differences = differencesOf(values);
  const largest = differences.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  const interval = meanDifference(differences, isPassRate ? 1 : largest || 1);
  const verdict = adjustedP > ALPHA ? "inconclusive" : interval.delta < 0 ? "worse" : "better";
  return { ...meansOf(values), ...interval, p, adjustedP, verdict, paired: values.length };
}

/** The cases that pass on the given side only. */
function changed(pairs: readonly CasePair[], passing: keyof CasePair): ChangedCase[] {
  return pairs
    .filter(
      (pair) =>
        pair[passing].outcome === "passed" &&
        (pair.baseline.outcome !== "passed" || pair.candidate.outcome !== "passed"),
    )
    .map(({ baseline, candidate }) => {
      const { project, file, titles, variant } = candidate;
      return {
        name: caseName(candidate),
        project,
        file,
        titles,
        variant,
        baseline: baseline.outcome,
        candidate: candidate.outcome,
        reason: passing === "baseline" ? failureReason(candidate) : undefined,
      };
    });
}
