export { type PiAiApp, piAiHarness } from "./pi-ai-harness.ts";
export type * from "./types.ts";
