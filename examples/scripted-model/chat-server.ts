import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";

export interface ChatToolCall {
  id: string;
  type: "function";
  function: { name: string; arguments: string };
}

export interface ChatMessage {
  role: string;
  content?: string | { text?: string }[] | null;
  tool_calls?: ChatToolCall[];
  tool_call_id?: string;
}

export interface ChatRequest {
  model: string;
  messages: ChatMessage[];
  stream?: boolean;
  seed?: number;
  response_format?: { type: string };
}

export type Reply = { content?: string | null; tool_calls?: ChatToolCall[] };

/** Decides the assistant's next message. If it throws, the server answers with that error. */
export type Script = (request: ChatRequest) => Reply | Promise<Reply>;

export interface ChatServer {
  url: string;
  close(): Promise<void>;
}

export function textOf({ content }: ChatMessage): string {
  return Array.isArray(content) ? content.map(({ text }) => text ?? "").join("") : (content ?? "");
}

/** Serves a script as OpenAI's Chat Completions API, on a free loopback port. */
export async function startChatServer(script: Script): Promise<ChatServer> {
  const server = createServer(async (incoming, response) => {
    try {
      const request = (await json(incoming)) as ChatRequest;
      send(response, request, await script(request));
    } catch (error) {
      const { message, status = 400 } = error as Error & { status?: number };
      response.writeHead(status, { "content-type": "application/json" });
      response.end(JSON.stringify({ error: { message, type: "invalid_request_error" } }));
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

function send(
  response: ServerResponse,
  request: ChatRequest,
  { content = null, tool_calls }: Reply,
): void {
  // About four characters make a token.
  const tokens = (texts: string[]): number => Math.ceil(texts.join("").length / 4);
  const prompt_tokens = tokens(request.messages.map(textOf));
  const completion_tokens = tokens([
    content ?? "",
    ...(tool_calls ?? []).map((call) => call.function.name),
  ]);
  const usage = {
    prompt_tokens,
    completion_tokens,
    total_tokens: prompt_tokens + completion_tokens,
  };
  const finish_reason = tool_calls?.length ? "tool_calls" : "stop";
  const head = { id: `scripted-${request.messages.length}`, created: 0, model: request.model };

  if (!request.stream) {
    const choices = [
      { index: 0, message: { role: "assistant", content, tool_calls }, finish_reason },
    ];
    response.writeHead(200, { "content-type": "application/json" });
    response.end(JSON.stringify({ ...head, object: "chat.completion", choices, usage }));
    return;
  }
  const delta = {
    role: "assistant",
    content,
    tool_calls: tool_calls?.map((call, index) => ({ index, ...call })),
  };
  const chunks = [
    { choices: [{ index: 0, delta, finish_reason: null }] },
    { choices: [{ index: 0, delta: {}, finish_reason }] },
    { choices: [], usage },
  ];
  response.writeHead(200, { "content-type": "text/event-stream" });
  for (const chunk of chunks) {
    response.write(
      `data: ${JSON.stringify({ ...head, object: "chat.completion.chunk", ...chunk })}\n\n`,
    );
  }
  response.end("data: [DONE]\n\n");
}
