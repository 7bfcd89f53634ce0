import type { MaybePromise } from "../base/async/maybe-promise.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";

/** Whether calls go live, and whether their results are kept. */
export type ReplayMode = "off" | "auto" | "strict" | "record";

/** A tool's own error, as a recording keeps it. */
export type RecordedError = {
  message: string;
  type?: string;
  code?: string | number;
  status?: number;
  statusCode?: number;
};

/** What one call gave. */
export type RecordedOutcome = {
  /** The result; for a stream, its last chunk. */
  output?: JsonValue;
  error?: RecordedError;
  /** Everything that a streaming tool yielded. */
  chunks?: JsonValue[];
  /** What a streaming tool's generator returned. */
  returned?: JsonValue;
};

/** The recording of one call. */
export type ToolRecording<TArgs = JsonValue, TResult = JsonValue> = Omit<
  RecordedOutcome,
  "output"
> & {
  /** The result; for a stream, its last chunk. */
  output?: TResult;
  writtenAt: string;
  /** How long the call took. Absent for one that was instant. */
  durationMs?: number;
  toolName: string;
  /** What the key was made from: the arguments, or the result of `key`. */
  input: TArgs;
  metadata?: JsonObject;
};

/** How one tool is recorded. */
export interface ToolReplayConfig<TArgs = unknown, TContext = unknown> {
  /** The part of a call that identifies it. Defaults to all of its arguments. */
  key?(args: TArgs, context: TContext): unknown;
  /** Changes a copy of the recording before it is written. The live result is not affected. */
  sanitize?(recording: ToolRecording): MaybePromise<ToolRecording | undefined>;
  /** Change it to leave every older recording of the tool behind. */
  version?: string | number;
  /** `"case"` keeps recordings per case and trial, for tools with state. */
  scope?: "shared" | "case";
  /** Return false to keep a result out of the recordings. */
  shouldRecord?(recording: ToolRecording): MaybePromise<boolean>;
}

/** `true` for the defaults, `false` for no replay. */
export type ToolReplayPolicy<TArgs = unknown, TContext = unknown> =
  boolean | ToolReplayConfig<TArgs, TContext>;

/** What a tool call carries as `metadata.replay`. */
export type ReplayMetadata = {
  status: "recorded" | "replayed";
  /** Relative to the project's root. */
  recordingPath: string;
  cacheKey: string;
  /** The replayed result has a placeholder where the live one had a secret. */
  redacted?: boolean;
};
