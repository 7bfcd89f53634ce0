import {
  countOf,
  formatCount,
  formatDuration,
  formatP,
  formatPercent,
  formatPoints,
  formatScore,
  formatSigned,
  formatUsd,
} from "../base/text/format-numbers.ts";
import type { ReplayCounts } from "../results/case-numbers.ts";
import type { Change, Comparison, CostChange } from "../results/compare/compare.ts";
import type { Failure, Gate, OutsideFailure } from "../results/format.ts";
import type { Amount, Spend, SplitAmount } from "../results/summary/spend.ts";
import type { Summary } from "../results/summary/summarize.ts";
import type { Tally } from "../results/summary/tally.ts";
import type { Estimate } from "../stats/estimate.ts";

// The phrases that the terminal, Markdown and the web report share. They are plain text.

export const OUTSIDE_TITLES: Record<OutsideFailure["kind"], string> = {
  file: "the file did not load",
  filter: "no test starts at that line",
  hook: "a hook failed",
  test: "a test failed",
  unhandled: "unhandled error",
  run: "the run did not finish",
};

export function outsideTitle({ kind, titles }: OutsideFailure): string {
  return [OUTSIDE_TITLES[kind], titles?.join(" > ")].filter(Boolean).join(": ");
}

/** An error with its name, and with its source when that is the harness. */
export function failureText({ kind, name, message }: Failure | OutsideFailure): string {
  return `${kind === "harness" ? "The harness threw: " : ""}${name && name !== "Error" ? `${name}: ` : ""}${message}`;
}

export function rateInterval({ low, high }: Estimate): string {
  return `${formatPercent(low).slice(0, -1)}–${formatPercent(high)}`;
}

export function scoreInterval({ low, high }: Estimate): string {
  return `${formatScore(low)}–${formatScore(high)}`;
}

/** The verdict of a summary in one line. */
export function headline({ status, reasons, passed, total }: Summary): string {
  if (status === "failed") return `Evals failed: ${reasons[0]?.message}`;
  if (total === 0) return "No evals ran";
  return `Evals passed: ${formatCount(passed)} of ${countOf(total, "case")}${passed < total ? ", which meets the gate" : ""}`;
}

/** The counts that are not zero. */
export function outcomeCounts(
  tally: Tally,
): [word: "passed" | "failed" | "errored" | "skipped" | "flaky" | "retried", count: number][] {
  const words = ["passed", "failed", "errored", "skipped", "flaky", "retried"] as const;
  return words.filter((word) => tally[word] > 0).map((word) => [word, tally[word]]);
}

function amountText({ tokens, costUsd }: Amount, suffix: string): string {
  const counted = tokens === undefined ? "" : countOf(tokens, "token");
  const priced = costUsd === undefined ? "" : formatUsd(costUsd);
  const text = counted && priced ? `${counted}, ${priced}` : counted || priced;
  return text && text + suffix;
}

/** What one party spent, saying "live" only where some was not. */
export function spendItems({ live, replayed }: SplitAmount): string[] {
  const saved = amountText(replayed, " from recordings");
  const paid = amountText(live, saved && " live");
  if (paid && saved) return [paid, saved];
  return paid || saved ? [paid || saved] : [];
}

/** The app's and the judges' spend, and replay counts; only what is known. */
export function usageItems({ app, judges }: Spend, { replayed, recorded }: ReplayCounts): string[] {
  const items = spendItems(app);
  for (const item of spendItems(judges)) items.push(`judges ${item}`);
  if (replayed) items.push(`${formatCount(replayed)} replayed`);
  if (recorded) items.push(`${formatCount(recorded)} recorded`);
  return items;
}

/** pass^k and pass@k at the largest k, when there are trials. */
export function passKItems({ passHatK, passAtK }: Tally): string[] {
  const k = passHatK.length;
  return k < 2
    ? []
    : [
        `pass^${k} ${formatPercent(passHatK[k - 1] ?? 0)}`,
        `pass@${k} ${formatPercent(passAtK[k - 1] ?? 0)}`,
      ];
}

export function gateItems({ passRate, score, maxErrors }: Gate): string[] {
  return [
    passRate === undefined ? "" : `pass rate ≥ ${formatPercent(passRate)}`,
    score === undefined ? "" : `score ≥ ${formatScore(score)}`,
    maxErrors ? `errors ≤ ${maxErrors}` : "",
  ].filter(Boolean);
}

/** One measure of a comparison, as the cells of a table. */
export interface ChangeRow {
  name: string;
  baseline: string;
  candidate: string;
  delta: string;
  interval: string;
  p: string;
  verdict: Change["verdict"];
}

export function changeRows({ passRate, judges }: Comparison): ChangeRow[] {
  const row = (
    name: string,
    change: Change,
    level: (value: number) => string,
    step: (value: number) => string,
  ): ChangeRow => ({
    name,
    baseline: level(change.baseline),
    candidate: level(change.candidate),
    delta: step(change.delta),
    interval: `${step(change.low)} to ${step(change.high)}`,
    p: formatP(change.adjustedP),
    verdict: change.verdict,
  });
  return [
    row("pass rate", passRate, formatPercent, formatPoints),
    ...judges.map((judge) =>
      row(judge.name, judge, formatScore, (value) => formatSigned(value, 2)),
    ),
  ];
}

/** The verdict of a comparison in one line, with the measure that decided it. */
export function comparisonHeadline(comparison: Comparison): string {
  const { verdict } = comparison;
  const rows = changeRows(comparison);
  const { name, baseline, candidate } =
    rows.find((row) => row.verdict === verdict) ?? (rows[0] as ChangeRow);
  const opening = {
    worse: "Worse than the baseline",
    better: "Better than the baseline",
    inconclusive: "Inconclusive against the baseline",
  };
  return `${opening[verdict]}: ${name} ${baseline} → ${candidate}`;
}

/** What an inconclusive comparison could have shown, and what would settle it. */
export function sensitivityText({ sensitivity, paired }: Comparison): string | undefined {
  if (!sensitivity) return undefined;
  const points = (rate: number): string => countOf(Math.max(1, Math.round(rate * 100)), "point");
  const roughly = formatCount(Number(sensitivity.casesNeeded.toPrecision(2)));
  return `With ${countOf(paired, "paired case")}, this suite can detect a change of about ${points(sensitivity.detectable)} in the pass rate. Settling a change of ${points(sensitivity.change)} would take about ${roughly} cases.`;
}

export function pairingItems({ paired, added, removed }: Comparison): string[] {
  return [
    countOf(paired, "paired case"),
    added ? `${formatCount(added)} added` : "",
    removed ? `${formatCount(removed)} removed` : "",
  ].filter(Boolean);
}

/** The change in tokens, cost and latency per trial. */
export function costItems({ tokens, costUsd, latencyMs }: Comparison): string[] {
  const item = (
    name: string,
    change: CostChange | undefined,
    format: (value: number) => string,
  ): string[] => {
    if (!change) return [];
    const { baseline, candidate } = change;
    const relative =
      format(baseline) !== format(0) && format(baseline) !== format(candidate)
        ? ` (${formatSigned((candidate / baseline - 1) * 100, 0)}%)`
        : "";
    return [`${name} ${format(baseline)} → ${format(candidate)}${relative}`];
  };
  return [
    ...item("tokens", tokens, formatCount),
    ...item("cost", costUsd, formatUsd),
    ...item("latency", latencyMs, formatDuration),
  ];
}
