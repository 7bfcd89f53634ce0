import { now } from "../base/async/now.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { definedFields } from "../base/json/records.ts";
import { toJsonValue } from "../base/json/to-json-value.ts";
import { type CallInProgress, currentCall, type RunScope } from "../harness/run-scope.ts";
import { type Ending, watchCall } from "../harness/watch-call.ts";
import { unfinishedError } from "../session/from-events.ts";
import type { ToolCallRecord } from "../session/types.ts";
import { type ReplayCall, replayCall } from "./replay-call.ts";
import type { ReplayMetadata, ToolReplayConfig } from "./types.ts";

/** A call of a tool, with or without replay. */
export interface ToolCall extends Omit<ReplayCall, "config" | "onReplay"> {
  id?: string;
  config?: ToolReplayConfig;
  onReplay?(metadata: ReplayMetadata): void;
  /** Told of the call's entry in the transcript, when it gets one. */
  onTracked?(record: ToolCallRecord): void;
}

/** How long each replayed call took when it was recorded. */
const recordedMs = new WeakMap<ToolCallRecord, number>();

/** Calls a tool through replay, and notes the call in the run in progress. */
export function callTool(scope: RunScope, call: ToolCall): unknown {
  const outer = currentCall();
  // What a replayed tool does inside is gone on replay, so it has no part in the transcript.
  if (outer?.replayed) return call.execute();
  // A tool that opts in at its definition, wrapped once more by an adapter, is still one call.
  if (outer?.record.name === call.toolName && call.config) {
    const inner = { ...outer, replayed: true };
    return watchCall(
      () => answer(scope, { ...call, args: outer.args }, outer.record),
      () => {},
      (step) => scope.enter(step, inner),
    );
  }

  const start = now();
  const record: ToolCallRecord = definedFields({
    id: call.id,
    name: call.toolName,
    arguments: toJsonValue(call.args),
    error: unfinishedError(),
    startedAt: new Date().toISOString(),
  });
  scope.addCall(record);
  if (!outer) call.onTracked?.(record);
  const inProgress: CallInProgress = { record, args: call.args, replayed: !!call.config };
  return watchCall(
    () => answer(scope, call, record),
    (ending) => {
      if (!scope.ended) finish(record, ending, now() - start);
    },
    (step) => scope.enter(step, inProgress),
  );
}

function answer(scope: RunScope, call: ToolCall, record: ToolCallRecord): unknown {
  const { config } = call;
  if (!config) return call.execute();
  const onReplay: ReplayCall["onReplay"] = ({ recordedMs: recorded = 0, ...replay }) => {
    record.metadata = { ...record.metadata, replay };
    recordedMs.set(record, recorded);
    call.onReplay?.(replay);
  };
  try {
    return replayCall(scope, { ...call, config, onReplay });
  } catch (error) {
    if (call.direct === false) return Promise.reject(error);
    throw error;
  }
}

function finish(record: ToolCallRecord, ending: Ending, elapsedMs: number): void {
  if (ending.type === "abandoned") return;
  if (ending.type === "threw") {
    record.error = summarizeError(ending.error);
  } else {
    delete record.error;
    record.result = (ending.chunks ? ending.chunks.at(-1) : toJsonValue(ending.value)) ?? null;
  }
  record.finishedAt = new Date().toISOString();
  record.durationMs = Math.round((elapsedMs + (recordedMs.get(record) ?? 0)) * 100) / 100;
}

/** Whether a function gives its result without a promise, where its declaration shows that. */
export function returnsDirectly(fn: object): boolean | undefined {
  const kind = (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (kind === "AsyncFunction") return false;
  return kind === "AsyncGeneratorFunction" ? true : undefined;
}
