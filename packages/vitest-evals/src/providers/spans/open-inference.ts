import { groupBy } from "../../base/collections/group-by.ts";
import type { TranscriptEvent } from "../../session/from-events.ts";
import { chatEvents, unknownMessage } from "../apis/openai-chat.ts";
import type { Fields } from "../fields.ts";
import { textOf } from "../fields.ts";
import type { Convention } from "./convention.ts";
import { parsed, usageFrom } from "./convention.ts";

/** Arize's OpenInference convention, which flattens lists into numbered keys. */
export const readOpenInference: Convention = (attributes) => {
  const kind = attributes["openinference.span.kind"];
  if (kind === "TOOL") {
    return {
      kind: "tool",
      id: textOf(attributes["tool.id"] ?? attributes["tool_call.id"]),
      name: textOf(attributes["tool.name"]),
      arguments: parsed(attributes["input.value"]),
      result: parsed(attributes["output.value"]),
    };
  }
  if (kind === "AGENT") return { kind: "agent" };
  if (kind !== "LLM") return undefined;

  const count = (name: string): unknown => attributes[`llm.token_count.${name}`];
  const output = listAt(attributes, "llm.output_messages");
  return {
    kind: "model",
    prompt: listAt(attributes, "llm.input_messages").flatMap(eventsOf),
    answer: output.length > 0 ? output.flatMap(eventsOf) : undefined,
    stop: textOf(attributes["llm.finish_reason"]),
    usage: usageFrom(attributes["llm.model_name"], {
      inputTokens: count("prompt"),
      outputTokens: count("completion"),
      totalTokens: count("total"),
      reasoningTokens: count("completion_details.reasoning"),
      cachedInputTokens: count("prompt_details.cache_read"),
      cacheWriteTokens: count("prompt_details.cache_write"),
    }),
  };
};

/** The items of a flattened list, each with the rest of its keys. */
function listAt(flat: Fields, prefix: string): Fields[] {
  const entries = Object.entries(flat).flatMap(([key, value]) => {
    const [, index, rest] =
      (key.startsWith(`${prefix}.`) && /^(\d+)\.(.+)/.exec(key.slice(prefix.length + 1))) || [];
    return rest ? { index: Number(index), rest, value } : [];
  });
  const byIndex = groupBy(
    entries.sort((a, b) => a.index - b.index),
    ({ index }) => index,
  );
  return Array.from(byIndex.values(), (own) =>
    Object.fromEntries(own.map(({ rest, value }) => [rest, value])),
  );
}

function eventsOf(flat: Fields): TranscriptEvent[] {
  const parts = listAt(flat, "message.contents").map((part) =>
    "message_content.text" in part ? { type: "text", text: part["message_content.text"] } : part,
  );
  const message = {
    role: flat["message.role"] === "model" ? "assistant" : (flat["message.role"] ?? "assistant"),
    content: textOf(flat["message.content"]) ?? parts,
    tool_call_id: flat["message.tool_call_id"],
    tool_calls: listAt(flat, "message.tool_calls").map((call) => ({
      id: call["tool_call.id"],
      function: {
        name: call["tool_call.function.name"],
        arguments: call["tool_call.function.arguments"],
      },
    })),
  };
  return chatEvents(message) ?? unknownMessage(flat);
}
