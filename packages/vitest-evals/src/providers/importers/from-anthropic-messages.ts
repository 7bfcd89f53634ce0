import { isRecord } from "../../base/json/records.ts";
import { type TranscriptEvent, toolCallEvent } from "../../session/from-events.ts";
import type { NormalizedMessage } from "../../session/types.ts";
import { contentOf } from "../content-parts.ts";
import { importMessages } from "./provider-messages.ts";

/** The fields read from a content block of the Messages API. */
interface Block {
  type: string;
  id?: string;
  name?: string;
  input?: unknown;
  thinking?: string;
  tool_use_id?: string;
  content?: unknown;
  is_error?: boolean;
}

/** Turns messages of Anthropic's Messages API into a transcript. */
export function fromAnthropicMessages(messages: readonly unknown[]): NormalizedMessage[] {
  return importMessages("fromAnthropicMessages", messages, translate);
}

function translate(message: { role?: string; content?: unknown }): TranscriptEvent[] | undefined {
  const { role, content } = message;
  if (role !== "user" && role !== "assistant" && role !== "system") return undefined;
  // OpenAI's format, whose calls would be lost.
  if ("tool_calls" in message) return undefined;
  if (!Array.isArray(content)) return [{ type: "message", role, content }];

  const events: TranscriptEvent[] = [];
  let parts: Block[] = [];
  let reasoning = "";
  const endMessage = (): void => {
    if (parts.length === 0 && !reasoning) return;
    const metadata = reasoning ? { reasoning } : undefined;
    events.push({ type: "message", role, content: contentOf(parts), metadata });
    parts = [];
    reasoning = "";
  };
  // Server and MCP tools have block types of their own, such as `web_search_tool_result`.
  for (const block of content as Block[]) {
    const type = String(block?.type);
    if (type.endsWith("tool_use")) {
      endMessage();
      events.push(toolCallEvent(block.id, block.name ?? "", block.input));
    } else if (type.endsWith("tool_result")) {
      endMessage();
      events.push(resultEvent(block));
    } else if (type.endsWith("thinking")) {
      reasoning += block.thinking ?? "";
    } else {
      parts.push(block);
    }
  }
  endMessage();
  return events;
}

function resultEvent(block: Block): TranscriptEvent {
  const content = contentOf(block.content);
  const errorCode = isRecord(content) ? content.error_code : undefined;
  const error = block.is_error ? content || "The tool reported an error." : errorCode;
  return { type: "tool_result", toolCallId: block.tool_use_id, content, error };
}
