import { isRecord } from "../../base/json/records.ts";
import type { TranscriptEvent } from "../../session/from-events.ts";
import { toolCallEvent } from "../../session/from-events.ts";
import type { MessageRole } from "../../session/types.ts";
import type { Part } from "../content-events.ts";
import { eventsOfParts, hostedCall, textPart } from "../content-events.ts";
import { contentOf } from "../content-parts.ts";
import type { Fields } from "../fields.ts";
import { appendDelta, at, fieldsOf, itemsOf, textOf } from "../fields.ts";
import type { ModelApi } from "../types.ts";

/** Bedrock's Converse API. An event of its stream is `{ [its type]: its payload }`. */
export const BEDROCK: ModelApi = {
  name: "bedrock",
  path: /\/converse(?:-stream)?$/,
  requestFields: ["messages", "promptVariables"],
  recognises: (payload) =>
    "messageStart" in payload || ("stopReason" in payload && "output" in payload),

  prompt: ({ system, messages }) => [
    ...eventsOf("system", system),
    ...itemsOf(messages).flatMap(({ role, content }) =>
      eventsOf(role === "assistant" ? role : "user", content),
    ),
  ],

  assemble(events) {
    const blocks = new Map<unknown, Fields>();
    for (const event of events) {
      const {
        contentBlockIndex: index,
        start,
        delta,
      } = fieldsOf(event.contentBlockStart ?? event.contentBlockDelta);
      const block = blocks.get(index) ?? {};
      if (start || delta) blocks.set(index, block);
      appendDelta(block, fieldsOf(start ?? delta));
    }
    const all: Fields = events.reduce((sofar, event) => Object.assign(sofar, event), {});
    return {
      output: { message: { content: [...blocks.values()] } },
      stopReason: at(all, "messageStop.stopReason"),
      usage: at(all, "metadata.usage"),
    };
  },

  answer: (body) => ({
    events: eventsOf("assistant", at(body, "output.message.content")),
    usage: body.usage,
    stop: textOf(body.stopReason),
  }),
};

function eventsOf(role: MessageRole, blocks: unknown): TranscriptEvent[] {
  return eventsOfParts(role, itemsOf(blocks).flatMap(partOf));
}

function partOf(block: Fields): Part | [] {
  const { toolUse, toolResult, reasoningContent, text } = block;
  if (isRecord(toolUse)) {
    const call = toolUse.type === "server_tool_use" ? hostedCall : toolCallEvent;
    return call(textOf(toolUse.toolUseId), textOf(toolUse.name) ?? "unknown", toolUse.input ?? {});
  }
  if (isRecord(toolResult)) {
    const parts = itemsOf(toolResult.content).map((part) =>
      "text" in part ? { type: "text", ...part } : part,
    );
    const content =
      parts.length === 1 && "json" in fieldsOf(parts[0]) ? at(parts, "0.json") : contentOf(parts);
    const error =
      toolResult.status === "error" ? content || "The tool reported an error." : undefined;
    return { type: "tool_result", toolCallId: textOf(toolResult.toolUseId), content, error };
  }
  if (reasoningContent)
    return {
      type: "reasoning",
      text:
        textOf(at(reasoningContent, "reasoningText.text") ?? at(reasoningContent, "text")) ?? "",
    };
  if (typeof text === "string") return textPart(text);
  return block.cachePoint || Object.keys(block).length === 0
    ? []
    : { type: "content", part: block };
}
