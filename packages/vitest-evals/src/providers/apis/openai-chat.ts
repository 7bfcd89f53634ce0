import { isRecord } from "../../base/json/records.ts";
import type { TranscriptEvent } from "../../session/from-events.ts";
import { toolCallEvent } from "../../session/from-events.ts";
import type { MessageRole } from "../../session/types.ts";
import { hostedCall } from "../content-events.ts";
import { contentOf } from "../content-parts.ts";
import type { Fields } from "../fields.ts";
import { appendDelta, at, fieldsOf, itemsOf, textOf } from "../fields.ts";
import type { ModelApi } from "../types.ts";

/** The fields of a streamed piece that are sent again, not continued. */
const REPEATED = ["role", "id", "type", "name"];

/** OpenAI's Chat Completions, and the many servers that speak it. */
export const OPENAI_CHAT: ModelApi = {
  name: "openai-chat",
  path: /\/chat\/completions$/,
  requestFields: ["messages"],
  recognises: (payload) =>
    Array.isArray(payload.choices) || payload.object === "chat.completion.chunk",
  prompt: ({ messages }) =>
    itemsOf(messages).flatMap((message) => chatEvents(message) ?? unknownMessage(message)),
  isLast: (event) => event.done === true,

  assemble(chunks) {
    const message: Fields = {};
    const calls: Fields[] = [];
    const body: Fields = {};
    let stop: unknown;
    for (const chunk of chunks) {
      body.model = textOf(chunk.model) ?? body.model;
      body.usage = chunk.usage ?? at(chunk, "x_groq.usage") ?? body.usage;
      const choice = itemsOf(chunk.choices).find(({ index }) => !index);
      // Some servers send no reason, and some no last event.
      stop = textOf(choice?.finish_reason) ?? stop ?? (chunk.done === true ? "stop" : undefined);
      const { tool_calls, content, ...delta } = fieldsOf(choice?.delta);
      // Mistral mixes pieces of text with lists of parts.
      appendDelta(
        message,
        { ...delta, content: textOf(content) ? [{ type: "text", text: content }] : content },
        REPEATED,
      );
      for (const piece of itemsOf(tool_calls)) {
        // Some servers give every call the index 0, and some give none.
        const call = calls.findLast(
          ({ index }) => index === piece.index || piece.index === undefined,
        );
        const isAnother = textOf(piece.id)
          ? piece.id !== call?.id
          : piece.index === undefined && at(piece, "function.name");
        if (call && !(isAnother && at(piece, "function.name"))) appendDelta(call, piece, REPEATED);
        else calls.push(structuredClone(piece));
      }
    }
    return {
      ...body,
      choices: [{ message: { ...message, tool_calls: calls }, finish_reason: stop }],
    };
  },

  answer({ choices, model, usage }) {
    const [choice] = itemsOf(choices);
    const message = fieldsOf(choice?.message);
    const parts = itemsOf(message.content);
    const thinking = parts
      .filter(({ type }) => type === "thinking")
      .map((part) => contentOf(part.thinking));
    const reasoning =
      textOf(message.reasoning_content) ?? textOf(message.reasoning) ?? textOf(thinking.join(""));
    const content =
      parts.length > 0 ? parts.filter(({ type }) => type !== "thinking") : message.content;
    const [said, ...calls] = assistantEvents({ ...message, content });
    // Groq's own tools.
    const hosted = itemsOf(message.executed_tools)
      .filter(({ output }) => output !== undefined)
      .flatMap(({ type, arguments: args, output }): TranscriptEvent[] => [
        hostedCall(undefined, String(type), args),
        { type: "tool_result", name: String(type), content: output },
      ]);
    const first = reasoning ? { ...said, metadata: { ...said.metadata, reasoning } } : said;
    return {
      events: choice ? [...hosted, first, ...calls] : [],
      model: textOf(model),
      usage,
      stop: textOf(choice?.finish_reason),
    };
  },
};

type Message = Extract<TranscriptEvent, { type: "message" }>;

/** One message as events, or nothing when its role is not known. */
export function chatEvents(message: Fields): TranscriptEvent[] | undefined {
  const content = contentOf(message.content);
  switch (message.role) {
    case "system":
    case "developer":
      return [{ type: "message", role: "system", content }];
    case "user":
      return [{ type: "message", role: "user", content }];
    case "assistant":
      return assistantEvents(message);
    case "tool":
    case "function": {
      // Mistral's SDK and Ollama have spellings of their own.
      const toolCallId = textOf(message.tool_call_id ?? message.toolCallId);
      return [
        {
          type: "tool_result",
          toolCallId,
          name: textOf(message.name ?? message.tool_name),
          content,
        },
      ];
    }
    default:
      return undefined;
  }
}

/** What a reader does not know stays in the transcript, as it came. */
export function unknownMessage(item: Fields, role: MessageRole = "user"): TranscriptEvent[] {
  return [{ type: "message", role, content: [item] }];
}

function assistantEvents(message: Fields): [Message, ...TranscriptEvent[]] {
  const refusal = textOf(message.refusal);
  const said: Message = refusal
    ? { type: "message", role: "assistant", content: refusal, metadata: { refusal: true } }
    : { type: "message", role: "assistant", content: contentOf(message.content) };
  const legacy = at(message, "function_call.name") ? [{ function: message.function_call }] : [];
  const calls = [...itemsOf(message.tool_calls ?? message.toolCalls), ...legacy].map(
    (call: Fields): TranscriptEvent => {
      const id = textOf(call.id);
      if (isRecord(call.custom))
        return {
          type: "tool_call",
          id,
          name: String(call.custom.name),
          arguments: call.custom.input,
        };
      // LangChain puts `name` and `args` on the call itself.
      const { name = call.type, arguments: args = call.args ?? "" } = fieldsOf(
        call.function ?? call,
      );
      return toolCallEvent(id, textOf(name) ?? "unknown", args);
    },
  );
  return [said, ...calls];
}
