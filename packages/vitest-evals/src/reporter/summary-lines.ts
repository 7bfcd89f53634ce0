import stringWidth from "string-width";
import type { JudgeSummary, SuiteSummary, Summary, Tally } from "../results/summarize.ts";
import { countOf, formatCount, formatPercent, formatScore } from "../stats/format.ts";
import { DETAIL_INDENT, scorePaint, usageItems } from "./case-lines.ts";
import {
  clip,
  flow,
  heading,
  indent,
  labelled,
  type Page,
  padEnd,
  SEPARATOR,
  wrap,
} from "./page.ts";

type Row = [label: string, value: string, notes: string[]];

/** A table for each suite. */
export function suiteTables(page: Page, summary: Summary): string[] {
  const suites = summary.suites.filter(({ total }) => total > 0);
  if (suites.length === 0) return [];
  const tables = suites.map((suite) => ({ suite, rows: suiteRows(page, suite) }));
  const widest = tables.reduce(
    (most, { rows }) => Math.max(most, ...rows.map(([label]) => stringWidth(label))),
    0,
  );
  const labelWidth = Math.min(widest, Math.floor(page.width * 0.4));
  return [
    ...heading(page, "Suites"),
    ...tables.flatMap(({ suite, rows }) => [
      "",
      ...indent(suiteTitle(page, suite), 1),
      ...indent(
        rows.flatMap((row) => rowLines(page, row, labelWidth)),
        DETAIL_INDENT,
      ),
    ]),
  ];
}

function suiteTitle({ colors, width }: Page, { name, file, project }: SuiteSummary): string[] {
  const place = project ? `|${project}| ${file}` : file;
  return flow(
    [colors.bold(clip(name, width - 1)), colors.dim(clip(place, width - 1))],
    width - 1,
    "  ",
  );
}

function suiteRows(page: Page, suite: SuiteSummary): Row[] {
  const { dim } = page.colors;
  const scoreRow = (label: string, { score, scored }: Omit<JudgeSummary, "name">): Row => [
    label,
    score ? scorePaint(page, score.value)(formatScore(score.value)) : dim("-"),
    [dim(`${formatCount(scored)} of ${formatCount(suite.total)} scored`)],
  ];
  const calls = suite.usage.toolCalls ? [countOf(suite.usage.toolCalls, "tool call")] : [];
  const usage = [...calls, ...usageItems(suite.usage, suite.replay)];
  const rows: Row[] = [
    ["pass rate", page.colors.bold(formatPercent(suite.passRate.value)), outcomeItems(page, suite)],
  ];
  if (suite.judges.length > 0) rows.push(scoreRow("score", suite));
  rows.push(...suite.judges.map((judge) => scoreRow(`  ${judge.name}`, judge)));
  if (usage.length > 0) rows.push(["usage", "", usage.map((item) => dim(item))]);
  if (suite.models.length > 0) {
    rows.push([
      suite.models.length > 1 ? "models" : "model",
      "",
      suite.models.map((model) => dim(clip(model, page.width / 2))),
    ]);
  }
  return rows;
}

function rowLines(
  { colors, width }: Page,
  [label, value, notes]: Row,
  labelWidth: number,
): string[] {
  const head = padEnd(clip(label, labelWidth), labelWidth + 2) + (value ? padEnd(value, 6) : "");
  const headWidth = stringWidth(head);
  return labelled(
    head,
    headWidth,
    flow(notes, width - DETAIL_INDENT - headWidth, colors.dim(SEPARATOR)),
  );
}

function outcomeItems({ colors }: Page, tally: Tally): string[] {
  const counts = [
    [tally.passed, "passed", colors.green],
    [tally.failed, "failed", colors.red],
    [tally.errored, "errored", colors.red],
    [tally.skipped, "skipped", colors.yellow],
    [tally.retried, "retried", colors.yellow],
  ] as const;
  return counts
    .filter(([count]) => count > 0)
    .map(([count, word, paint]) => paint(`${formatCount(count)} ${word}`));
}

export function warningLines({ colors, width }: Page, warnings: readonly string[]): string[] {
  return warnings.flatMap((warning) => [
    "",
    ...labelled(colors.bgYellow(colors.black(" WARN ")), 7, wrap(warning, width - 7)),
  ]);
}

/** The last word: whether the evals passed. */
export function verdictLines(page: Page, summary: Summary): string[] {
  const { colors, width } = page;
  const { total, failures } = summary;
  const items = [
    total === 0 ? colors.yellow("no evals ran") : colors.bold(countOf(total, "eval")),
    ...outcomeItems(page, summary),
    ...(failures.length > 0
      ? [colors.red(`${countOf(failures.length, "failure")} outside evals`)]
      : []),
  ];
  const badge =
    summary.status === "passed"
      ? colors.bgGreen(colors.black(" PASS "))
      : total === 0 && failures.length === 0
        ? colors.bgYellow(colors.black(" NONE "))
        : colors.bgRed(colors.bold(" FAIL "));
  return labelled(badge, 7, flow(items, width - 7, colors.dim(SEPARATOR)));
}
