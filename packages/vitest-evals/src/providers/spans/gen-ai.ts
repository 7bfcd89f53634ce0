import type { TranscriptEvent } from "../../session/from-events.ts";
import { toolCallEvent } from "../../session/from-events.ts";
import { ROLES } from "../../session/messages.ts";
import type { Part } from "../content-events.ts";
import { eventsOfParts, systemEvents, textPart } from "../content-events.ts";
import type { Fields } from "../fields.ts";
import { at, itemsOf, textOf } from "../fields.ts";
import type { Convention } from "./convention.ts";
import { parsed, usageFrom } from "./convention.ts";

const MODEL_OPERATIONS = new Set<unknown>([
  "chat",
  "text_completion",
  "generate_content",
  "embeddings",
]);

/** OpenTelemetry's GenAI convention, with the messages in attributes. */
export const readGenAi: Convention = (attributes) => {
  const get = (name: string): unknown => attributes[`gen_ai.${name}`];
  const operation = get("operation.name");
  if (operation === "execute_tool") {
    return {
      kind: "tool",
      id: textOf(get("tool.call.id")),
      name: textOf(get("tool.name")),
      arguments: parsed(get("tool.call.arguments")),
      result: parsed(get("tool.call.result")),
    };
  }
  // Mastra's model spans have no answer.
  if (operation === "invoke_agent")
    return {
      kind: "agent",
      output: textOf(at(parsed(attributes["mastra.agent_run.output"]), "text")),
    };
  if (!MODEL_OPERATIONS.has(operation)) return undefined;

  // A limit on the length of attributes may have cut the list, which then stays text.
  const output = parsed(get("output.messages"));
  const instructions = parsed(get("system_instructions"));
  const system = Array.isArray(instructions)
    ? eventsOf([{ role: "system", parts: instructions }])
    : systemEvents(instructions);
  return {
    kind: "model",
    prompt: [...system, ...eventsOf(parsed(get("input.messages")))],
    answer:
      operation === "embeddings"
        ? []
        : Array.isArray(output)
          ? eventsOf(output.slice(0, 1))
          : undefined,
    stop: textOf([parsed(get("response.finish_reasons"))].flat()[0]),
    usage: usageFrom(get("response.model") ?? get("request.model"), {
      inputTokens: get("usage.input_tokens"),
      outputTokens: get("usage.output_tokens"),
      reasoningTokens: get("usage.reasoning_tokens") ?? get("usage.reasoning.output_tokens"),
      cachedInputTokens: get("usage.cache_read.input_tokens"),
      cacheWriteTokens: get("usage.cache_creation.input_tokens"),
    }),
  };
};

function eventsOf(messages: unknown): TranscriptEvent[] {
  return itemsOf(messages).flatMap(({ role, parts }) =>
    eventsOfParts(ROLES.find((known) => known === role) ?? "user", itemsOf(parts).map(partOf)),
  );
}

function partOf(part: Fields): Part {
  const { type, id, name, content } = part;
  if (type === "text") return textPart(textOf(content) ?? "");
  if (type === "reasoning") return { type, text: textOf(content) ?? "" };
  if (String(type).endsWith("tool_call"))
    return toolCallEvent(textOf(id), textOf(name) ?? "", part.arguments ?? part.server_tool_call);
  if (!String(type).endsWith("tool_call_response")) return { type: "content", part };
  return {
    type: "tool_result",
    toolCallId: textOf(id),
    content: part.response ?? part.result ?? part.server_tool_call_response,
  };
}
