import {
  countOf,
  formatCount,
  formatPercent,
  formatScore,
  formatUsd,
} from "../base/text/format-numbers.ts";
import type { ReplayCounts } from "../results/case-numbers.ts";
import type { Failure, Gate, OutsideFailure } from "../results/format.ts";
import { NO_VALUE, type Slicing } from "../results/summary/slices.ts";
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
export function headline({ status, reasons, passed, total, overallGate = {} }: Summary): string {
  if (status === "failed") return `Evals failed: ${reasons[0]?.message}`;
  if (total === 0) return "No evals ran";
  const limits = gateItems(overallGate).join(", ");
  const gate = passed < total ? `, which meets the gate${limits && ` (${limits})`}` : "";
  return `Evals passed: ${formatCount(passed)} of ${countOf(total, "case")}${gate}`;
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

export function slicingTitle({ suite, field, slices }: Slicing): string {
  const isMissing = slices.every(({ value }) => value === NO_VALUE);
  return `${suite ?? "All cases"} by ${field}${isMissing ? ", which is in no case's metadata" : ""}`;
}
