export { type PiAiJudgeHarnessOptions, piAiJudgeHarness } from "./judge-harness.ts";
export { type PiAiApp, piAiHarness } from "./pi-ai-harness.ts";
export type * from "./types.ts";
