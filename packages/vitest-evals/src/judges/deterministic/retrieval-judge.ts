import type { MaybePromise } from "../../base/async/maybe-promise.ts";
import { is, type OptionRule, oneOf } from "../../base/errors/check-options.ts";
import { configError } from "../../base/errors/framework-error.ts";
import { isRecord } from "../../base/json/records.ts";
import { formatScore } from "../../base/text/format-numbers.ts";
import { preview } from "../../base/text/preview.ts";
import { builtIn, type NamedConfig, verdict } from "../built-in.ts";
import type { Expectation } from "../expectation.ts";
import type { BuiltInJudge, JudgeContext } from "../types.ts";

type Id = string | number;
type Relevant = readonly Id[] | Record<string, number>;

/** Options of `RetrievalJudge`. */
export interface RetrievalJudgeConfig extends NamedConfig {
  /** The ids that should be found, or a gain for each id. */
  relevant?: Expectation<Relevant>;
  /** Ids or `{ id }`, best first. Default: the `retrieved` artifact, or else the output. */
  retrieved?: readonly (Id | { id: Id })[] | ((context: JudgeContext) => MaybePromise<unknown>);
  /** Default `"recall"`. The others are in the score's metadata. */
  metric?: "recall" | "precision" | "mrr" | "ndcg";
  /** How many results count. Default: all. */
  k?: number;
}

const isId = (value: unknown): value is Id =>
  (typeof value === "string" && !!value) || typeof value === "number";

const RELEVANT: OptionRule = {
  expects: "one or more ids, or an object of gains of which one is above 0",
  accepts: (value) =>
    Array.isArray(value)
      ? value.length > 0 && value.every(isId)
      : isRecord(value) &&
        Object.values(value).some(is.positive.accepts) &&
        Object.values(value).every(oneOf(is.positive, is.whole).accepts),
};

function rankingOf(found: unknown): string[] {
  const ids = Array.isArray(found)
    ? found.map((each) => (isRecord(each) ? each.id : each))
    : [undefined];
  if (ids.every(isId)) return ids.map(String);
  throw configError(
    `what was retrieved is not a list of ids: ${preview(found)}`,
    'set the "retrieved" artifact, or give the judge a retrieved function',
  );
}

/** Discounted cumulative gain, with linear gains and a discount of log2(rank + 1). */
function dcg(gains: number[]): number {
  return gains.reduce((sum, gain, index) => sum + gain / Math.log2(index + 2), 0);
}

/** Scores a ranking against the documents that are known to be relevant. */
export function RetrievalJudge(
  config: RetrievalJudgeConfig = {},
): BuiltInJudge<RetrievalJudgeConfig> {
  return builtIn<RetrievalJudgeConfig, { relevant: Relevant }>(config, {
    name: "RetrievalJudge",
    expectations: { relevant: RELEVANT },
    settings: {
      retrieved: oneOf(is.list, is.function),
      metric: oneOf("recall", "precision", "mrr", "ndcg"),
      k: is.count,
    },
    async score(context, { relevant }, { retrieved, metric = "recall", k }) {
      const found =
        typeof retrieved === "function"
          ? await retrieved(context as JudgeContext)
          : (retrieved ?? context.run.artifacts?.retrieved ?? context.output);
      const ranking = rankingOf(found).slice(0, k);
      const missed = new Map<string, number>(
        Array.isArray(relevant)
          ? relevant.map((id) => [String(id), 1])
          : Object.entries(relevant as Record<string, number>).filter(([, gain]) => gain > 0),
      );
      const ideal = [...missed.values()].sort((a, b) => b - a);
      // A document that is retrieved twice gains only once.
      const gains = ranking.map((id) => {
        const gain = missed.get(id) ?? 0;
        missed.delete(id);
        return gain;
      });
      const hits = ideal.length - missed.size;
      const metrics = {
        recall: hits / ideal.length,
        precision: hits && hits / (k ?? ranking.length),
        mrr: hits && 1 / (gains.findIndex(Boolean) + 1),
        ndcg: Math.min(1, dcg(gains) / dcg(ideal.slice(0, k))),
      };
      const misses = missed.size > 0 ? ` Missed ${[...missed.keys()].join(", ")}.` : "";
      return verdict(
        metrics[metric],
        `${metric}${k ? `@${k}` : ""} is ${formatScore(metrics[metric])} for ${ranking.join(", ") || "no results"}.${misses}`,
        metrics,
      );
    },
  });
}
