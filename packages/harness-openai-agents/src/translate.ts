import type { ModelResponse, RunItem } from "@openai/agents";
import { contentOf, toolCallEvent } from "vitest-evals/adapter";
import type { MessageRole, TranscriptEvent, UsageSummary } from "vitest-evals/harness";

/** The fields read from an item of the SDK's protocol. */
interface Item {
  type?: string;
  role?: string;
  id?: string;
  callId?: string;
  name?: string;
  status?: string;
  content?: string | { type: string; text?: string; refusal?: string }[];
  arguments?: unknown;
  action?: unknown;
  operation?: unknown;
  output?: unknown;
  providerData?: { action?: unknown; error?: unknown; name?: string; arguments?: unknown };
}

/** The input of a run as events. */
export function inputEvents(input: unknown): TranscriptEvent[] {
  if (!Array.isArray(input)) return [{ type: "message", role: "user", content: input }];
  // What is not a message only marks where the history ends.
  return input.map(({ role = "tool", content }: Item) => ({
    type: "message",
    role: role as MessageRole,
    content: role === "tool" ? undefined : contentOf(content),
  }));
}

/**
 * Each model response followed by the results of its calls. Responses lead, because the run's
 * items lack a turn that failed or is still going.
 */
export function turnEvents(
  responses: readonly ModelResponse[],
  items: readonly RunItem[],
): TranscriptEvent[] {
  const results = items.filter(
    ({ type }) => type === "tool_call_output_item" || type === "handoff_output_item",
  );
  const resultOf = ({ callId }: Item): TranscriptEvent[] => {
    const index = results.findIndex(({ rawItem }) => (rawItem as Item).callId === callId);
    const [item] = index < 0 ? [] : results.splice(index, 1);
    if (!item) return [];
    const raw = item.rawItem as Item;
    const content = item.type === "tool_call_output_item" ? item.output : raw.output;
    const text = contentOf([content].flat());
    const answer = typeof text === "string" ? text : content;
    // The SDK marks a call that it refused to make, such as one whose approval was rejected.
    const refused =
      raw.status === "incomplete" ||
      ("executionStatus" in item &&
        item.executionStatus !== "executed" &&
        item.type === "tool_call_output_item");
    return [
      {
        type: "tool_result",
        toolCallId: callId,
        ...(refused ? { error: answer } : { content: answer }),
      },
    ];
  };
  return responses.flatMap(({ output }) => {
    const parts = output as Item[];
    const calls = parts.filter(({ type }) => type?.endsWith("_call"));
    return [
      messageEvent(parts),
      ...calls.map(callEvent),
      ...calls.flatMap((call) =>
        call.type === "hosted_tool_call" ? hostedResult(call) : resultOf(call),
      ),
    ];
  });
}

function messageEvent(items: Item[]): TranscriptEvent {
  const textOf = (type: string): string =>
    items
      .filter((item) => (item.type ?? "message") === type)
      .flatMap(({ content = [] }) =>
        typeof content === "string"
          ? content
          : content.map((part) => part.text ?? part.refusal ?? ""),
      )
      .join("");
  const reasoning = textOf("reasoning");
  return {
    type: "message",
    role: "assistant",
    content: textOf("message") || undefined,
    metadata: reasoning ? { reasoning } : undefined,
  };
}

function callEvent(call: Item): TranscriptEvent {
  const { providerData: own = {}, name: given = String(call.type).replace(/_call$/, "") } = call;
  const args = call.arguments ?? call.action ?? call.operation ?? own.action ?? own.arguments;
  if (call.type !== "hosted_tool_call") return toolCallEvent(call.callId ?? call.id, given, args);
  // The SDK names a hosted call after the type of its item, such as `mcp_call`.
  const event = toolCallEvent(
    call.callId ?? call.id,
    own.name ?? given.replace(/_call$/, ""),
    args,
  );
  return { ...event, metadata: { providerExecuted: true, itemType: given } } as TranscriptEvent;
}

/** A hosted tool has no item for its result; the call itself says how it went. */
function hostedResult({
  id,
  name,
  status = "completed",
  output,
  providerData,
}: Item): TranscriptEvent[] {
  const error =
    providerData?.error ?? (status === "failed" ? "The hosted tool failed." : undefined);
  if (!error && status !== "completed") return [];
  return [
    {
      type: "tool_result",
      toolCallId: id,
      name,
      content: error ? undefined : (output ?? status),
      error,
    },
  ];
}

export function usageOf({ usage, providerData }: ModelResponse): UsageSummary {
  const model = typeof providerData?.model === "string" ? providerData.model : undefined;
  // The SDK fills in zeros when the provider reports nothing.
  if (!usage?.totalTokens) return { model };
  const sum = (details: Record<string, number>[] | undefined, key: string): number | undefined => {
    const counts = [details ?? []].flat().flatMap((each) => each[key] ?? []);
    return counts.length > 0 ? counts.reduce((a, b) => a + b) : undefined;
  };
  const cachedInputTokens = sum(usage.inputTokensDetails, "cached_tokens");
  const cacheWriteTokens = sum(usage.inputTokensDetails, "cache_write_tokens");
  return {
    model,
    inputTokens: usage.inputTokens,
    outputTokens: usage.outputTokens,
    reasoningTokens: sum(usage.outputTokensDetails, "reasoning_tokens"),
    totalTokens: usage.totalTokens,
    metadata:
      cachedInputTokens === undefined
        ? undefined
        : { cachedInputTokens, ...(cacheWriteTokens ? { cacheWriteTokens } : {}) },
  };
}

/** Why the model stopped, in the provider's word, where the SDK passes that on. */
export function stopOf({
  providerData: own,
}: Pick<ModelResponse, "providerData">): string | undefined {
  return own?.choices?.[0]?.finish_reason ?? own?.incomplete_details?.reason ?? undefined;
}
