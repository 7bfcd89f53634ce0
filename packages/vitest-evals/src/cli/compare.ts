import { plainLine } from "../base/text/plain-text.ts";
import { renderComparison } from "../outputs/markdown/render.ts";
import { comparisonLines } from "../outputs/terminal/comparison-lines.ts";
import { compareResults } from "../results/compare/compare.ts";
import { findResultsFiles } from "../results/read/find-results.ts";
import { readResults } from "../results/read/read-results.ts";
import { reasonsToFail } from "../results/summary/reasons.ts";
import type { Results } from "../results/types.ts";
import { type FormatFlags, print } from "./output.ts";

export async function compare(
  baseline: string,
  candidate: string,
  flags: FormatFlags,
): Promise<void> {
  const comparison = compareResults(
    await read("baseline", baseline),
    await read("candidate", candidate),
  );
  print(
    flags,
    comparison,
    () => renderComparison(comparison),
    (page) => comparisonLines(page, comparison),
  );
  if (comparison.verdict === "worse") process.exitCode = 1;
}

/** Reads one side, and warns when cases may be missing from it. */
async function read(side: string, pattern: string): Promise<Results> {
  const results = await readResults(await findResultsFiles([pattern]), { transcripts: false });
  for (const { kind, message } of reasonsToFail(results, [], {})) {
    if (kind === "outside" || kind === "incomplete")
      console.error(`warning: in the ${side}, ${plainLine(message)}`);
  }
  return results;
}
