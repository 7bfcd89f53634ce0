import { preview } from "../session/preview.ts";
import { countOf } from "../stats/format.ts";
import { caseName } from "./case-numbers.ts";
import { type Comparison, comparePairing } from "./compare.ts";
import type { Gate, OutsideFailure } from "./format.ts";
import { gateProblems } from "./gate.ts";
import { groupBy } from "./group-by.ts";
import { overwriteWarnings } from "./overwrites.ts";
import { pairCases } from "./pair-cases.ts";
import { type Reason, reasonsToFail, type SummaryOptions } from "./reasons.ts";
import { type Tally, tally } from "./tally.ts";
import type { EvalCase, Results } from "./types.ts";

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
  const bySuite = groupBy(cases, suiteKeys());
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

/** Makes a function that names the suite of a case. It is quick for a case like the one before. */
function suiteKeys(): (each: EvalCase) => string {
  let before: EvalCase | undefined;
  let key = "";
  return (each) => {
    const { project, file, suite, gate } = each;
    const isLikeBefore =
      before?.suite === suite &&
      before.file === file &&
      before.project === project &&
      before.gate === gate;
    if (!isLikeBefore) key = JSON.stringify([project, file, suite, gate]);
    before = each;
    return key;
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
