import type { MaybePromise } from "../../base/async/maybe-promise.ts";
import { is, required } from "../../base/errors/check-options.ts";
import { configError } from "../../base/errors/framework-error.ts";
import { formatScore } from "../../base/text/format-numbers.ts";
import { preview } from "../../base/text/preview.ts";
import { asText, builtIn, type NamedConfig, NOT_BLANK, verdict } from "../built-in.ts";
import type { Expectation } from "../expectation.ts";
import type { BuiltInJudge } from "../types.ts";

/** Options of `SimilarityJudge`. */
export interface SimilarityJudgeConfig extends NamedConfig {
  /** Turns a text into a vector. Its requests are replayed like any judge's. */
  embed(text: string, context: { signal?: AbortSignal }): MaybePromise<ArrayLike<number>>;
  expected?: Expectation<string>;
}

function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return Array.from(a).reduce((sum, value, index) => sum + value * (b[index] as number), 0);
}

/** Scores the cosine between the embeddings of the output and the expected text; below 0 is 0. */
export function SimilarityJudge(
  config: SimilarityJudgeConfig,
): BuiltInJudge<Partial<SimilarityJudgeConfig>> {
  return builtIn<SimilarityJudgeConfig, { expected: string }>(config, {
    name: "SimilarityJudge",
    expectations: { expected: NOT_BLANK },
    settings: { embed: required(is.function) },
    async score({ output, signal }, { expected }, { embed }) {
      if (!asText(output).trim()) return verdict(0, "The output is empty.");
      const [a, b] = await Promise.all([
        embed(asText(output), { signal }),
        embed(asText(expected), { signal }),
      ]);
      const cosine =
        a?.length > 0 && a.length === b?.length
          ? dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b))
          : Number.NaN;
      if (!Number.isFinite(cosine)) {
        throw configError(
          `embed returned ${preview(a, 40)} and ${preview(b, 40)}`,
          "return vectors of one length that are not all zero",
        );
      }
      return verdict(
        Math.max(0, Math.min(1, cosine)),
        `The cosine with ${preview(expected)} is ${formatScore(cosine)}.`,
      );
    },
  }) as BuiltInJudge<Partial<SimilarityJudgeConfig>>;
}
