import { configError } from "../base/errors/framework-error.ts";
import { plainLine } from "../base/text/plain-text.ts";
import { renderComparison } from "../outputs/markdown/render.ts";
import { sliceTable } from "../outputs/markdown/tables.ts";
import { describeBaseline } from "../outputs/run-wording.ts";
import { comparisonLines } from "../outputs/terminal/comparison-lines.ts";
import { sliceLines } from "../outputs/terminal/slice-lines.ts";
import { compareResults, failsComparison } from "../results/compare/compare.ts";
import { isRescored } from "../results/read/from-stamp.ts";
import type { ReadResultsOptions } from "../results/read/read-results.ts";
import { readResults } from "../results/read/read-results.ts";
import type { Baseline } from "../results/saved/baseline.ts";
import { limitsFor } from "../results/saved/reuse.ts";
import { reasonsToFail } from "../results/summary/reasons.ts";
import { sliceBy } from "../results/summary/slices.ts";
import type { Results } from "../results/types.ts";
import { defaultBaseline, resultsFiles } from "./choose-results.ts";
import type { VariableFlags } from "./flag-variables.ts";
import { setVariables } from "./flag-variables.ts";
import type { FormatFlags, SliceFlags } from "./output.ts";
import { print } from "./output.ts";

export async function compare(
  before: string | undefined,
  after: string | undefined,
  flags: FormatFlags & SliceFlags & VariableFlags,
): Promise<void> {
  setVariables(flags);
  const { by } = flags;
  const light = { transcripts: false, by };
  const candidate = await readResults(await resultsFiles(after ? [after] : []), light);
  const baseline = before
    ? await givenBaseline(before, light)
    : await defaultBaseline(candidate, light);
  if (!baseline) {
    throw configError(
      "no earlier run has the cases of the latest",
      "run the evals again, or name a baseline",
    );
  }
  warnOfGaps("baseline", baseline.results);
  warnOfGaps("candidate", candidate);
  const comparison = compareResults(baseline.results, candidate, limitsFor(candidate));
  const slicings = by ? [sliceBy(candidate.cases, by, baseline.results.cases)] : [];
  print(
    flags,
    by ? { ...comparison, slicings } : comparison,
    () =>
      [renderComparison(comparison), ...slicings.map((each) => `${sliceTable(each)}\n`)].join("\n"),
    (page) => [
      ...slicings.flatMap((each) => sliceLines(page, each)),
      ...comparisonLines(page, comparison, describeBaseline(baseline)),
    ],
  );
  if (failsComparison(comparison)) process.exitCode = 1;
}

async function givenBaseline(pattern: string, options: ReadResultsOptions): Promise<Baseline> {
  const paths = await resultsFiles([pattern]);
  return { kind: "given", paths, results: await readResults(paths, options) };
}

/** Warns when cases may be missing from one side, or were not really run. */
function warnOfGaps(side: string, results: Results): void {
  const gaps = reasonsToFail(results, [], {}).filter(
    ({ kind }) => kind === "outside" || kind === "incomplete",
  );
  for (const { message } of gaps) console.error(`warning: in the ${side}, ${plainLine(message)}`);
  if (isRescored(results)) console.error(`warning: the ${side} is a re-scored run`);
}
