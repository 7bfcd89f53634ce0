export { aiSdkHarness } from "./ai-sdk-harness.ts";
export { type AiSdkJudgeHarnessOptions, aiSdkJudgeHarness } from "./judge-harness.ts";
export type * from "./types.ts";
