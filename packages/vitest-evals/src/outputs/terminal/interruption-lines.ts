import { formatCount } from "../../base/text/format-numbers.ts";
import { isUnfinishedCase } from "../../results/evidence.ts";
import { summarize } from "../../results/summary/summarize.ts";
import type { Results } from "../../results/types.ts";
import { outcomeCounts, usageItems } from "../wording.ts";
import type { Page } from "./page.ts";
import { labelled, SEPARATOR, wrap } from "./page.ts";
import { reportLines } from "./summary-lines.ts";

/** The numbers and the spend of a run that was cut off, and how to go on. */
export function interruptionLines(page: Page, results: Results): string[] {
  const { colors, width } = page;
  const finished = results.cases.filter((each) => !isUnfinishedCase(each));
  const summary = summarize({ ...results, cases: finished, failures: [] });
  const counts = outcomeCounts(summary).map(([word, count]) => `${formatCount(count)} ${word}`);
  const spend = usageItems(summary.spend, summary.replay).join(SEPARATOR);
  const lines = [
    [...counts, `${formatCount(results.cases.length - finished.length)} unfinished`].join(
      SEPARATOR,
    ),
    ...(spend ? [`spent on the finished cases: ${spend}`] : []),
    "To go on from here: vitest-evals run --resume",
  ];
  return [
    ...reportLines(page, { ...results, cases: finished }, summary, { maxFailures: 5 }),
    "",
    ...labelled(colors.bgRed(colors.bold(" STOPPED ")), 10, wrap(lines.join("\n"), width - 10)),
    "",
  ];
}
