import type { JsonObject } from "../base/json/types.ts";
import type { Times, TranscriptEvent } from "../session/from-events.ts";
import type { EventSession } from "../session/messages.ts";
import type { TraceInput } from "../session/spans.ts";
import type { HarnessRun, MessageRole, UsageSummary } from "../session/types.ts";

/** The metadata of a run whose harness declares no type for it. */
export type HarnessMetadata = Record<string, unknown>;

/** What a harness gets beside its input. */
export interface HarnessContext<TMetadata = HarnessMetadata> {
  /** From `run(input, { metadata })`. Judges get the same object. */
  metadata: TMetadata;
  /** Aborts when the test times out or the run is cancelled. */
  signal?: AbortSignal;
  artifacts: JsonObject;
  /** Keeps a JSON-safe copy of a value with the run, for reports. */
  setArtifact(name: string, value: unknown): void;
  /** Which trial of the case this is, from 0. */
  trial?: number;
}

/** Runs the app under test and describes what happened. */
export interface Harness<TInput = unknown, TOutput = unknown, TMetadata = HarnessMetadata> {
  name: string;
  run(input: TInput, context: HarnessContext<TMetadata>): Promise<HarnessRun<TOutput>>;
}

/** A harness that was made by this package. Whoever calls it may leave out any of the context. */
export interface CallableHarness<TInput = unknown, TOutput = unknown, TMetadata = HarnessMetadata>
  extends Harness<TInput, TOutput, TMetadata> {
  run(input: TInput, context?: Partial<HarnessContext<TMetadata>>): Promise<HarnessRun<TOutput>>;
  // Types are inferred from the last signature, and the one above would make the metadata optional.
  run(input: TInput, context: HarnessContext<TMetadata>): Promise<HarnessRun<TOutput>>;
}

/** A run whose session is written as a flat list. */
export type EventRun<TOutput = unknown> = Omit<HarnessRun<TOutput>, "session"> & {
  session: EventSession;
};

/** A tool call as a harness reports it. Its values need not be JSON-safe yet. */
export interface ToolCallInput {
  id?: string;
  name: string;
  arguments?: unknown;
  result?: unknown;
  error?: unknown;
  startedAt?: string | Date;
  finishedAt?: string | Date;
  durationMs?: number;
  metadata?: object;
}

/** A message as a harness reports it. Its values need not be JSON-safe yet. */
export interface MessageInput extends Times {
  /** Makes a tool's message the result of that call, with its `name` and `error`. */
  toolCallId?: string;
  name?: string;
  error?: unknown;
  role: MessageRole;
  content?: unknown;
  toolCalls?: readonly ToolCallInput[];
  metadata?: object;
}

/** Enough of the other spellings for their usage to be accepted, and written by hand. */
type ForeignCount =
  | "prompt_tokens"
  | "completion_tokens"
  | "total_tokens"
  | "input_tokens"
  | "output_tokens"
  | "promptTokens"
  | "promptTokenCount"
  | "cachedInputTokens"
  | "cacheWriteTokens"
  | "cacheRead";

/** The short way to describe a run: give what you have. */
export interface HarnessResult<TOutput = unknown> {
  output?: TOutput;
  /** Defaults to the input as a user message and the output as an assistant message. */
  messages?: readonly MessageInput[];
  /** The transcript as a flat list, in place of `messages`. */
  events?: readonly TranscriptEvent[];
  toolCalls?: readonly ToolCallInput[];
  /** Ours, or as a provider or an SDK gives it. */
  usage?: UsageSummary & Partial<Record<ForeignCount, number | null>>;
  timings?: { totalMs?: number; metadata?: object };
  artifacts?: object;
  traces?: readonly TraceInput[];
  /** Becomes `session.metadata`. */
  metadata?: object;
  errors?: readonly unknown[];
}
