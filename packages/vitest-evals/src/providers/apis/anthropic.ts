import { setField } from "../../base/json/records.ts";
import type { TranscriptEvent } from "../../session/from-events.ts";
import { toolCallEvent } from "../../session/from-events.ts";
import type { Part } from "../content-events.ts";
import { eventsOfParts, hostedCall, systemEvents } from "../content-events.ts";
import { contentOf } from "../content-parts.ts";
import type { Fields } from "../fields.ts";
import { appendDelta, fieldsOf, itemsOf, textOf } from "../fields.ts";
import type { ModelApi } from "../types.ts";
import { unknownMessage } from "./openai-chat.ts";

/** Anthropic's Messages API, also as Vertex and Bedrock serve it. */
export const ANTHROPIC: ModelApi = {
  name: "anthropic",
  path: /(?:\/messages|:(?:streamR|r)awPredict|\/invoke(?:-with-response-stream)?)$/,
  requestFields: ["messages"],
  recognises: ({ type, content }) =>
    type === "message_start" || (type === "message" && Array.isArray(content)),
  isLast: ({ type }) => type === "message_stop" || type === "error",

  prompt: ({ system, messages }) => [
    ...systemEvents(contentOf(system)),
    ...itemsOf(messages).flatMap((message) => anthropicEvents(message) ?? unknownMessage(message)),
  ],

  assemble(events) {
    const body = { ...fieldsOf(events.find(({ type }) => type === "message_start")?.message) };
    const blocks = new Map<unknown, Fields>(
      itemsOf(body.content).map((block, index) => [index, { ...block }]),
    );
    const usage = { ...fieldsOf(body.usage) };
    let stop = body.stop_reason;
    for (const event of events) {
      const { type: _, ...delta } = fieldsOf(event.delta);
      if (event.type === "content_block_start")
        blocks.set(event.index, { ...fieldsOf(event.content_block) });
      if (event.type === "content_block_delta") appendDelta(blocks.get(event.index) ?? {}, delta);
      if (event.type !== "message_delta") continue;
      stop = delta.stop_reason ?? stop;
      for (const [name, count] of Object.entries(fieldsOf(event.usage)))
        if (count !== null) setField(usage, name, count);
    }
    const content = [...blocks.values()].map(({ partial_json: input, ...block }) =>
      input ? { ...block, input } : block,
    );
    const isWhole = events.some(({ type }) => type === "message_stop");
    return { ...body, content, usage, stop_reason: isWhole ? (stop ?? "end_turn") : undefined };
  },

  answer: ({ content, model, usage, stop_reason }) => ({
    events: anthropicEvents({ role: "assistant", content: itemsOf(content) }) ?? [],
    model: textOf(model),
    usage,
    stop: textOf(stop_reason),
  }),
};

/** One message as events, or nothing when its role is not known. */
export function anthropicEvents({ role, content }: Fields): TranscriptEvent[] | undefined {
  if (role !== "user" && role !== "assistant" && role !== "system") return undefined;
  return Array.isArray(content)
    ? eventsOfParts(role, content.map(partOf))
    : [{ type: "message", role, content }];
}

/** Server and MCP tools have block types of their own, such as `web_search_tool_result`. */
function partOf(part: unknown): Part {
  const block = fieldsOf(part);
  const type = String(block.type);
  if (type === "tool_use")
    return toolCallEvent(textOf(block.id), textOf(block.name) ?? "", block.input);
  if (type.endsWith("tool_use")) return hostedCall(block.id, textOf(block.name) ?? "", block.input);
  if (type.endsWith("thinking")) return { type: "reasoning", text: textOf(block.thinking) ?? "" };
  if (!type.endsWith("tool_result")) return { type: "content", part };
  const content = contentOf(block.content);
  const error = block.is_error
    ? content || "The tool reported an error."
    : fieldsOf(content).error_code;
  return { type: "tool_result", toolCallId: textOf(block.tool_use_id), content, error };
}
