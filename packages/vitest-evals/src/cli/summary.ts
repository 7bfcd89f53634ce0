import { renderMarkdown } from "../outputs/markdown/render.ts";
import { describeBaseline, describeRun } from "../outputs/run-wording.ts";
import { comparisonLines } from "../outputs/terminal/comparison-lines.ts";
import { noteLines } from "../outputs/terminal/notice-lines.ts";
import { reportLines, verdictLines } from "../outputs/terminal/summary-lines.ts";
import { compareIfPaired } from "../results/compare/compare.ts";
import { readResults } from "../results/read/read-results.ts";
import { limitsFor } from "../results/saved/reuse.ts";
import { sliceBy } from "../results/summary/slices.ts";
import { summarize } from "../results/summary/summarize.ts";
import { defaultBaseline, resultsFiles } from "./choose-results.ts";
import type { FormatFlags, SliceFlags } from "./output.ts";
import { print } from "./output.ts";

const MAX_FAILURES = 20;
const LIGHT = { transcripts: false };

export async function summary(patterns: string[], flags: FormatFlags & SliceFlags): Promise<void> {
  const { by } = flags;
  const results = await readResults(await resultsFiles(patterns), { ...LIGHT, by });
  const numbers = summarize(results);
  if (by) numbers.slicings = [sliceBy(results.cases, by)];
  const baseline = patterns.length === 0 ? await defaultBaseline(results, LIGHT) : undefined;
  const comparison = baseline && compareIfPaired(baseline.results, results, limitsFor(results));
  const notes =
    baseline && !comparison ? ["The baseline has no case in common with this run."] : [];
  print(
    flags,
    { ...numbers, comparison },
    () => renderMarkdown(results, numbers, { comparison, notes }),
    (page) => [
      ...(patterns.length === 0
        ? noteLines(page, [`The latest run is ${describeRun(results)}.`, ...notes].join(" "))
        : []),
      ...reportLines(page, results, numbers, { maxFailures: MAX_FAILURES, comparison }),
      "",
      ...verdictLines(page, numbers),
      ...(baseline && comparison
        ? comparisonLines(page, comparison, describeBaseline(baseline))
        : []),
    ],
  );
  if (numbers.status === "failed") process.exitCode = 1;
}
