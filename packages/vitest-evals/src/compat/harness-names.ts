// The 0.x package's names for types of ours.
export type { MaybePromise } from "../base/async/maybe-promise.ts";
export type { ErrorSummary as NormalizedError } from "../base/errors/summarize-error.ts";
export type { HarnessRunArgs as CreateHarnessRunArgs } from "../harness/create-harness.ts";
export type {
  HarnessResult as HarnessResultLike,
  HarnessResult as SimpleHarnessResult,
  MessageInput as TranscriptMessageInput,
  ToolCallInput as SimpleToolCallRecord,
} from "../harness/types.ts";
export type {
  SpanInput as SimpleSpanRecord,
  TraceInput as SimpleTraceRecord,
} from "../session/spans.ts";
export type { Span as NormalizedSpan, Trace as NormalizedTrace } from "../session/types.ts";

import type { SessionEvent } from "../session/types.ts";

export type TranscriptMessageEvent = Extract<SessionEvent, { type: "message" }>;
export type TranscriptToolCallEvent = Extract<SessionEvent, { type: "tool_call" }>;
export type TranscriptToolResultEvent = Extract<SessionEvent, { type: "tool_result" }>;
export type GenAiOperationName = string;
export type JsonPrimitive = string | number | boolean | null;
