import type { AgentMessage } from "@earendil-works/pi-agent-core";
import type { AssistantMessage } from "@earendil-works/pi-ai";
import { contentOf } from "vitest-evals/adapter";
import type { TranscriptEvent, UsageSummary } from "vitest-evals/harness";

export function textOf({ content }: AssistantMessage): string {
  return content.map((block) => (block.type === "text" ? block.text : "")).join("");
}

export function hasFailed({ stopReason }: AssistantMessage): boolean {
  return stopReason === "error" || stopReason === "aborted";
}

/** One of Pi's messages as events. An app's own kinds of message give none. */
export function messageEvents(message: AgentMessage): TranscriptEvent[] {
  switch (message.role) {
    case "system":
    case "user": {
      const content = contentOf(message.content);
      return content ? [{ type: "message", role: message.role, content }] : [];
    }
    case "assistant":
      return assistantEvents(message);
    case "toolResult": {
      const { toolCallId, toolName: name, isError } = message;
      const content = contentOf(message.content) ?? "";
      return [
        {
          type: "tool_result",
          toolCallId,
          name,
          content,
          error: isError ? content || "The tool failed." : undefined,
        },
      ];
    }
    default:
      return [];
  }
}

function assistantEvents(message: AssistantMessage): TranscriptEvent[] {
  const content = textOf(message) || undefined;
  const reasoning = message.content
    .map((block) => (block.type === "thinking" ? block.thinking : ""))
    .join("");
  const calls = message.content.flatMap((block): TranscriptEvent[] =>
    block.type === "toolCall"
      ? [{ type: "tool_call", id: block.id, name: block.name, arguments: block.arguments }]
      : [],
  );
  if (hasFailed(message) && !content && calls.length === 0) return [];
  return [
    {
      type: "message",
      role: "assistant",
      content,
      metadata: reasoning ? { reasoning } : undefined,
    },
    ...calls,
  ];
}

export function usageOf({ usage, provider, model, responseModel }: AssistantMessage): UsageSummary {
  const named = { provider, model: responseModel ?? model };
  // Pi fills in zeros when the provider reports nothing, and a cost of 0 when it knows no price.
  if (!usage?.totalTokens) return named;
  return {
    ...named,
    // Pi's `input` leaves out cached tokens.
    inputTokens: usage.input + usage.cacheRead + usage.cacheWrite,
    outputTokens: usage.output,
    reasoningTokens: usage.reasoning,
    totalTokens: usage.totalTokens,
    metadata: {
      cachedInputTokens: usage.cacheRead,
      ...(usage.cacheWrite > 0 && { cacheWriteTokens: usage.cacheWrite }),
      ...(usage.cost.total > 0 && { costUsd: usage.cost.total }),
    },
  };
}
