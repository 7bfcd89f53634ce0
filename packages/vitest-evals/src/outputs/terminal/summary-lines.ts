import { groupBy } from "../../base/collections/group-by.ts";
import {
  countOf,
  formatCount,
  formatPercent,
  formatScore,
} from "../../base/text/format-numbers.ts";
import type { Comparison } from "../../results/compare/types.ts";
import {
  hasFailed,
  type SuiteSummary,
  type Summary,
  suiteLabel,
} from "../../results/summary/summarize.ts";
import type { JudgeSummary, Tally } from "../../results/summary/tally.ts";
import type { Results } from "../../results/types.ts";
import { changeRows, findingsOf } from "../comparison-details.ts";
import {
  gateItems,
  outcomeCounts,
  passKItems,
  rateInterval,
  scoreInterval,
  usageItems,
} from "../wording.ts";
import { DETAIL_INDENT, scorePaint } from "./case-lines.ts";
import { columns, verdictPaint } from "./comparison-lines.ts";
import { caseFailureLines, outsideFailureLines } from "./failure-lines.ts";
import { warningLines } from "./notice-lines.ts";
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
import { sliceLines } from "./slice-lines.ts";
import { stringWidth } from "./text-width.ts";

type Row = [label: string, value: string, notes: string[]];

/** Failures, the tables and warnings: all that comes before the verdict. */
export function reportLines(
  page: Page,
  results: Results,
  summary: Summary,
  { maxFailures, comparison }: { maxFailures?: number; comparison?: Comparison | undefined } = {},
): string[] {
  const warnings = summary.warnings.flatMap((warning) => ["", ...warningLines(page, warning)]);
  return [
    ...caseFailureLines(page, results.cases, maxFailures),
    ...outsideFailureLines(page, summary.failures),
    ...(page.level === "quiet"
      ? []
      : [
          ...suiteTables(page, summary, comparison),
          ...variantTables(page, summary),
          ...summary.slicings.flatMap((each) => sliceLines(page, each)),
        ]),
    ...warnings,
  ];
}

