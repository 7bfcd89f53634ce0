import type { UsageSummary } from "../session/types.ts";

/** The last count under one of some names. A stream repeats its counts as they grow. */
function lastCount(body: string, names: string): number | undefined {
  const last = [...body.matchAll(new RegExp(`(?<!\\\\)"(?:${names})": ?(\\d+)`, "g"))].at(-1);
  return last && Number(last[1]);
}

/** The usage that a model's response reports, in the words of OpenAI, Anthropic or Google. */
export function usageInBody(body: string): UsageSummary | undefined {
  const input = lastCount(body, "prompt_tokens|input_tokens|promptTokenCount");
  const outputTokens = lastCount(body, "completion_tokens|output_tokens|candidatesTokenCount");
  if (input === undefined && outputTokens === undefined) return undefined;
  // Anthropic counts cached tokens apart from its input tokens.
  const cacheRead = lastCount(body, "cache_read_input_tokens");
  const inputTokens =
    (input ?? 0) + (cacheRead ?? 0) + (lastCount(body, "cache_creation_input_tokens") ?? 0);
  const cachedInputTokens = cacheRead ?? lastCount(body, "cached_tokens|cachedContentTokenCount");
  return {
    model: /"model(?:Version)?": ?"([^"\\]+)"/.exec(body)?.[1],
    inputTokens,
    outputTokens,
    totalTokens:
      lastCount(body, "total_tokens|totalTokenCount") ?? inputTokens + (outputTokens ?? 0),
    metadata: cachedInputTokens === undefined ? undefined : { cachedInputTokens },
  };
}
