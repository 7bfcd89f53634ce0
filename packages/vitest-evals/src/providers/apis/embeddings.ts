import { at, textOf } from "../fields.ts";
import type { ModelApi } from "../types.ts";
import { countsIn } from "../usage.ts";

/** The embeddings of OpenAI, Gemini, Ollama, Cohere and Bedrock. They are spend, and no conversation. */
export const EMBEDDINGS: ModelApi = {
  name: "embeddings",
  path: /(?:\/embeddings|\/embed|:embedContent|:batchEmbedContents|embed[^/]*(?:\/invoke|:predict))$/,
  requestFields: [
    "input",
    "inputs",
    "inputText",
    "texts",
    "content",
    "requests",
    "prompt",
    "instances",
  ],
  recognises: (payload) =>
    "embedding" in payload ||
    "embeddings" in payload ||
    at(payload, "data.0.embedding") !== undefined,
  prompt: () => [],
  assemble: (events) => events.at(-1) ?? {},
  answer(body) {
    const { inputTokens, totalTokens = inputTokens } =
      countsIn(body.usage ?? body.usageMetadata ?? at(body, "meta.billed_units") ?? body) ?? {};
    const usage =
      totalTokens === undefined ? undefined : { inputTokens: totalTokens, outputTokens: 0 };
    return { events: [], model: textOf(body.model), usage, stop: "stop" };
  },
};
