/** Any OpenAI-compatible endpoint. When none is set, the eval config starts a scripted one. */
export const endpoint = {
  baseURL: process.env.EXAMPLE_BASE_URL ?? "",
  apiKey: process.env.EXAMPLE_API_KEY ?? "none",
  model: process.env.EXAMPLE_MODEL ?? "",
};
