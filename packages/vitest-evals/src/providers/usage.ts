import { is } from "../base/errors/check-options.ts";
import { definedFields } from "../base/json/records.ts";
import type { JsonObject } from "../base/json/types.ts";
import { sumUsage } from "../session/sum-usage.ts";
import type { UsageSummary } from "../session/types.ts";
import { at, itemsOf, textOf } from "./fields.ts";

/** Where providers and SDKs keep each count. */
const SPELLINGS = {
  input: [
    "inputTokens",
    "prompt_tokens",
    "input_tokens",
    "promptTokens",
    "promptTokenCount",
    "prompt_eval_count",
    "inputTextTokenCount",
    "input",
  ],
  output: [
    "outputTokens",
    "completion_tokens",
    "output_tokens",
    "completionTokens",
    "candidatesTokenCount",
    "eval_count",
    "output",
  ],
  total: ["totalTokens", "total_tokens", "totalTokenCount"],
  reasoning: [
    "reasoningTokens",
    "completion_tokens_details.reasoning_tokens",
    "output_tokens_details.reasoning_tokens",
    "output_tokens_details.thinking_tokens",
    "output_token_details.reasoning",
    "outputTokenDetails.reasoningTokens",
    "outputTokensDetails.0.reasoning_tokens",
    "thoughtsTokenCount",
  ],
  read: [
    "metadata.cachedInputTokens",
    "cachedInputTokens",
    "prompt_tokens_details.cached_tokens",
    "input_tokens_details.cached_tokens",
    "input_token_details.cache_read",
    "inputTokenDetails.cacheReadTokens",
    "inputTokensDetails.0.cached_tokens",
    "prompt_cache_hit_tokens",
    "num_cached_tokens",
    "cachedContentTokenCount",
  ],
  written: [
    "metadata.cacheWriteTokens",
    "cacheWriteTokens",
    "prompt_tokens_details.cache_write_tokens",
    "input_tokens_details.cache_write_tokens",
    "input_token_details.cache_creation",
    "inputTokenDetails.cacheWriteTokens",
  ],
  // These are counted beside the input or the output, not within it.
  readBeside: ["cache_read_input_tokens", "cacheReadInputTokens", "cacheRead"],
  writtenBeside: ["cache_creation_input_tokens", "cacheWriteInputTokens", "cacheWrite"],
  inputBeside: ["toolUsePromptTokenCount"],
  outputBeside: ["thoughtsTokenCount"],
};

/** The counts of some usage in any known spelling, or nothing when it has none. */
export function countsIn(usage: unknown): UsageSummary | undefined {
  const count = (name: keyof typeof SPELLINGS): number | undefined =>
    SPELLINGS[name].map((path) => at(usage, path)).find(is.amount.accepts) as number | undefined;
  const [input, output, total, read, written] = [
    count("input"),
    count("output"),
    count("total"),
    count("read"),
    count("written"),
  ];
  if (input === undefined && output === undefined && total === undefined) return undefined;

  // Gateways give a cache's count in both ways, and then it is within the input already.
  const cachedInputTokens = read ?? count("readBeside");
  const cacheWriteTokens = written ?? count("writtenBeside");
  const cached = (cachedInputTokens ?? 0) + (cacheWriteTokens ?? 0);
  const isBeside =
    (read === undefined && written === undefined) ||
    Math.max(read ?? 0, written ?? 0) > (input ?? 0);
  // Counts under our own names have these in them already.
  const isOwn = at(usage, "inputTokens") !== undefined;
  const inputTokens =
    input === undefined
      ? undefined
      : input + (isBeside ? cached : 0) + ((!isOwn && count("inputBeside")) || 0);
  const thoughts = isOwn ? undefined : count("outputBeside");
  const said =
    output === undefined && thoughts === undefined ? undefined : (output ?? 0) + (thoughts ?? 0);
  // Some servers count reasoning in the total alone.
  const outputTokens =
    total !== undefined && inputTokens !== undefined
      ? Math.max(said ?? 0, total - inputTokens)
      : said;
  const metadata = definedFields({
    cachedInputTokens,
    cacheWriteTokens: cacheWriteTokens || undefined,
  }) as JsonObject;
  return definedFields({
    inputTokens,
    outputTokens,
    reasoningTokens: count("reasoning"),
    totalTokens:
      inputTokens !== undefined && outputTokens !== undefined ? inputTokens + outputTokens : total,
    metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
  });
}

/** What one response used. Anthropic lists iterations, which the total leaves out and other models may serve. */
export function usagePartsIn(usage: unknown, model: string | undefined): UsageSummary[] {
  const iterations = itemsOf(at(usage, "iterations"));
  return (iterations.length > 0 ? iterations : [usage]).flatMap((each) => {
    const counts = countsIn(each);
    return counts ? definedFields({ model: textOf(at(each, "model")) ?? model, ...counts }) : [];
  });
}

const OWN_FIELDS = new Set([
  "provider",
  "model",
  "inputTokens",
  "outputTokens",
  "reasoningTokens",
  "totalTokens",
  "toolCalls",
  "retries",
  "metadata",
]);

/** A harness's usage with its counts under our names. All that it gave is kept beside them. */
export function withOwnSpelling(usage: UsageSummary): UsageSummary {
  if (Object.keys(usage).every((key) => OWN_FIELDS.has(key))) return usage;
  const read = sumUsage(usagePartsIn(usage, usage.model));
  const metadata = read.metadata && { metadata: { ...usage.metadata, ...read.metadata } };
  return { ...usage, ...read, ...metadata };
}
