import type { Figure, History } from "@vitest-evals/report-ui/model";
import {
  formatCount,
  formatDuration,
  formatPercent,
  formatUsd,
} from "../../base/text/format-numbers.ts";
import { pairRuns } from "../../results/compare/compare.ts";
import { distributionsOf } from "../../results/summary/distributions.ts";
import { tally } from "../../results/summary/tally.ts";
import type { Results } from "../../results/types.ts";

/** A saved run from before the one on show. */
export interface PastRun {
  name: string;
  results: Results;
}

/** Each measure over the runs, and for each case the first letter of its outcome in each, or `-`. */
export function historyOf(results: Results, earlier: readonly PastRun[]): History | undefined {
  // Only the cases of this run count, and only runs that had most of them: others measured something else.
  const runs = earlier
    .map(({ name, results: past }) => {
      const { pairs } = pairRuns(past, results);
      const ran = pairs.filter(({ baseline }) => baseline.outcome !== "skipped");
      return {
        name,
        past,
        partners: new Map(ran.map(({ candidate, baseline }) => [candidate, baseline])),
      };
    })
    .filter(({ partners }) => partners.size * 2 > results.cases.length);
  if (runs.length === 0) return undefined;
  runs.push({
    name: "this run",
    past: results,
    partners: new Map(results.cases.map((each) => [each, each])),
  });

  const points = runs.map(({ past, partners }) => {
    const cases = [...partners.values()];
    return { passRate: tally(cases).passRate.value, ...distributionsOf({ ...past, cases }) };
  });
  const series = (
    name: string,
    format: (value: number) => string,
    measure: (point: (typeof points)[number]) => number | undefined,
  ): History["series"] => {
    const figures = points
      .map(measure)
      .map((value): Figure | null => (value === undefined ? null : [value, format(value)]));
    return figures.some(Boolean) ? [{ name, figures }] : [];
  };
  const cost = series("Median cost", formatUsd, ({ costUsd }) => costUsd?.p50);
  return {
    runs: runs.map(({ name, past }) => ({ name, startTime: past.files[0]?.startTime })),
    series: [
      ...series("Pass rate", formatPercent, ({ passRate }) => passRate),
      ...(cost.length > 0
        ? cost
        : series("Median tokens", formatCount, ({ tokens }) => tokens?.p50)),
      ...series("Median latency", formatDuration, ({ latencyMs }) => latencyMs?.p50),
    ],
    marks: results.cases.map((each) =>
      runs.map(({ partners }) => partners.get(each)?.outcome[0] ?? "-").join(""),
    ),
  };
}
