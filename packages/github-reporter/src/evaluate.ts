import { comparisonProblems } from "vitest-evals/markdown";
import {
  type Comparison,
  caseName,
  compareResults,
  findResultsFiles,
  matchResultsFiles,
  type Results,
  readResults,
  type Summary,
  summarize,
  withRegressions,
} from "vitest-evals/results";
import { readTrigger } from "./event.ts";
import type { Inputs } from "./inputs.ts";

/** All that the action has to tell. */
export interface Evaluation {
  results: Results;
  summary: Summary;
  comparison?: Comparison;
  notes: string[];
}

const NOTHING_COMPARED = "no case could be compared with the baseline";

/** Reads the results, and holds them against the gates and the baseline. */
export async function evaluate(inputs: Inputs): Promise<Evaluation> {
  const results = await readResults(await findResultsFiles(inputs.results), { transcripts: false });
  const rescored = results.files.find(({ stamp }) => stamp?.reuse === "rescore");
  if (rescored) {
    throw new Error(
      `${rescored.name} is a re-scored run, in which the app did not run. Run the evals without --rescore.`,
    );
  }
  const own = summarize(results, inputs);
  const { comparison, note, problem } = await compareWithBaseline(inputs, results);
  const { worse = problem, errors, cost } = comparison ? comparisonProblems(comparison) : {};
  const summary = withRegressions(own, [
    ...(inputs.failOnRegression ? [worse, errors] : []),
    inputs.failOnUncompared ? uncomparedProblem(results, comparison) : undefined,
    cost,
  ]);
  return { results, summary, comparison, notes: note ? [note] : [] };
}

/** The verdict cannot speak for a case without a baseline, so only a suite's gate excuses its failure. */
function uncomparedProblem(results: Results, comparison?: Comparison): string | undefined {
  const names = comparison
    ? comparison.uncomparedFailing.flatMap(({ name, hasGate }) => (hasGate ? [] : name))
    : results.cases.filter(({ outcome, gate }) => outcome === "failed" && !gate).map(caseName);
  if (names.length === 0) return undefined;
  return names.length > 1
    ? `${names.length} cases that have no baseline fail, such as ${names[0]}`
    : `${names[0]} fails, and has no baseline`;
}

async function compareWithBaseline(
  { baseline: patterns, maxBroken, maxCostIncrease, gate }: Inputs,
  results: Results,
): Promise<{ comparison?: Comparison; note?: string; problem?: string }> {
  if (patterns.length === 0) return {};
  const { files } = await matchResultsFiles(patterns);
  if (files.length === 0)
    return { note: `There is no baseline at ${patterns.join(", ")} yet, so nothing was compared.` };
  const baseline = await readResults(files, { transcripts: false });
  try {
    const gap = summarize(baseline).reasons.find(
      ({ kind }) => kind === "incomplete" || kind === "outside",
    );
    const limits = { maxBroken, maxCostIncrease, maxErrors: gate?.maxErrors };
    const comparison = compareResults(baseline, results, limits);
    comparison.commits.base ??= readTrigger().base;
    return {
      comparison,
      problem: comparison.passRate.paired === 0 ? NOTHING_COMPARED : undefined,
      note: gap && `The baseline may lack some cases: ${gap.message}.`,
    };
  } catch (error) {
    if ((error as Error).name !== "ResultsFileError") throw error;
    return {
      note: "The baseline has no case in common with this run, so nothing was compared.",
      problem: NOTHING_COMPARED,
    };
  }
}

/** Whether a failed status is one that the inputs ask to fail the step for. */
export function failsStep({ results, summary, comparison }: Evaluation, inputs: Inputs): boolean {
  if (comparison?.costLimit?.isExceeded) return true;
  const { reasons } = summary;
  if (inputs.failOnFailures || inputs.gate) return reasons.length > 0;
  if (inputs.failOnRegression || inputs.failOnUncompared) {
    // A team that only guards against regressions lives with failed cases, but not with unsound
    // runs, and an errored case reached no verdict. A suite's gate has its own allowance for those.
    const hasErrors = results.cases.some(({ outcome, gate }) => outcome === "errored" && !gate);
    return hasErrors || reasons.some(({ kind }) => kind !== "cases");
  }
  return inputs.expectedResults !== undefined && reasons.some(({ kind }) => kind === "incomplete");
}
