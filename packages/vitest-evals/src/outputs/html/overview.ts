import type {
  ComparisonView,
  Figure,
  Meter,
  Overview,
  SuiteView,
} from "@vitest-evals/report-ui/model";
import {
  formatCount,
  formatDuration,
  formatP,
  formatPercent,
  formatPoints,
  formatScore,
  formatUsd,
} from "../../base/text/format-numbers.ts";
import type { Comparison } from "../../results/compare/types.ts";
import { distributionsOf } from "../../results/summary/distributions.ts";
import type { SuiteSummary, Summary } from "../../results/summary/summarize.ts";
import type { Tally } from "../../results/summary/tally.ts";
import type { Results } from "../../results/types.ts";
import type { Estimate } from "../../stats/estimate.ts";
import { changeRows, comparisonNotes, costItems, pairingItems } from "../comparison-details.ts";
import { comparisonHeadline } from "../comparison-headline.ts";
import {
  gateItems,
  headline,
  outcomeCounts,
  outsideTitle,
  rateInterval,
  scoreInterval,
  slicingTitle,
  spendItems,
  usageItems,
} from "../wording.ts";
import { problemOf } from "./case-view.ts";

/** The most values of k that are listed; the largest is always among them. */
const MAX_K = 8;

function rateMeter({ total, passRate }: Pick<Tally, "total" | "passRate">): Meter | undefined {
  return total > 0
    ? { ...passRate, text: formatPercent(passRate.value), interval: rateInterval(passRate) }
    : undefined;
}

function scoreMeter(score: Estimate | null): Meter | undefined {
  return score
    ? { ...score, text: formatScore(score.value), interval: scoreInterval(score) }
    : undefined;
}

function suiteView(suite: SuiteSummary): SuiteView {
  const { name, project, file, variant, gate, comparison } = suite;
  return {
    name: project ? `${project} > ${name}` : name,
    file,
    variant,
    passRate: rateMeter(suite),
    score: scoreMeter(suite.score),
    counts: outcomeCounts(suite)
      .map(([word, count]) => `${formatCount(count)} ${word}`)
      .join(", "),
    spend: spendItems(suite.spend.app),
    gate: gate && { text: gateItems(gate).join(", ") || "no errors", problems: gate.problems },
    change: comparison && {
      verdict: comparison.verdict,
      text: `${formatPoints(comparison.passRate.delta)} points against ${comparison.baselineVariant}, p ${formatP(comparison.passRate.adjustedP)}`,
    },
  };
}

function comparisonView(comparison: Comparison): ComparisonView {
  return {
    verdict: comparison.verdict,
    headline: comparisonHeadline(comparison),
    notes: comparisonNotes(comparison),
    facts: [...pairingItems(comparison), ...costItems(comparison)],
    rows: changeRows(comparison),
  };
}

export function overviewOf(results: Results, summary: Summary, comparison?: Comparison): Overview {
  const spread = distributionsOf(results);
  const rate = (value = 0): Figure => [value, formatPercent(value)];
  const measures = [
    ["Tokens", spread.tokens, formatCount],
    ["Cost", spread.costUsd, formatUsd],
    ["Latency", spread.latencyMs, formatDuration],
  ] as const;
  return {
    status: summary.status,
    headline: headline(summary),
    reasons: summary.reasons.slice(1).map(({ message }) => message),
    startTime: results.files[0]?.startTime,
    counts: outcomeCounts(summary)
      .filter(([word]) => word !== "retried")
      .map(([word, count]) => [word, [count, formatCount(count)]]),
    passRate: rateMeter(summary),
    score: scoreMeter(summary.score),
    judges: summary.judges.map(({ name, score, scored }) => ({
      name,
      score: scoreMeter(score),
      scored: `${formatCount(scored)} of ${formatCount(summary.total)}`,
      histogram: spread.scores.get(name) ?? [],
    })),
    passK: summary.passHatK
      .map((all, index) => ({ k: index + 1, all: rate(all), any: rate(summary.passAtK[index]) }))
      .filter(({ k }) => k < MAX_K || k === summary.passHatK.length),
    percentiles: measures.flatMap(([name, values, format]) =>
      values ? [{ name, values: Object.values(values).map(format) }] : [],
    ),
    usage: [...usageItems(summary.spend, summary.replay), ...summary.models],
    suites: summary.suites.map(suiteView),
    slicings: summary.slicings.map((slicing) => ({
      title: slicingTitle(slicing),
      field: slicing.field,
      slices: slicing.slices.map((slice) => ({
        value: slice.value,
        passRate: rateMeter(slice),
        cases: formatCount(slice.total),
      })),
    })),
    outside: summary.failures.map((failure) =>
      problemOf(`Outside evals, ${outsideTitle(failure)}`, failure, failure.file),
    ),
    warnings: summary.warnings,
    comparison: comparison && comparisonView(comparison),
  };
}
