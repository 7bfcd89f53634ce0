import { groupBy } from "../base/collections/group-by.ts";
import { isRecord } from "../base/json/records.ts";
import type { UsageSummary } from "./types.ts";

const USAGE_COUNTS = [
  "inputTokens",
  "outputTokens",
  "reasoningTokens",
  "totalTokens",
  "toolCalls",
  "retries",
] as const;

const METADATA_COUNTS = ["cachedInputTokens", "cacheWriteTokens", "costUsd"] as const;

/** The usage itself, or a copy without the counts that are not numbers, such as NaN. */
export function withSoundCounts(usage: UsageSummary): UsageSummary {
  let sound = usage;
  for (const key of USAGE_COUNTS) {
    if (usage[key] === undefined || Number.isFinite(usage[key])) continue;
    sound = { ...sound };
    delete sound[key];
  }
  return sound;
}

/** Adds up usage. A count that no part knows stays absent; the last model named wins. */
export function sumUsage(parts: Iterable<UsageSummary>): UsageSummary {
  const total: UsageSummary = {};
  for (const part of parts) addUsage(total, part);
  return total;
}

/**
 * Adds up the model calls of one run. With several models, `metadata.byModel` keeps each one's share,
 * so that it can be priced. A call that names none is of the model named before it.
 */
export function sumCalls(calls: Iterable<UsageSummary>): UsageSummary {
  const all = [...calls];
  let model = all.find((call) => call.model)?.model;
  const shares = all.flatMap(partsByModel).map((call) => {
    model = call.model ?? model;
    return { ...call, model };
  });
  const counted = shares.filter((call) => (call.totalTokens ?? call.inputTokens) !== undefined);
  const byModel = [...groupBy(counted, (call) => call.model).values()].map(sumUsage);
  const total = sumUsage(all);
  return byModel.length > 1 ? { ...total, metadata: { ...total.metadata, byModel } } : total;
}

/** The share of each model in a run's usage. */
export function partsByModel(usage: UsageSummary): UsageSummary[] {
  const parts = usage.metadata?.byModel;
  return Array.isArray(parts) && parts.every(isRecord) ? (parts as UsageSummary[]) : [usage];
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
      key !== "costUsd"
        ? Number(total.metadata[key] ?? 0) + Number(count)
        : (Math.round(Number(total.metadata[key] ?? 0) * 1e9) + Math.round(Number(count) * 1e9)) /
          1e9;
  }
}
