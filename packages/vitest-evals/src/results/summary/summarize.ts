import { countOf } from "../../base/text/format-numbers.ts";
import { preview } from "../../base/text/preview.ts";
import { caseName } from "../case-numbers.ts";
import { compareVariants } from "../compare/compare.ts";
import type { Comparison } from "../compare/types.ts";
import type { Gate, OutsideFailure } from "../format.ts";
import { gateProblems } from "../gate.ts";
import type { EvalCase, Results } from "../types.ts";
import { type CaseGroup, groupBySuite } from "./case-groups.ts";
import { overwriteWarnings } from "./overwrites.ts";
import { type Reason, reasonsToFail, type SummaryOptions } from "./reasons.ts";
import type { Slicing } from "./slices.ts";
import { sliceBy } from "./slices.ts";
import { type Tally, tally } from "./tally.ts";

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
  /** The gate that all cases together were held against. */
  overallGate?: Gate;
  suites: SuiteSummary[];
  /** One for each suite and variant that has `groupBy`. */
  slicings: Slicing[];
  /** Failures outside evals. */
  failures: OutsideFailure[];
  warnings: string[];
}

/** Computes the counts, rates and verdict of results. The order of the cases makes no difference. */
export function summarize(results: Results, options: SummaryOptions = {}): Summary {
  const { cases, failures, warnings } = results;
  const groups = groupBySuite(cases);
  const suites = groups.flatMap(summarizeVariants);
  const slicings = groups.flat().flatMap((group, index) => {
    const [{ groupBy: field }, suite] = [group[0], suites[index]];
    return field && suite?.total ? { suite: suiteLabel(suite), ...sliceBy(group, field) } : [];
  });
  const suiteGates = suites.flatMap(
    (suite) => suite.gate?.problems.map((problem) => `${suiteLabel(suite)}: ${problem}`) ?? [],
  );
  const reasons = reasonsToFail(results, suiteGates, options);
  return {
    status: reasons.length === 0 ? "passed" : "failed",
    reasons,
    overallGate: options.gate,
    ...tally(cases),
    suites,
    slicings,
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

/** Whether a suite misses its gate, or without one has a case that did not pass. */
export function hasFailed({ gate, passed, total }: SuiteSummary): boolean {
  return gate ? gate.problems.length > 0 : passed < total;
}

/** A suite's name with its variant. */
export function suiteLabel({ name, variant }: SuiteSummary): string {
  return variant === undefined ? name : `${name} [${variant}]`;
}

function summarizeVariants(variants: readonly CaseGroup[]): SuiteSummary[] {
  const [first, ...others] = variants;
  const comparisons = first ? [undefined, ...compareVariants(first, others)] : [];
  return variants.map((group, index) => {
    const { suite, file, project, gate, variant } = group[0];
    const comparison = variant === undefined ? undefined : comparisons[index];
    return {
      name: suite.join(" > ") || file,
      file,
      project,
      variant,
      ...tally(group),
      gate: gate && { ...gate, problems: gateProblems(gate, group) },
      comparison: comparison && {
        baselineVariant: first?.[0].variant ?? "",
        ...inOrder(comparison),
      },
    };
  });
}

/** Changed cases are listed by name, so that merged shards give the summary of a whole run. */
function inOrder(comparison: Comparison): Comparison {
  for (const changed of [
    comparison.newlyFailing,
    comparison.newlyPassing,
    comparison.uncomparedFailing,
  ])
    changed.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  return comparison;
}

/** A summary that also fails for what a comparison found. */
export function withRegressions(
  summary: Summary,
  messages: readonly (string | undefined)[],
): Summary {
  const more = messages.flatMap((message): Reason[] =>
    message ? [{ kind: "regression", message }] : [],
  );
  return more.length > 0
    ? { ...summary, status: "failed", reasons: [...summary.reasons, ...more] }
    : summary;
}
