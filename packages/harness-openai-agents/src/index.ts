export { type OpenAIAgentsJudgeHarnessOptions, openaiAgentsJudgeHarness } from "./judge-harness.ts";
export { openaiAgentsHarness } from "./openai-agents-harness.ts";
export type * from "./types.ts";
