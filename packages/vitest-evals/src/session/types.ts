import type { ErrorSummary } from "../base/errors/summarize-error.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";

/** One call of a tool. It has a `result` or an `error`, or neither when the harness gave none. */
export type ToolCallRecord = {
  /** The provider's id. Providers reuse ids, so it is not unique within a run. */
  id?: string;
  name: string;
  /** Parsed arguments, or the raw text when `metadata.invalidArguments` is set. */
  arguments?: JsonValue;
  result?: JsonValue;
  error?: ErrorSummary;
  /** ISO 8601. */
  startedAt?: string;
  /** ISO 8601. */
  finishedAt?: string;
  durationMs?: number;
  metadata?: JsonObject;
  /** `pending` is a call that never finished. Not enumerable. */
  status?: "ok" | "error" | "pending";
};

/** A call as `toolCalls()` gives it. */
export type ToolCall = ToolCallRecord &
  ({ status: "ok" } | { status: "pending" } | { status: "error"; error: ErrorSummary });

type Times = Pick<ToolCallRecord, "startedAt" | "finishedAt" | "durationMs">;

/** One entry of `session.events`. */
export type SessionEvent =
  | { type: "message"; role: MessageRole; content?: JsonValue; metadata?: JsonObject }
  | ({
      type: "tool_call";
      id: string;
      name: string;
      arguments?: JsonObject;
      metadata?: JsonObject;
    } & Times)
  | ({
      type: "tool_result";
      toolCallId: string;
      name?: string;
      content?: JsonValue;
      error?: ErrorSummary & JsonObject;
      metadata?: JsonObject;
    } & Times);

/** Who wrote a message. */
export type MessageRole = "system" | "user" | "assistant" | "tool";

/** One message of a transcript, in the same shape for every provider. */
export type NormalizedMessage = {
  role: MessageRole;
  content?: JsonValue;
  toolCalls?: ToolCallRecord[];
  metadata?: JsonObject;
};

/** The transcript of a run. */
export type NormalizedSession = {
  messages: NormalizedMessage[];
  /**
   * `events`: the same as one flat list, not enumerable. As an index signature it is typed as there
   * when it is read, yet need not be written by whoever builds a session.
   */
  [events: `events${string}`]: SessionEvent[];
  provider?: string;
  model?: string;
  metadata?: JsonObject;
};

/** What a run consumed. A count that is not known is absent, never 0. */
export type UsageSummary = {
  provider?: string;
  model?: string;
  /** Includes cached tokens. */
  inputTokens?: number;
  /** Includes reasoning tokens. */
  outputTokens?: number;
  reasoningTokens?: number;
  totalTokens?: number;
  toolCalls?: number;
  retries?: number;
  /** Home of `cachedInputTokens`, `costUsd` and anything specific to a provider. */
  metadata?: JsonObject;
};

/** How long a run took. */
export type TimingSummary = { totalMs?: number; metadata?: JsonObject };

/** One execution of the app. Everything but `output` is JSON-safe. */
export type HarnessRun<TOutput = unknown> = {
  /** The app's answer, exactly as the harness returned it. */
  output?: TOutput;
  session: NormalizedSession;
  usage: UsageSummary;
  timings?: TimingSummary;
  artifacts?: JsonObject;
  traces?: Trace[];
  /** Problems that the run survived. They show in reports and do not fail the case. */
  errors: JsonObject[];
};

/** One timed step of a run. */
export type Span = {
  name: string;
  id?: string;
  traceId?: string;
  parentId?: string;
  kind?: "run" | "agent" | "model" | "tool" | "guardrail" | "handoff" | "custom";
  status?: "ok" | "error";
  error?: ErrorSummary & JsonObject;
  attributes?: JsonObject;
  events?: { name: string; timestamp?: string; attributes?: JsonObject }[];
  startedAt?: string;
  finishedAt?: string;
  durationMs?: number;
};

/** The spans of one piece of work. */
export type Trace = {
  spans: Span[];
  id?: string;
  name?: string;
  startedAt?: string;
  finishedAt?: string;
  durationMs?: number;
  metadata?: JsonObject;
};
