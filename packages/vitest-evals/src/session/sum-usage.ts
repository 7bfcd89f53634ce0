import type { UsageSummary } from "./types.ts";

export const USAGE_COUNTS = [
  "inputTokens",
  "outputTokens",
  "reasoningTokens",
  "totalTokens",
  "toolCalls",
  "retries",
] as const;

const METADATA_COUNTS = ["cachedInputTokens", "costUsd"] as const;

/** Adds up usage. A count that no part knows stays absent; the last model named wins. */
export function sumUsage(parts: Iterable<UsageSummary>): UsageSummary {
  const total: UsageSummary = {};
  for (const part of parts) addUsage(total, part);
  return total;
}

export function addUsage(total: UsageSummary, part: UsageSummary): void {
  if (part.provider) total.provider = part.provider;
  if (part.model) total.model = part.model;
  for (const key of USAGE_COUNTS) {
    const count = part[key];
    if (Number.isFinite(count)) total[key] = (total[key] ?? 0) + Number(count);
  }
  if (!part.metadata) return;
  for (const key of METADATA_COUNTS) {
    const count = part.metadata[key];
    if (!Number.isFinite(count)) continue;
    total.metadata ??= {};
    // Whole billionths add up exactly, so the order of the parts cannot show in a cost.
    total.metadata[key] =
      key === "cachedInputTokens"
        ? Number(total.metadata[key] ?? 0) + Number(count)
        : (Math.round(Number(total.metadata[key] ?? 0) * 1e9) + Math.round(Number(count) * 1e9)) /
          1e9;
  }
}
