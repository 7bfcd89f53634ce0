export { openaiAgentsHarness } from "./openai-agents-harness.ts";
export type * from "./types.ts";
