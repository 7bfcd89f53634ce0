import { EventStreamCodec } from "@smithy/eventstream-codec";
import { startServer } from "./servers.ts";

const codec = new EventStreamCodec((bytes) => Buffer.from(bytes).toString(), Buffer.from);

export const sse = (events) =>
  events
    .map(
      (event) =>
        `${event.type ? `event: ${event.type}\n` : ""}data: ${typeof event === "string" ? event : JSON.stringify(event)}\n\n`,
    )
    .join("");

/** Bedrock's frames, from `{ [type]: payload }`. */
export const frames = (events) =>
  Buffer.concat(
    events.flatMap(Object.entries).map(([type, payload]) => {
      const kind = type.endsWith("Exception") ? "exception" : "event";
      const headers = {
        ":message-type": { type: "string", value: kind },
        [`:${kind}-type`]: { type: "string", value: type },
      };
      return codec.encode({ headers, body: Buffer.from(JSON.stringify(payload)) });
    }),
  );

const inPieces = (text) => text.match(/.{1,4}/gs) ?? [];

/** Each API's body and stream for a reply, which is `{ text }` or `{ name, args }`. Every call uses 12 tokens. */
const APIS = {
  "/chat/completions"({ text, name, args }, id) {
    const call = name && {
      index: 0,
      id,
      type: "function",
      function: { name, arguments: JSON.stringify(args) },
    };
    const head = { id, model: "scripted", created: 1 };
    const usage = { prompt_tokens: 10, completion_tokens: 2, total_tokens: 12 };
    const finish_reason = call ? "tool_calls" : "stop";
    const chunk = (delta, more) => ({
      ...head,
      object: "chat.completion.chunk",
      choices: [{ index: 0, delta, ...more }],
    });
    const message = { role: "assistant", content: text ?? null, tool_calls: call && [call] };
    return {
      json: {
        ...head,
        object: "chat.completion",
        choices: [{ index: 0, message, finish_reason }],
        usage,
      },
      events: [
        chunk({ role: "assistant" }),
        ...(call
          ? [chunk({ tool_calls: [call] })]
          : inPieces(text).map((content) => chunk({ content }))),
        { ...chunk({}, { finish_reason }), usage },
        "[DONE]",
      ],
    };
  },
  "/responses"({ text, name, args }, id) {
    const item = name
      ? {
          type: "function_call",
          id: `fc_${id}`,
          call_id: id,
          name,
          arguments: JSON.stringify(args),
          status: "completed",
        }
      : {
          type: "message",
          id: `msg_${id}`,
          role: "assistant",
          status: "completed",
          content: [{ type: "output_text", text, annotations: [] }],
        };
    const head = { id, object: "response", model: "scripted", created_at: 1 };
    const json = {
      ...head,
      status: "completed",
      output: [item],
      usage: { input_tokens: 10, output_tokens: 2, total_tokens: 12 },
    };
    const at = { item_id: item.id, output_index: 0, content_index: 0 };
    return {
      json,
      events: [
        { type: "response.created", response: { ...head, status: "in_progress", output: [] } },
        { type: "response.output_item.added", output_index: 0, item },
        ...inPieces(text ?? "").map((delta) => ({
          type: "response.output_text.delta",
          ...at,
          delta,
        })),
        { type: "response.output_item.done", output_index: 0, item },
        { type: "response.completed", response: json },
      ],
    };
  },
  "/messages"({ text, name, args }, id) {
    const head = {
      id,
      type: "message",
      role: "assistant",
      model: "scripted",
      usage: { input_tokens: 10, output_tokens: 2 },
    };
    const block = name ? { type: "tool_use", id, name, input: args } : { type: "text", text };
    const stop_reason = name ? "tool_use" : "end_turn";
    const deltas = name
      ? inPieces(JSON.stringify(args)).map((partial_json) => ({
          type: "input_json_delta",
          partial_json,
        }))
      : inPieces(text).map((piece) => ({ type: "text_delta", text: piece }));
    return {
      json: { ...head, content: [block], stop_reason },
      events: [
        { type: "message_start", message: { ...head, content: [] } },
        {
          type: "content_block_start",
          index: 0,
          content_block: { ...block, ...(name ? { input: {} } : { text: "" }) },
        },
        ...deltas.map((delta) => ({ type: "content_block_delta", index: 0, delta })),
        { type: "content_block_stop", index: 0 },
        { type: "message_delta", delta: { stop_reason }, usage: { output_tokens: 2 } },
        { type: "message_stop" },
      ],
    };
  },
  enerateContent({ text, name, args }) {
    const usageMetadata = {
      promptTokenCount: 10,
      candidatesTokenCount: 1,
      thoughtsTokenCount: 1,
      totalTokenCount: 12,
    };
    const chunk = (part, finishReason) => ({
      candidates: [{ content: { role: "model", parts: [part] }, finishReason }],
      modelVersion: "scripted",
      usageMetadata,
    });
    const parts = name
      ? [{ functionCall: { name, args } }]
      : inPieces(text).map((piece) => ({ text: piece }));
    return {
      json: chunk(name ? parts[0] : { text }, "STOP"),
      events: [...parts.map((part) => chunk(part)), chunk({ text: "" }, "STOP")],
    };
  },
  "/converse"({ text, name, args }, toolUseId) {
    const end = {
      usage: { inputTokens: 10, outputTokens: 2, totalTokens: 12 },
      metrics: { latencyMs: 1 },
    };
    const stopReason = name ? "tool_use" : "end_turn";
    const delta = (each) => ({ contentBlockDelta: { contentBlockIndex: 0, delta: each } });
    const content = name
      ? [
          { contentBlockStart: { contentBlockIndex: 0, start: { toolUse: { toolUseId, name } } } },
          ...inPieces(JSON.stringify(args)).map((input) => delta({ toolUse: { input } })),
        ]
      : inPieces(text).map((piece) => delta({ text: piece }));
    return {
      json: {
        output: {
          message: {
            role: "assistant",
            content: [name ? { toolUse: { toolUseId, name, input: args } } : { text }],
          },
        },
        stopReason,
        ...end,
      },
      events: [
        { messageStart: { role: "assistant" } },
        ...content,
        { contentBlockStop: { contentBlockIndex: 0 } },
        { messageStop: { stopReason } },
        { metadata: end },
      ],
    };
  },
};

/** Looks up an order, then repeats the status that the tool gave. */
export function orderScript({ body }) {
  const status = /status\W+(shipped|lost)/.exec(body)?.[1];
  return status ? { text: `It is ${status}.` } : { name: "lookupOrder", args: { id: "A-1" } };
}

/** A scripted model that speaks five APIs. Set its `tamper` to change an answer before it is sent. */
export async function startModel(script = orderScript) {
  const server = await startServer(async (request, response) => {
    const [path, api] = Object.entries(APIS).find(([end]) => request.url.includes(end));
    const isStream = /stream/.test(request.url) || JSON.parse(request.body).stream === true;
    const own = api(await script(request), `id${Math.random().toString(36).slice(2)}`);
    const {
      status = 200,
      headers,
      json,
      events,
    } = server.tamper?.({ ...own, isStream, path }) ?? own;
    const [type, body] =
      !isStream || !events
        ? ["application/json", JSON.stringify(json)]
        : path === "/converse"
          ? ["application/vnd.amazon.eventstream", frames(events)]
          : ["text/event-stream", sse(events)];
    response.writeHead(status, { "content-type": type, ...headers }).end(body);
  });
  return server;
}
