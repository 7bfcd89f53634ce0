import {
  countOf,
  formatCount,
  formatPercent,
  formatScore,
} from "../../base/text/format-numbers.ts";
import type { Comparison } from "../../results/compare/types.ts";
import type { Slicing } from "../../results/summary/slices.ts";
import { hasFailed, type SuiteSummary, suiteLabel } from "../../results/summary/summarize.ts";
import type { Tally } from "../../results/summary/tally.ts";
import type { Estimate } from "../../stats/estimate.ts";
import type { ChangeRow } from "../comparison-details.ts";
import { changeRows, costItems, pairingItems } from "../comparison-details.ts";
import {
  gateItems,
  outcomeCounts,
  passKItems,
  rateInterval,
  scoreInterval,
  slicingTitle,
} from "../wording.ts";
import { inline, table } from "./escape.ts";

/** Rows of a table, so that tables always leave room for failures. */
const MAX_ROWS = 40;

export const VERDICT_ICONS: Record<Comparison["verdict"], string> = {
  worse: "🔻",
  better: "🟢",
  inconclusive: "⚪",
};

function leftOut(count: number, noun: string): string[] {
  return count > MAX_ROWS ? [`_${countOf(count - MAX_ROWS, `more ${noun}`)} left out._`] : [];
}

function scoreCell({ score, scored }: Pick<Tally, "score" | "scored">): string {
  return score
    ? `${formatScore(score.value)}&nbsp;<sub>${scoreInterval(score)}, ${formatCount(scored)}&nbsp;scored</sub>`
    : "";
}

/** A row per suite and variant, those with a problem first, then the judges folded away. */
export function suiteTables(all: readonly SuiteSummary[]): string[] {
  const ran = all.filter(({ total }) => total > 0);
  const suites = (
    ran.length > MAX_ROWS
      ? ran.toSorted((a, b) => Number(hasFailed(b)) - Number(hasFailed(a)))
      : ran
  ).slice(0, MAX_ROWS);
  if (suites.length === 0) return [];
  const rows = suites.map((suite) => [
    `${hasFailed(suite) ? "❌" : "✅"}&nbsp;${inline(suiteLabel(suite), 80)}`,
    `**${formatPercent(suite.passRate.value)}**&nbsp;<sub>${rateInterval(suite.passRate)}</sub>`,
    outcomeCounts(suite)
      .map(([word, count]) => `${formatCount(count)}&nbsp;${word}`)
      .join(", "),
    scoreCell(suite),
    notesOn(suite).join("<br>"),
  ]);
  const head = ["Suite", "Pass rate", "Cases", "Score", "Notes"];
  const judges = suites.flatMap((suite) =>
    suite.judges.map((judge) => [
      inline(suiteLabel(suite), 60),
      inline(judge.name, 60),
      scoreCell(judge) || "abstained",
    ]),
  );
  const judgeTable = [
    "<details><summary>Scores by judge</summary>",
    table(["Suite", "Judge", "Score"], judges.slice(0, MAX_ROWS), 2),
    ...leftOut(judges.length, "row"),
    "</details>",
  ];
  return [
    table(head, rows, head.length),
    ...leftOut(ran.length, "suite"),
    ...(judges.length > 0 ? [judgeTable.join("\n\n")] : []),
  ];
}

/** Folded away, under a line that names the lowest slice. */
export function sliceTable(slicing: Slicing): string {
  const { slices } = slicing;
  const hasBaseline = slices.some(({ baseline }) => baseline);
  const rate = (estimate: Estimate | undefined): string =>
    estimate
      ? `**${formatPercent(estimate.value)}**&nbsp;<sub>${rateInterval(estimate)}</sub>`
      : "";
  const rows = slices
    .slice(0, MAX_ROWS)
    .map(({ value, baseline, passRate, total }) => [
      inline(value, 60),
      ...(hasBaseline ? [rate(baseline)] : []),
      rate(passRate),
      formatCount(total),
    ]);
  const [lowest] = slices;
  const hint = lowest
    ? `: lowest is ${inline(lowest.value, 60)}, ${formatPercent(lowest.passRate.value)}`
    : "";
  return [
    `<details><summary>${inline(slicingTitle(slicing))}${hint}</summary>`,
    table(
      [inline(slicing.field, 60), ...(hasBaseline ? ["Baseline"] : []), "Pass rate", "Cases"],
      rows,
    ),
    ...leftOut(slices.length, "value"),
    "</details>",
  ].join("\n\n");
}

function notesOn(suite: SuiteSummary): string[] {
  const { gate, comparison } = suite;
  const [change] = comparison ? changeRows(comparison) : [];
  return [
    comparison && change
      ? `${VERDICT_ICONS[comparison.verdict]} **${comparison.verdict}** against ${inline(comparison.baselineVariant, 40)} <sub>${change.delta} points, p ${inline(change.p)}</sub>`
      : "",
    gate
      ? `gate ${gate.problems.length > 0 ? "**not met**" : "met"} <sub>${gateItems(gate).join(", ")}</sub>`
      : "",
    passKItems(suite).join(", "),
  ].filter(Boolean);
}

/** Each measure before and after, with what the comparison can and cannot tell. */
export function comparisonTable(comparison: Comparison): string[] {
  const all = changeRows(comparison);
  const cells = ({
    name,
    baseline,
    candidate,
    delta,
    interval,
    p,
    verdict,
  }: ChangeRow): string[] => [
    inline(name, 60),
    baseline,
    candidate,
    delta && `**${delta}** <sub>${interval}</sub>`,
    inline(p),
    verdict ? `${VERDICT_ICONS[verdict]} ${verdict}` : "not compared",
  ];
  const costs = costItems(comparison);
  return [
    all.length > 0
      ? table(
          ["Measure", "Baseline", "Now", "Change", "p", "Verdict"],
          all.slice(0, MAX_ROWS).map(cells),
        )
      : "",
    ...leftOut(all.length, "judge"),

    `<sub>${inline(pairingItems(comparison).join(", ") + (costs.length > 0 ? ` · per trial: ${costs.join(", ")}` : ""), 400)}</sub>`,
  ];
}
