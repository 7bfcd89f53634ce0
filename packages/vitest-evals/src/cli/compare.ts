import { configError } from "../base/errors/framework-error.ts";
import { plainLine } from "../base/text/plain-text.ts";
import { renderComparison } from "../outputs/markdown/render.ts";
import { describeBaseline } from "../outputs/run-wording.ts";
import { comparisonLines } from "../outputs/terminal/comparison-lines.ts";
import { compareResults, failsComparison } from "../results/compare/compare.ts";
import { isRescored } from "../results/read/from-stamp.ts";
import { readResults } from "../results/read/read-results.ts";
import type { Baseline } from "../results/saved/baseline.ts";
import { limitsFor } from "../results/saved/reuse.ts";
import { reasonsToFail } from "../results/summary/reasons.ts";
import type { Results } from "../results/types.ts";
import { defaultBaseline, resultsFiles } from "./choose-results.ts";
import type { VariableFlags } from "./flag-variables.ts";
import { setVariables } from "./flag-variables.ts";
import type { FormatFlags } from "./output.ts";
import { print } from "./output.ts";

const LIGHT = { transcripts: false };

export async function compare(
  before: string | undefined,
  after: string | undefined,
  flags: FormatFlags & VariableFlags,
): Promise<void> {
  setVariables(flags);
  const candidate = await readResults(await resultsFiles(after ? [after] : []), LIGHT);
  const baseline = before ? await givenBaseline(before) : await defaultBaseline(candidate, LIGHT);
  if (!baseline) {
    throw configError(
      "no earlier run has the cases of the latest",
      "run the evals again, or name a baseline",
    );
  }
  warnOfGaps("baseline", baseline.results);
  warnOfGaps("candidate", candidate);
  const comparison = compareResults(baseline.results, candidate, limitsFor(candidate));
  print(
    flags,
    comparison,
    () => renderComparison(comparison),
    (page) => comparisonLines(page, comparison, describeBaseline(baseline)),
  );
  if (failsComparison(comparison)) process.exitCode = 1;
}

async function givenBaseline(pattern: string): Promise<Baseline> {
  const paths = await resultsFiles([pattern]);
  return { kind: "given", paths, results: await readResults(paths, LIGHT) };
}

/** Warns when cases may be missing from one side, or were not really run. */
function warnOfGaps(side: string, results: Results): void {
  const gaps = reasonsToFail(results, [], {}).filter(
    ({ kind }) => kind === "outside" || kind === "incomplete",
  );
  for (const { message } of gaps) console.error(`warning: in the ${side}, ${plainLine(message)}`);
  if (isRescored(results)) console.error(`warning: the ${side} is a re-scored run`);
}
