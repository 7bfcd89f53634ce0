import type { NormalizedMessage } from "../../session/types.ts";
import { anthropicEvents } from "../apis/anthropic.ts";
import { hasForeignCalls, importMessages } from "./provider-messages.ts";

/** Turns messages of Anthropic's Messages API into a transcript. */
export function fromAnthropicMessages(messages: readonly unknown[]): NormalizedMessage[] {
  return importMessages("fromAnthropicMessages", messages, (message) =>
    "tool_calls" in message ||
    "toolCalls" in message ||
    hasForeignCalls(message, /^tool-|^function_call|^toolCall/)
      ? undefined
      : anthropicEvents(message),
  );
}
