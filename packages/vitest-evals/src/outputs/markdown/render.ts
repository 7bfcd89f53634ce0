import { groupBy } from "../../base/collections/group-by.ts";
import { describeRunError } from "../../base/json/show.ts";
import {
  countOf,
  formatCount,
  formatPercent,
  formatScore,
} from "../../base/text/format-numbers.ts";
import { caseName, isFlaky } from "../../results/case-numbers.ts";
import { failsComparison } from "../../results/compare/compare.ts";
import type { Comparison } from "../../results/compare/types.ts";
import type { Summary } from "../../results/summary/summarize.ts";
import type { EvalCase, Results } from "../../results/types.ts";
import type { Finding } from "../comparison-details.ts";
import { comparisonNotes, findingsOf } from "../comparison-details.ts";
import { changedKey, comparisonHeadline } from "../comparison-headline.ts";
import { headline, outcomeCounts, rateInterval, scoreInterval, usageItems } from "../wording.ts";
import { block, inline } from "./escape.ts";
import { caseDetails, outsideDetails } from "./failure-details.ts";
import { comparisonTable, sliceTable, suiteTables, VERDICT_ICONS } from "./tables.ts";

/** Options of `renderMarkdown`. */
export interface MarkdownOptions {
  /** The most UTF-8 bytes to produce. Default 1 MiB, the size of a job summary. */
  maxBytes?: number;
  /** The most failures to list. Default 20. */
  maxFailures?: number;
  /** Leads the report when given. */
  comparison?: Comparison;
  /** Shown under the verdict. */
  notes?: readonly string[];
}

const MAX_LISTED = 10;
const MAX_HEADLINE = 800;

/** The verdict as plain text. A comparison leads, unless the results themselves are unsound. */
export function verdictLine(
  summary: Summary,
  comparison?: Comparison,
): { icon: string; text: string } {
  const isSound = summary.reasons.every(
    ({ kind }) => kind === "cases" || kind === "gate" || kind === "regression",
  );
  if (comparison && isSound)
    return {
      icon: iconOf(
        comparison,
        summary.reasons.some(({ kind }) => kind !== "cases"),
      ),
      text: comparisonHeadline(comparison),
    };
  return { icon: summary.status === "passed" ? "✅" : "❌", text: headline(summary) };
}

function iconOf(comparison: Comparison, failsOtherwise = false): string {
  return comparison.verdict !== "worse" && (failsOtherwise || failsComparison(comparison))
    ? "❌"
    : VERDICT_ICONS[comparison.verdict];
}

/** A report for GitHub: the verdict first, and the cause of each failure one click away. */
export function renderMarkdown(
  results: Results,
  summary: Summary,
  options: MarkdownOptions = {},
): string {
  const { comparison, notes = [], maxBytes = 1024 * 1024, maxFailures = 20 } = options;
  const { icon, text } = verdictLine(summary, comparison);
  // Under a comparison that fails, a green second line would read as the answer.
  const isOutweighed = summary.status === "passed" && comparison && failsComparison(comparison);
  const isOwnVerdict = text === headline(summary);
  const opening = [
    `## ${icon} ${inline(text, MAX_HEADLINE)}`,
    isOwnVerdict || isOutweighed
      ? ""
      : `**${verdictLine(summary).icon} ${inline(headline(summary), 300)}**`,
    list(summary.reasons.slice(1).map(({ message }) => `❌ ${inline(message, 300)}`)),
    numbersLine(summary),
    ...quoted([...notes, ...(comparison ? comparisonNotes(comparison) : []), ...summary.warnings]),
  ];
  const findings = comparison ? findingsOf(comparison) : [];
  const closing = [
    ...(comparison
      ? [
          "### Against the baseline",
          ...comparisonTable(comparison),
          ...findings
            .filter((each) => !isAboutFailures(each))
            .map((each) => folded(each.title, itemsOf(each))),
        ]
      : []),
    ...(summary.total > 0 ? ["### Suites", ...suiteTables(summary.suites)] : []),
    ...summary.slicings.map(sliceTable),
    ...passedWithRemarks(results.cases),
    summary.total > 0 ? "<sub>Ranges are 95% intervals over cases.</sub>" : "",
  ];

  // Failures come first when room is short; the tables may take a third of it.
  const tail = fit(closing, maxBytes / 3, "_The rest of the tables is left out._");
  const room = maxBytes - bytesOf([...opening, ...tail]) - 200;
  return join([...opening, ...failureSections(results, findings, maxFailures, room), ...tail]);
}

/** A comparison alone. */
export function renderComparison(comparison: Comparison): string {
  const findings = findingsOf(comparison);
  return join([
    `## ${iconOf(comparison)} ${inline(comparisonHeadline(comparison), MAX_HEADLINE)}`,
    ...quoted(comparisonNotes(comparison)),
    ...findings
      .filter(isAboutFailures)
      .flatMap((each) => [
        `### ${each.title} (${formatCount(each.cases.length)})`,
        list(itemsOf(each)),
      ]),
    ...comparisonTable(comparison),
    ...findings
      .filter((each) => !isAboutFailures(each))
      .map((each) => folded(each.title, itemsOf(each))),
  ]);
}

