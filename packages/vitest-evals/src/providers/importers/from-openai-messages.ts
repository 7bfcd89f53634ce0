import type { NormalizedMessage } from "../../session/types.ts";
import { unknownMessage } from "../apis/openai-chat.ts";
import { responseItemEvents } from "../apis/openai-responses.ts";
import { hasForeignCalls, importMessages } from "./provider-messages.ts";

/** Turns OpenAI Chat Completions messages, or Responses items, into a transcript. */
export function fromOpenAIMessages(messages: readonly unknown[]): NormalizedMessage[] {
  return importMessages("fromOpenAIMessages", messages, (message) => {
    if (hasForeignCalls(message, /^tool[-_C]|_tool_use$|^function_call/)) return undefined;
    // Items such as reminders and settings carry no call, and are kept as they came.
    const isItem =
      typeof message.type === "string" && message.role === undefined && !("content" in message);
    return (
      responseItemEvents(message) ??
      (isItem && !/call|tool/i.test(String(message.type))
        ? unknownMessage(message, "system")
        : undefined)
    );
  });
}