/** A line for each suite. Those that failed or changed get their detail too, and at `info` all do. */
function suiteTables(page: Page, summary: Summary, comparison: Comparison | undefined): string[] {
  const suites = summary.suites.filter(({ total }) => total > 0);
  if (suites.length === 0) return [];
  const changed = comparison ? findingsOf(comparison).flatMap(({ cases }) => cases) : [];
  const hasChanged = ({ file, name, variant }: SuiteSummary): boolean =>
    changed.some(
      (each) => each.file === file && each.variant === variant && each.name.startsWith(name),
    );
  const tables = suites
    .filter((suite) => page.level === "info" || hasFailed(suite) || hasChanged(suite))
    .map((suite) => ({ suite, rows: suiteRows(page, suite) }));
  const widest = tables.reduce(
    (most, { rows }) => Math.max(most, ...rows.map(([label]) => stringWidth(label))),
    0,
  );
  const labelWidth = Math.min(widest, Math.floor(page.width * 0.35));
  return [
    ...heading(page, "Suites, with 95% intervals"),
    "",
    ...indent(suiteLines(page, suites), 1),
    ...indent(
      flow(usageItems(summary.spend, summary.replay), page.width - 3, SEPARATOR).map((line) =>
        page.colors.dim(line),
      ),
      3,
    ),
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

function suiteLines({ colors, width }: Page, suites: readonly SuiteSummary[]): string[] {
  const { bold, dim, green, red } = colors;
  const rows = suites.map((suite) => {
    const { project, passRate, passed, total, score } = suite;
    const name = clip(`${project ? `|${project}| ` : ""}${suiteLabel(suite)}`, 40);
    const cells = [
      `${padEnd(bold(formatPercent(passRate.value)), 4)} ${dim(rateInterval(passRate))}`,
      `${formatCount(passed)} of ${formatCount(total)}`,
      score && width >= 60 ? formatScore(score.value) : "",
    ];
    return { mark: hasFailed(suite) ? red("×") : green("✓"), cells: [name, ...cells] };
  });
  const head = ["", dim("pass rate"), dim("passed"), dim("score")];
  return columns([head, ...rows.map(({ cells }) => cells)], width - 3).map(
    (line, index) => `${rows[index - 1]?.mark ?? " "} ${line}`,
  );
}

function suiteTitle({ colors, width }: Page, suite: SuiteSummary): string[] {
  const place = suite.project ? `|${suite.project}| ${suite.file}` : suite.file;
  return flow(
    [colors.bold(clip(suiteLabel(suite), width - 1)), colors.dim(clip(place, width - 1))],
    width - 1,
    "  ",
  );
}

function suiteRows(page: Page, suite: SuiteSummary): Row[] {
  const { bold, dim, green, red } = page.colors;
  const dimmed = (items: string[]): string[] =>
    items.map((item) => dim(clip(item, page.width * 0.55)));
  const scoreRow = (label: string, { score, scored }: Omit<JudgeSummary, "name">): Row => [
    label,
    score ? scorePaint(page, score.value)(formatScore(score.value)) : dim("-"),
    dimmed([
      ...(score ? [scoreInterval(score)] : []),
      `${formatCount(scored)} of ${formatCount(suite.total)} scored`,
    ]),
  ];
  const { gate, usage, judges, models } = suite;
  const rows: Row[] = [
    [
      "pass rate",
      bold(formatPercent(suite.passRate.value)),
      [dim(rateInterval(suite.passRate)), ...outcomeItems(page, suite)],
    ],
    ["trials", "", dimmed(passKItems(suite))],
    ...(judges.length > 1 ? [scoreRow("score", suite)] : []),
    ...judges.map((judge) => scoreRow(judges.length > 1 ? `  ${judge.name}` : judge.name, judge)),
    [
      "gate",
      "",
      gate
        ? [gate.problems.length > 0 ? red("not met") : green("met"), ...dimmed(gateItems(gate))]
        : [],
    ],
    [
      "usage",
      "",
      dimmed([
        ...(usage.toolCalls ? [countOf(usage.toolCalls, "tool call")] : []),
        ...usageItems(suite.spend, suite.replay),
      ]),
    ],
    [models.length > 1 ? "models" : "model", "", dimmed(models)],
  ];
  return rows.filter(([, , notes]) => notes.length > 0);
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

/** The variants of each suite side by side. */
function variantTables(page: Page, summary: Summary): string[] {
  const { bold, dim } = page.colors;
  const variants = summary.suites.filter(
    ({ variant, total }) => variant !== undefined && total > 0,
  );
  const tables = [
    ...groupBy(variants, ({ project, file, name }) =>
      JSON.stringify([project, file, name]),
    ).values(),
  ].flatMap((suites) => {
    const head = [
      "",
      "pass rate",
      "score",
      "tokens",
      `against ${clip(suites[0].variant ?? "", 16)}`,
    ].map((cell) => cell && dim(cell));
    const rows = suites.map(({ variant = "", passRate, score, usage, comparison }) => {
      const [change] = comparison ? changeRows(comparison) : [];
      return [
        clip(variant, 30),
        `${padEnd(bold(formatPercent(passRate.value)), 4)} ${dim(rateInterval(passRate))}`,
        score ? formatScore(score.value) : "",
        usage.totalTokens === undefined ? "" : formatCount(usage.totalTokens),
        comparison && change
          ? `${verdictPaint(page, comparison.verdict)(comparison.verdict)} ${dim(`${change.delta}, p ${change.p}`)}`
          : "",
      ];
    });
    return [
      "",
      ` ${bold(clip(suites[0].name, page.width - 1))}`,
      ...indent(columns([head, ...rows], page.width - DETAIL_INDENT), DETAIL_INDENT),
    ];
  });
  return tables.length > 0 ? [...heading(page, "Variants"), ...tables] : [];
}

function outcomeItems({ colors }: Page, tally: Tally): string[] {
  const paints = {
    passed: colors.green,
    failed: colors.red,
    errored: colors.red,
    skipped: colors.yellow,
    flaky: colors.yellow,
    retried: colors.yellow,
  };
  return outcomeCounts(tally).map(([word, count]) => paints[word](`${formatCount(count)} ${word}`));
}

/** The last word: whether the evals passed, and any reason that the counts do not tell. */
export function verdictLines(page: Page, summary: Summary, isShard = false): string[] {
  const { colors, width } = page;
  const { total, failures, reasons, status } = summary;
  const items = [
    total === 0 ? colors.yellow("no evals ran") : colors.bold(countOf(total, "eval")),
    ...outcomeItems(page, summary),
    ...(failures.length > 0
      ? [colors.red(`${countOf(failures.length, "failure")} outside evals`)]
      : []),
    ...(status === "passed" && summary.passed < total
      ? [isShard ? "the merged shards decide the gate" : "within the gate"]
      : []),
  ];
  const untold = reasons.filter(
    ({ kind }) => kind !== "cases" && kind !== "outside" && kind !== "empty",
  );
  const isOnlyEmpty = total === 0 && reasons.every(({ kind }) => kind === "empty");
  const isUndecided = isShard && status === "passed" && summary.passed < total;
  const badge =
    isOnlyEmpty || isUndecided
      ? colors.bgYellow(colors.black(isUndecided ? " PART " : " NONE "))
      : status === "passed"
        ? colors.bgGreen(colors.black(" PASS "))
        : colors.bgRed(colors.bold(" FAIL "));
  const lines = [
    ...flow(items, width - 7, colors.dim(SEPARATOR)),
    ...untold.flatMap(({ message }) => wrap(message, width - 7).map((line) => colors.red(line))),
  ];
  return labelled(badge, 7, lines);
}
