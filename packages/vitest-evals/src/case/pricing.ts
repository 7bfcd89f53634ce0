import type { OptionRules } from "../base/errors/check-options.ts";
import { is, required } from "../base/errors/check-options.ts";
import { partsByModel } from "../session/sum-usage.ts";
import type { UsageSummary } from "../session/types.ts";

/** Dollars per million tokens. */
export interface Price {
  input: number;
  output: number;
  /** For tokens read from the provider's cache. Defaults to `input`. */
  cachedInput?: number;
  /** For tokens written to it. Defaults to `input`. */
  cacheWrite?: number;
}

export const PRICE_RULES: OptionRules<Price> = {
  input: required(is.amount),
  output: required(is.amount),
  cachedInput: is.amount,
  cacheWrite: is.amount,
};

/** A provider names the snapshot that it served, as in `gpt-4o-2024-08-06`. */
const SNAPSHOT = /-(?:\d{4}-\d\d-\d\d|\d{8}|\d{4})$/;

/** What some usage cost, each model's share at its own price. `aliases` are other names that it may go by. */
export function costOf(
  usage: UsageSummary,
  pricing: Record<string, Price>,
  aliases: (string | undefined)[] = [],
): number | undefined {
  const costs = partsByModel(usage).map(({ model, inputTokens, outputTokens, metadata = {} }) => {
    if (typeof metadata.costUsd === "number") return metadata.costUsd;
    const names = [model, String(model).replace(SNAPSHOT, ""), ...aliases];
    const price = pricing[names.find((name) => name && Object.hasOwn(pricing, name)) ?? ""];
    if (!price || inputTokens === undefined || outputTokens === undefined) return Number.NaN;
    const [read, written] = [
      Number(metadata.cachedInputTokens ?? 0),
      Number(metadata.cacheWriteTokens ?? 0),
    ];
    // Anthropic and Bedrock count the cache beside the input, and a harness may have passed that on.
    const fresh =
      Math.max(read, written) > inputTokens
        ? inputTokens
        : Math.max(0, inputTokens - read - written);
    const { input, output, cachedInput = input, cacheWrite = input } = price;
    return (
      (fresh * input + read * cachedInput + written * cacheWrite + outputTokens * output) / 1e6
    );
  });
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  return Number.isFinite(total) ? Math.max(0, total) : undefined;
}
