export { fromAnthropicMessages } from "../session/from-anthropic-messages.ts";
export type { TranscriptEvent } from "../session/from-events.ts";
export { fromOpenAIMessages } from "../session/from-openai-messages.ts";
export {
  assistantMessages,
  messagesByRole,
  type SessionSource,
  systemMessages,
  toolCalls,
  toolMessages,
  userMessages,
} from "../session/messages.ts";
export { toJsonValue } from "../session/to-json-value.ts";
export type * from "../session/types.ts";
export { type CreateHarnessOptions, createHarness, type HarnessRunArgs } from "./create-harness.ts";
export { normalizeHarnessRun } from "./normalize-harness-run.ts";
export { attachHarnessRunToError, getHarnessRunFromError } from "./partial-run.ts";
export type * from "./types.ts";
