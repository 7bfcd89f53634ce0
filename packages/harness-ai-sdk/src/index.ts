export { aiSdkHarness } from "./ai-sdk-harness.ts";
export type * from "./types.ts";
