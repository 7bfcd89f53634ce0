import { type TranscriptEvent, toolCallEvent } from "../../session/from-events.ts";
import type { NormalizedMessage } from "../../session/types.ts";
import { contentOf } from "../content-parts.ts";
import { importMessages } from "./provider-messages.ts";

type FunctionCall = { name: string; arguments?: unknown };

/** The fields read from a Chat Completions message or a Responses item. */
interface OpenAIMessage {
  role?: string;
  type?: string;
  content?: unknown;
  refusal?: string | null;
  name?: string;
  tool_call_id?: string;
  tool_calls?: { id?: string; function?: FunctionCall; custom?: { name: string; input: string } }[];
  function_call?: FunctionCall | null;
  call_id?: string;
  arguments?: unknown;
  output?: unknown;
}

/** Turns OpenAI Chat Completions messages, or Responses items, into a transcript. */
export function fromOpenAIMessages(messages: readonly unknown[]): NormalizedMessage[] {
  return importMessages("fromOpenAIMessages", messages, translate);
}

function translate(message: OpenAIMessage): TranscriptEvent[] | undefined {
  const content = contentOf(message.content);
  // Another provider's format, whose calls would be lost.
  if (Array.isArray(content) && content.some((part) => /^tool[-_]/.test(part?.type)))
    return undefined;
  switch (message.role ?? message.type) {
    case "system":
    case "developer":
      return [{ type: "message", role: "system", content }];
    case "user":
      return [{ type: "message", role: "user", content }];
    case "assistant":
      return assistantEvents(message, content);
    case "tool":
    case "function":
      return [
        { type: "tool_result", toolCallId: message.tool_call_id, name: message.name, content },
      ];
    case "function_call":
      return [toolCallEvent(message.call_id, message.name ?? "", message.arguments)];
    case "function_call_output":
      return [
        { type: "tool_result", toolCallId: message.call_id, content: contentOf(message.output) },
      ];
    case "reasoning":
      return [];
    default:
      return undefined;
  }
}

function assistantEvents(message: OpenAIMessage, content: unknown): TranscriptEvent[] {
  const events: TranscriptEvent[] = [
    message.refusal
      ? {
          type: "message",
          role: "assistant",
          content: message.refusal,
          metadata: { refusal: true },
        }
      : { type: "message", role: "assistant", content },
  ];
  for (const { id, function: call, custom } of message.tool_calls ?? []) {
    if (call) events.push(toolCallEvent(id, call.name, call.arguments));
    else if (custom)
      events.push({ type: "tool_call", id, name: custom.name, arguments: custom.input });
  }
  const legacy = message.function_call;
  if (legacy) events.push(toolCallEvent(undefined, legacy.name, legacy.arguments));
  return events;
}