/** The report when there are no results to report on. */
export function renderProblem(message: string): string {
  return join(["## ❌ Evals failed: the results could not be read", block(message, 4000)]);
}

function numbersLine(summary: Summary): string {
  const { passRate, score, scored, total } = summary;
  if (total === 0) return "";
  return [
    `**Pass rate ${formatPercent(passRate.value)}** (${rateInterval(passRate)})`,
    ...(score
      ? [
          `**score ${formatScore(score.value)}** (${scoreInterval(score)}, ${formatCount(scored)} of ${formatCount(total)} scored)`,
        ]
      : []),
    outcomeCounts(summary)
      .map(([word, count]) => `${formatCount(count)} ${word}`)
      .join(", "),
    ...usageItems(summary.spend, summary.replay).map((item) => inline(item)),
  ].join(" · ");
}

function failureSections(
  { cases, failures }: Results,
  findings: readonly Finding[],
  most: number,
  room: number,
): string[] {
  const red = cases.filter(({ outcome }) => outcome === "failed" || outcome === "errored");
  const listed = findings.filter(isAboutFailures);
  const entries = new Map(
    listed.flatMap(({ title, cases }) =>
      cases.map((each) => [changedKey(each), { title, detail: each.detail, calls: each.calls }]),
    ),
  );
  const byTitle = groupBy(red, (each) => entries.get(changedKey(each))?.title);
  const describe = (title: string | undefined): (() => string)[] =>
    (byTitle.get(title) ?? []).map(
      (each) => () => caseDetails(each, entries.get(changedKey(each))),
    );
  const groups: [string, (() => string)[]][] = [
    ["Failures outside evals", failures.map((failure) => () => outsideDetails(failure))],
    ...listed.map(({ title }): [string, (() => string)[]] => [title, describe(title)]),
    [listed.length > 0 ? "Other failures" : "Failures", describe(undefined)],
  ];

  const sections: string[] = [];
  let [shown, left] = [0, room];
  for (const [title, items] of groups) {
    for (const [index, render] of items.entries()) {
      if (shown >= most || left < 0) break;
      const parts =
        index === 0 ? [`### ${title} (${formatCount(items.length)})`, render()] : [render()];
      left -= bytesOf(parts);
      if (left < 0) break;
      sections.push(...parts);
      shown++;
    }
  }
  const hidden = failures.length + red.length - shown;
  return hidden > 0 ? [...sections, `_${countOf(hidden, "more failure")} left out._`] : sections;
}

/** Cases that passed, but not cleanly. */
function passedWithRemarks(cases: readonly EvalCase[]): string[] {
  const passed = cases.filter(({ outcome }) => outcome === "passed");
  const errorOf = ({ runs }: EvalCase) =>
    runs.find((run) => !run.superseded && run.errors.length > 0)?.errors[0];
  return [
    folded(
      "Passed, but flaky",
      passed.filter(isFlaky).map((each) => inline(caseName(each))),
    ),
    folded(
      "Passed, but with errors",
      passed
        .filter(errorOf)
        .map(
          (each) => `${inline(caseName(each))}: ${inline(describeRunError(errorOf(each) ?? {}))}`,
        ),
    ),
  ];
}

function isAboutFailures({ title, tone }: Finding): boolean {
  return tone === "bad" || title === "Flaky";
}

function itemsOf({ cases }: Finding): string[] {
  return cases.map(
    ({ name, detail, reason, calls }) =>
      `${inline(name)}${detail && ` <i>(${inline(detail)})</i>`}${reason ? `: ${inline(reason)}` : ""}${calls ? `<br>${inline(calls, 300)}` : ""}`,
  );
}

function quoted(notes: readonly string[]): string[] {
  return notes.slice(0, MAX_LISTED).map((note) => `> <span>${inline(note, 500)}</span>`);
}

/** Each item is wrapped in a tag, so that its first characters cannot start a heading or a list. */
function list(items: readonly string[]): string {
  const more =
    items.length > MAX_LISTED ? [`- _and ${formatCount(items.length - MAX_LISTED)} more_`] : [];
  return [...items.slice(0, MAX_LISTED).map((item) => `- <span>${item}</span>`), ...more].join(
    "\n",
  );
}

function folded(title: string, items: readonly string[]): string {
  return items.length > 0
    ? `<details><summary>${title} (${formatCount(items.length)})</summary>\n\n${list(items)}\n\n</details>`
    : "";
}

/** As many whole sections as fit. */
function fit(sections: readonly string[], room: number, apology: string): string[] {
  const count = sections.findIndex((_, index) => bytesOf(sections.slice(0, index + 1)) > room);
  return count < 0 ? [...sections] : [...sections.slice(0, count), apology];
}

function bytesOf(sections: readonly string[]): number {
  return sections.reduce((sum, section) => sum + Buffer.byteLength(section) + 2, 0);
}

function join(sections: readonly string[]): string {
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}
