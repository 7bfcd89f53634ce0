import { groupBy } from "../../base/collections/group-by.ts";
import { histogramOf, type Percentiles, percentilesOf } from "../../stats/distribution.ts";
import { judgeMeans } from "../case-numbers.ts";
import type { CaseRun, Results } from "../types.ts";

/** How scores are spread over cases, and usage over runs. What no run reports is absent. */
export interface Distributions {
  /** For each judge, the cases in each tenth of the scale. */
  scores: Map<string, number[]>;
  tokens?: Percentiles;
  costUsd?: Percentiles;
  latencyMs?: Percentiles;
}

/** Computes the histograms and percentiles of results. */
export function distributionsOf({ cases }: Pick<Results, "cases">): Distributions {
  const ran = cases.filter(({ outcome }) => outcome !== "skipped");
  const byJudge = groupBy(
    ran.flatMap((each) => judgeMeans(each)),
    ({ name }) => name,
  );
  const runs = cases.flatMap((each) => each.runs);
  const spread = (of: (run: CaseRun) => unknown): Percentiles | undefined =>
    percentilesOf(runs.map(of).filter((value) => typeof value === "number"));
  return {
    scores: new Map(
      Array.from(byJudge, ([name, means]) => [
        name,
        histogramOf(means.flatMap(({ score }) => score ?? [])),
      ]),
    ),
    tokens: spread(({ usage }) => usage.totalTokens),
    costUsd: spread(({ usage }) => usage.metadata?.costUsd),
    latencyMs: spread(({ timings }) => timings?.totalMs),
  };
}
