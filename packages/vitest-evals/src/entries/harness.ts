import "./wire.ts";

export type { ErrorSummary } from "../base/errors/summarize-error.ts";
export { toJsonValue } from "../base/json/to-json-value.ts";
export type * from "../base/json/types.ts";
export type * from "../compat/harness-names.ts";
export {
  createFailedHarnessRun,
  normalizeContent,
  normalizeMetadata,
  normalizeRecord,
  serializeError,
} from "../compat/helpers.ts";
export {
  type ConversationAgent,
  type ConversationHarnessOptions,
  type ConversationInput,
  conversationHarness,
} from "../conversation/conversation-harness.ts";
export {
  type CreateHarnessOptions,
  createHarness,
  type HarnessRunArgs,
} from "../harness/create-harness.ts";
export { fromOtelSpans } from "../harness/from-otel-spans.ts";
export { messagesToTranscriptEvents } from "../harness/messages-to-events.ts";
export { normalizeHarnessRun } from "../harness/normalize-harness-run.ts";
export { attachHarnessRunToError, getHarnessRunFromError } from "../harness/partial-run.ts";
export type * from "../harness/types.ts";
export { fromAnthropicMessages } from "../providers/importers/from-anthropic-messages.ts";
export { fromOpenAIMessages } from "../providers/importers/from-openai-messages.ts";
export type { TranscriptEvent } from "../session/from-events.ts";
export {
  assistantMessages,
  type EventSession,
  isHarnessRun,
  isSession as isNormalizedSession,
  type ListedMessage,
  latestAssistantMessageContent,
  messagesByRole,
  type SessionSource,
  systemMessages,
  toolCalls,
  toolMessages,
  userMessages,
} from "../session/messages.ts";
export {
  failedSpans,
  normalizeSpanError,
  type SpanInput,
  type SpanSource,
  spans,
  spansByKind,
  type TraceInput,
} from "../session/spans.ts";
export type * from "../session/types.ts";
