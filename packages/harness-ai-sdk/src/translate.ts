import { contentOf, isRecord, toolCallEvent } from "vitest-evals/adapter";
import type { TranscriptEvent, UsageSummary } from "vitest-evals/harness";
import type { Message, Part, Prompt, Step } from "./sdk-shapes.ts";

/** The messages of a call, its instructions first. */
export function messagesOf({ system, instructions = system, prompt, messages }: Prompt): Message[] {
  const listed = (role: Message["role"], given: Prompt["system"]): Message[] =>
    typeof given === "string" ? [{ role, content: given }] : [given ?? []].flat();
  return [...listed("system", instructions), ...listed("user", messages ?? prompt)];
}

export function partsOf({ content }: Message): Part[] {
  return typeof content === "string" ? [{ type: "text", text: content }] : content;
}

/** What a message of a prompt says, apart from tool calls and their results. */
export function promptMessageEvents(message: Message): TranscriptEvent[] {
  const content = contentOf(
    partsOf(message).filter(({ type }) => !/^(?:tool-|reasoning)/.test(type)),
  );
  return [{ type: "message", role: message.role, content }];
}

/** The assistant's message of one step, followed by the results of its calls. */
export function stepEvents(parts: readonly Part[]): TranscriptEvent[] {
  const textOf = (type: string): string =>
    parts.map((part) => (part.type === type ? part.text : "")).join("");
  const [content, reasoning] = [textOf("text"), textOf("reasoning")];
  const calls = parts.filter(({ type }) => type === "tool-call");
  const message: TranscriptEvent = {
    type: "message",
    role: "assistant",
    content: content || undefined,
    metadata: reasoning ? { reasoning } : undefined,
  };
  // Results come in the order they finished. A replay is instant, and must read the same.
  const position = (part: Part): number => calls.findIndex((call) => isCallOf(call, part));
  const results = parts
    .filter(
      ({ type, preliminary }) => (type === "tool-result" || type === "tool-error") && !preliminary,
    )
    .sort((a, b) => position(a) - position(b));
  const isEmpty = !content && !reasoning && calls.length === 0;
  return [
    ...(isEmpty ? [] : [message]),
    ...calls.map(callEvent),
    ...results.map((part) => resultEvent(part, calls)),
  ];
}

function isCallOf(call: Part, result: Part): boolean {
  return (
    call.toolCallId === result.toolCallId &&
    call.toolName === result.toolName &&
    (call.input === result.input || JSON.stringify(call.input) === JSON.stringify(result.input))
  );
}

/** The SDK calls a tool of a hosted MCP server `mcp.<name>`. */
function nameOf({ toolName = "", providerExecuted }: Part): string {
  return providerExecuted ? toolName.replace(/^mcp\./, "") : toolName;
}

export function callEvent(part: Part): TranscriptEvent {
  const { toolCallId: id, toolName = "", input, invalid, providerExecuted } = part;
  const name = nameOf(part);
  // The SDK leaves arguments that it could not parse as text.
  if (invalid) return toolCallEvent(id, name, input);
  return {
    type: "tool_call",
    id,
    name,
    arguments: input,
    metadata: providerExecuted
      ? { providerExecuted, ...(name !== toolName && { itemType: toolName }) }
      : undefined,
  };
}

function resultEvent(part: Part, calls: readonly Part[]): TranscriptEvent {
  const { toolCallId, output } = part;
  const name = nameOf(part);
  if (part.type === "tool-error") {
    const refusal = calls.find((call) => call.invalid && isCallOf(call, part))?.error;
    return {
      type: "tool_result",
      toolCallId,
      name,
      error: refusal ?? (part.error || "The tool failed."),
    };
  }
  // An MCP server reports a failure as an ordinary result.
  const failed = isRecord(output) && output.isError === true && Array.isArray(output.content);
  const error = failed ? contentOf(output.content) || "The tool failed." : undefined;
  return { type: "tool_result", toolCallId, name, content: output, error };
}

/** A result in the form that is sent to the model. */
export function sentResultEvent({ toolCallId, toolName: name, output }: Part): TranscriptEvent {
  const {
    type = "",
    value,
    reason,
  } = output as { type?: string; value?: unknown; reason?: string };
  if (type === "execution-denied") {
    return {
      type: "tool_result",
      toolCallId,
      name,
      error: { name: "ApprovalDenied", message: reason ?? "The call was denied." },
    };
  }
  return {
    type: "tool_result",
    toolCallId,
    name,
    ...(type.startsWith("error") ? { error: value } : { content: value }),
  };
}

export function usageOf({ usage = {}, model, response }: Omit<Step, "content">): UsageSummary {
  const { cacheReadTokens: cachedInputTokens, cacheWriteTokens } = usage.inputTokenDetails ?? {};
  return {
    provider: model?.provider,
    model: response?.modelId ?? model?.modelId,
    inputTokens: usage.inputTokens,
    outputTokens: usage.outputTokens,
    reasoningTokens: usage.outputTokenDetails?.reasoningTokens,
    totalTokens: usage.totalTokens,
    metadata:
      cachedInputTokens === undefined
        ? undefined
        : { cachedInputTokens, ...(cacheWriteTokens ? { cacheWriteTokens } : {}) },
  };
}
