import { systemEvents } from "../content-events.ts";
import type { Fields } from "../fields.ts";
import { appendDelta, fieldsOf, textOf } from "../fields.ts";
import type { ModelApi } from "../types.ts";
import { OPENAI_CHAT } from "./openai-chat.ts";

/** Ollama's own `/api/chat` and `/api/generate`. */
export const OLLAMA: ModelApi = {
  name: "ollama",
  path: /\/api\/(?:chat|generate)$/,
  requestFields: ["messages", "prompt"],
  recognises: (payload) => typeof payload.done === "boolean" && "created_at" in payload,
  isLast: ({ done }) => done === true,

  prompt: ({ system, prompt, messages = [{ role: "user", content: prompt }] }) => [
    ...systemEvents(system),
    ...OPENAI_CHAT.prompt({ messages }),
  ],

  assemble(chunks) {
    const sofar: Fields = {};
    for (const { message, response, thinking } of chunks)
      appendDelta(sofar, { message, response, thinking }, ["role"]);
    return { ...chunks.at(-1), ...sofar };
  },

  answer(body) {
    const { thinking = body.thinking, ...message } = fieldsOf(
      body.message ?? { content: body.response },
    );
    const { events } = OPENAI_CHAT.answer({
      choices: [{ message: { ...message, reasoning: thinking } }],
    });
    const stop = body.done ? (textOf(body.done_reason) ?? "stop") : undefined;
    return { events, model: textOf(body.model), usage: body, stop };
  },
};
