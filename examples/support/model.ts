import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import { endpoint } from "./endpoint.ts";

export const model = createOpenAICompatible({
  name: "example",
  baseURL: endpoint.baseURL,
  apiKey: endpoint.apiKey,
  includeUsage: true,
  supportsStructuredOutputs: true,
})(endpoint.model);
