import { formatCount } from "../../base/text/format-numbers.ts";
import type { ChangedCase, Comparison, Verdict } from "../../results/compare/compare.ts";
import {
  changeRows,
  comparisonHeadline,
  costItems,
  pairingItems,
  sensitivityText,
} from "../wording.ts";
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

const MAX_LISTED = 20;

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
  const listed = (title: string, cases: readonly ChangedCase[], mark: string): string[] => {
    if (cases.length === 0) return [];
    const more =
      cases.length > MAX_LISTED
        ? [colors.dim(`   … and ${formatCount(cases.length - MAX_LISTED)} more`)]
        : [];
    const names = cases
      .slice(0, MAX_LISTED)
      .flatMap(({ name, reason }) => [
        ` ${mark} ${clip(name, width - 2)}`,
        ...indent(reason ? wrap(reason, width - 2, 3) : [], 3),
      ]);
    return [...heading(page, `${title} (${formatCount(cases.length)})`), "", ...names, ...more];
  };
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
      verdict === "inconclusive" ? "" : verdictPaint(page, verdict)(verdict),
    ],
  );
  const notes = (items: string[]): string[] =>
    flow(items, width, SEPARATOR).map((line) => colors.dim(line));
  const advice = sensitivityText(comparison);
  const badge = { worse: colors.bgRed, better: colors.bgGreen, inconclusive: colors.bgYellow }[
    comparison.verdict
  ];
  const label = ` ${comparison.verdict.toUpperCase()} `;
  const detail = comparisonHeadline(comparison).replace(/^.*?: /, "");
  return [
    ...listed("Newly failing", comparison.newlyFailing, colors.red("×")),
    ...listed("Newly passing", comparison.newlyPassing, colors.green("✓")),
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
        ...(advice ? ["", ...wrap(advice, width)] : []),
      ],
      1,
    ),
    "",
    ...labelled(
      badge(colors.black(label)),
      label.length + 1,
      wrap(detail, page.width - label.length - 1),
    ),
  ];
}
