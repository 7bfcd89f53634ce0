import { renderMarkdown } from "../outputs/markdown/render.ts";
import { reportLines, verdictLines } from "../outputs/terminal/summary-lines.ts";
import { findResultsFiles } from "../results/read/find-results.ts";
import { readResults } from "../results/read/read-results.ts";
import { summarize } from "../results/summary/summarize.ts";
import { type FormatFlags, print } from "./output.ts";

const MAX_FAILURES = 20;

export async function summary(patterns: string[], flags: FormatFlags): Promise<void> {
  const results = await readResults(await findResultsFiles(patterns), { transcripts: false });
  const numbers = summarize(results);
  print(
    flags,
    numbers,
    () => renderMarkdown(results, numbers),
    (page) => [
      ...reportLines(page, results, numbers, MAX_FAILURES),
      "",
      ...verdictLines(page, numbers),
    ],
  );
  if (numbers.status === "failed") process.exitCode = 1;
}
