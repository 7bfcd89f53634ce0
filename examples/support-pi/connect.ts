import type { StreamFn } from "@earendil-works/pi-agent-core";
import { createModels, createProvider, type Model } from "@earendil-works/pi-ai";
import { openAICompletionsApi } from "@earendil-works/pi-ai/api/openai-completions.lazy";

/** What a Pi agent needs to talk to an OpenAI-compatible endpoint. */
export function connectPi(endpoint: { baseURL: string; apiKey: string; model: string }): {
  model: Model<"openai-completions">;
  streamFn: StreamFn;
} {
  const model: Model<"openai-completions"> = {
    id: endpoint.model,
    name: endpoint.model,
    api: "openai-completions",
    provider: "example",
    baseUrl: endpoint.baseURL,
    reasoning: false,
    input: ["text"],
    cost: { input: 0, output: 0, cacheRead: 0, cacheWrite: 0 },
    contextWindow: 128_000,
    maxTokens: 4096,
  };
  const models = createModels();
  models.setProvider(
    createProvider({
      id: "example",
      auth: {
        apiKey: { name: "example", resolve: async () => ({ auth: { apiKey: endpoint.apiKey } }) },
      },
      models: [model],
      api: openAICompletionsApi(),
    }),
  );
  return { model, streamFn: models.streamSimple.bind(models) };
}
