import type { TranscriptEvent } from "../../session/from-events.ts";
import { toolCallEvent } from "../../session/from-events.ts";
import { ROLES } from "../../session/messages.ts";
import type { Part } from "../content-events.ts";
import { eventsOfParts } from "../content-events.ts";
import type { Fields } from "../fields.ts";
import { at, itemsOf, textOf } from "../fields.ts";
import type { Convention } from "./convention.ts";
import { parsed, usageFrom } from "./convention.ts";

/** The AI SDK's own `ai.*` attributes. */
export const readAiSdk: Convention = (attributes) => {
  const get = (name: string): unknown => attributes[`ai.${name}`];
  const operation = textOf(get("operationId"));
  if (!operation) return undefined;
  if (operation === "ai.toolCall") {
    return {
      kind: "tool",
      id: textOf(get("toolCall.id")),
      name: textOf(get("toolCall.name")),
      arguments: parsed(get("toolCall.args")),
      result: parsed(get("toolCall.result")),
    };
  }
  if (!/\.do(?:Generate|Stream)$/.test(operation)) return { kind: "agent" };

  const text = get("response.text") ?? get("response.object");
  const asked = parsed(get("response.toolCalls"));
  const isCut = typeof asked === "string";
  const calls = itemsOf(asked).map((call) => ({
    ...call,
    type: "tool-call",
  }));
  const content = [...(text ? [{ type: "text", text }] : []), ...calls];
  return {
    kind: "model",
    prompt: itemsOf(parsed(get("prompt.messages"))).flatMap(aiSdkMessageEvents),
    answer:
      isCut || (text === undefined && calls.length === 0)
        ? undefined
        : aiSdkMessageEvents({ role: "assistant", content }),
    stop: textOf(get("response.finishReason")),
    usage: usageFrom(get("response.model") ?? get("model.id"), {
      inputTokens: get("usage.inputTokens") ?? get("usage.promptTokens"),
      outputTokens: get("usage.outputTokens") ?? get("usage.completionTokens"),
      reasoningTokens: get("usage.reasoningTokens"),
      cachedInputTokens: get("usage.cachedInputTokens"),
    }),
  };
};

/** A message in the AI SDK's shape, whose calls and results are parts of its content. */
export function aiSdkMessageEvents({ role, content }: Fields): TranscriptEvent[] {
  const known = ROLES.find((each) => each === role) ?? "user";
  return Array.isArray(content)
    ? eventsOfParts(known, itemsOf(content).map(partOf))
    : [{ type: "message", role: known, content }];
}

function partOf(part: Fields): Part {
  const { type, output } = part;
  const [id, name] = [textOf(part.toolCallId), textOf(part.toolName)];
  if (type === "tool-call") return toolCallEvent(id, name ?? "", part.input ?? part.args);
  if (type === "reasoning") return { type, text: textOf(part.text) ?? "" };
  if (type !== "tool-result") return { type: "content", part };
  const envelope = /^(?:error-)?(?:json|text|content)$/.exec(String(at(output, "type")))?.[0];
  const content = envelope ? at(output, "value") : (output ?? part.result);
  return {
    type: "tool_result",
    toolCallId: id,
    name,
    content,
    error: envelope?.startsWith("error") ? content : part.error,
  };
}
