import { formatCount } from "../../base/text/format-numbers.ts";
import type { Comparison, Verdict } from "../../results/compare/types.ts";
import type { Finding } from "../comparison-details.ts";
import {
  changeRows,
  comparisonNotes,
  costItems,
  findingsOf,
  pairingItems,
} from "../comparison-details.ts";
import { headlineClauses } from "../comparison-headline.ts";
import {
  clip,
  flow,
  heading,
  indent,
  labelled,
  type Page,
  type Paint,
  padEnd,
  SEPARATOR,
  wrap,
} from "./page.ts";
import { stringWidth } from "./text-width.ts";

const MAX_LISTED: Record<Finding["tone"], number> = { bad: 20, doubtful: 5, good: 5 };

export function verdictPaint({ colors }: Page, verdict: Verdict): Paint {
  return { worse: colors.red, better: colors.green, inconclusive: colors.yellow }[verdict];
}

/** A head and rows in aligned columns, without empty ones. The first gives way on a narrow page. */
export function columns(all: readonly (readonly string[])[], width: number): string[] {
  const rows = all.map((row) => row.filter((_, index) => all.slice(1).some((each) => each[index])));
  const widths = (rows[0] ?? []).map((_, index) =>
    Math.max(...rows.map((row) => stringWidth(row[index] ?? ""))),
  );
  const rest = widths.slice(1).reduce((sum, each) => sum + each + 2, 0);
  const first = Math.max(8, Math.min(widths[0] ?? 0, width - rest));
  return rows.map(([name = "", ...cells]) =>
    [
      padEnd(stringWidth(name) > first ? clip(name, first) : name, first),
      ...cells.map((cell, index) => padEnd(cell, widths[index + 1] ?? 0)),
    ]
      .join("  ")
      .trimEnd(),
  );
}

/** What changed, case by case and in numbers, ending with the verdict. */
export function comparisonLines(page: Page, comparison: Comparison, against?: string): string[] {
  const { colors } = page;
  const width = page.width - 1;
  const head = ["", "before", "after", "change", "95% interval", "p", ""].map(
    (cell) => cell && colors.dim(cell),
  );
  const rows = changeRows(comparison).map(
    ({ name, baseline, candidate, delta, interval, p, verdict }) => [
      clip(name, 40),
      baseline,
      candidate,
      colors.bold(delta),
      colors.dim(interval),
      p,
      !verdict || verdict === "inconclusive" ? "" : verdictPaint(page, verdict)(verdict),
    ],
  );
  const notes = (items: string[]): string[] =>
    flow(items, width, SEPARATOR).map((line) => colors.dim(line));

  const badge = { worse: colors.bgRed, better: colors.bgGreen, inconclusive: colors.bgYellow }[
    comparison.verdict
  ];
  const label = ` ${comparison.verdict.toUpperCase()} `;
  const room = page.width - label.length - 1;
  return [
    ...findingsOf(comparison).flatMap((finding) => findingLines(page, finding)),
    ...heading(page, "Against the baseline"),
    "",
    ...indent(
      [
        ...(against ? [...wrap(against, width), ""] : []),
        ...columns(
          [head, ...rows].map((row) => (width < 64 ? row.toSpliced(4, 1) : row)),
          width,
        ),
        "",
        ...notes(pairingItems(comparison)),
        ...notes(costItems(comparison).map((item, index) => (index ? item : `per trial: ${item}`))),
        ...comparisonNotes(comparison).flatMap((note) => ["", ...wrap(note, width)]),
      ],
      1,
    ),
    "",
    ...labelled(
      badge(colors.black(label)),
      label.length + 1,
      headlineClauses(comparison).flatMap((clause) => wrap(clause, room)),
    ),
  ];
}

function findingLines(page: Page, { title, tone, cases }: Finding): string[] {
  const { colors } = page;
  const width = page.width - 3;
  const mark = { bad: colors.red("×"), doubtful: colors.yellow("•"), good: colors.green("✓") }[
    tone
  ];
  const hidden = cases.length - MAX_LISTED[tone];
  const entries = cases.slice(0, MAX_LISTED[tone]).flatMap(({ name, detail, reason, calls }) => [
    ...labelled(
      ` ${mark}`,
      3,
      flow(
        [clip(name, width), colors.dim(clip(detail, width))].slice(0, detail ? 2 : 1),
        width,
        colors.dim(SEPARATOR),
      ),
    ),
    ...indent(
      [reason, calls].flatMap((line) => (line ? wrap(line, width, 3) : [])),
      3,
    ),
  ]);
  return [
    ...heading(page, `${title} (${formatCount(cases.length)})`),
    "",
    ...entries,
    ...(hidden > 0 ? [colors.dim(`   … and ${formatCount(hidden)} more`)] : []),
  ];
}
