import { join } from "node:path";
import { andThen, isPromiseLike, type MaybePromise } from "../base/async/maybe-promise.ts";
import { configError, FrameworkError, isFrameworkError } from "../base/errors/framework-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { canonicalJson } from "../base/json/canonical-json.ts";
import { findLoss, toJsonObject, toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonObject } from "../base/json/types.ts";
import type { RunScope } from "../harness/run-scope.ts";
import { type Ending, watchCall } from "../harness/watch-call.ts";
import { hiddenIn, type Redactor, redactorFor, withKnownSecrets } from "../redact/redact.ts";
import { failedReplyOf } from "./failed-reply.ts";
import { folderFor, hashOf } from "./keys.ts";
import { type MissedCall, replayMiss } from "./miss.ts";
import { playOutcome, toOutcome } from "./outcomes.ts";
import { isPassingFault } from "./passing-fault.ts";
import { Playback, Recorder } from "./sequence.ts";
import { recordingsDir, replayMode } from "./settings.ts";
import { RECORDING_FORMAT } from "./store.ts";
import { outcomesOf, readToolFile, TOOL_FILES } from "./tool-file.ts";
import type {
  RecordedOutcome,
  ReplayMetadata,
  ReplayMode,
  ToolRecording,
  ToolReplayConfig,
} from "./types.ts";

/** A call that replay may answer. */
export interface ReplayCall {
  toolName: string;
  args: unknown;
  context: unknown;
  config: ToolReplayConfig;
  execute(): unknown;
  /** Told when the call has been replayed or recorded. */
  onReplay(metadata: ReplayMetadata): void;
  /** Whether the function gives its result without a promise, where its declaration shows that. */
  direct?: boolean;
  /** Added to the message of a miss. */
  missNote?: string;
}

type KeyedCall = MissedCall & { cacheKey: string };

/**
 * The one implementation of tool replay. It answers like the tool would: with a value, a promise
 * or a stream.
 */
export function replayCall(scope: RunScope, call: ReplayCall): unknown {
  const mode = guarded(scope, call, "mode", replayMode);
  if (mode === "off") return call.execute();

  const { key } = call.config;
  const keyInput = key
    ? guarded(scope, call, "key", () => key(call.args, call.context))
    : call.args;
  return andThen(keyInput, (input) => {
    const keyed = guarded(scope, call, "key", () => keyCall(scope, call, input));
    const sequence = guarded(scope, call, "store", () => sequenceFor(scope, call, keyed, mode));
    const report = (status: ReplayMetadata["status"]): void =>
      call.onReplay({ status, recordingPath: sequence.use.path, cacheKey: keyed.cacheKey });

    if ("reserve" in sequence) return record(scope, call, keyed, sequence, report);
    report("replayed");
    const outcome = sequence.next();
    return (call.direct ?? sequence.direct)
      ? playOutcome(outcome)
      : Promise.resolve(outcome).then(playOutcome);
  });
}

/** `direct` says that the recorded function gave its result without a promise. */
type Sequence = (Playback<RecordedOutcome> & { direct: boolean }) | Recorder<ToolRecording>;

function sequenceFor(
  scope: RunScope,
  call: ReplayCall,
  keyed: KeyedCall,
  mode: ReplayMode,
): Sequence {
  const owner = call.config.scope === "case" ? scope.root : scope.outermostRun;
  const target = { path: keyed.path, tool: call.toolName };
  const open = (): Sequence => {
    const file = mode === "record" ? undefined : readToolFile(keyed.path);
    if (file)
      return Object.assign(new Playback(owner, target, outcomesOf(file)), {
        direct: file.metadata?.direct === true,
      });
    if (mode === "strict") throw replayMiss(keyed, call.missNote);
    return new Recorder(owner, target, TOOL_FILES);
  };
  const id = `${mode} ${keyed.path}`;
  const sequence = (owner.repeats.get(id) as Sequence | undefined) ?? open();
  owner.repeats.set(id, sequence);
  return sequence;
}

function keyCall(scope: RunScope, { toolName, config }: ReplayCall, keyInput: unknown): KeyedCall {
  if (config.key && keyInput === undefined) throw new Error("it returned undefined");
  const input = toJsonValue(keyInput) ?? null;
  const loss = findLoss(input);
  if (loss) {
    throw configError(
      `replay of ${toolName}: the arguments hold ${loss}, so different calls would share a recording`,
      "give the tool a key that returns what identifies a call",
    );
  }
  const metadata: JsonObject = config.version === undefined ? {} : { version: config.version };
  if (config.scope === "case") {
    const { id, trial } = scope.case;
    if (!id) {
      throw new FrameworkError(
        "EvalConfigError",
        `replay of ${toolName}: scope "case" needs a case`,
        {
          fix: "call the tool from a test of describeEval",
        },
      );
    }
    metadata.case = { ...id, trial };
  }
  const cacheKey = hashOf({ toolName, input, version: null, ...metadata });
  const path = join(recordingsDir(), folderFor(toolName), `${cacheKey}.json`);
  return { toolName, input, metadata, cacheKey, path };
}

function record(
  scope: RunScope,
  call: ReplayCall,
  keyed: KeyedCall,
  recorder: Recorder<ToolRecording>,
  report: (status: "recorded") => void,
): unknown {
  const fill = recorder.reserve();
  // A replayed model passes on the placeholder where the live one passed on a secret.
  const redactedInput = scope.case.network?.isRecording
    ? redactorOf(scope).value(keyed.input)
    : keyed.input;
  const twin =
    canonicalJson(redactedInput) === canonicalJson(keyed.input)
      ? undefined
      : keyCall(scope, call, redactedInput);
  const fillTwin =
    twin && (sequenceFor(scope, call, twin, "record") as Recorder<ToolRecording>).reserve();
  return watchCall(call.execute, (ending) =>
    guarded(scope, call, "sanitize or shouldRecord", () =>
      andThen(toRecording(call.config, keyed, ending), (real) => {
        if (scope.ended) return;
        const recording = real && redactorOf(scope).value(real);
        for (const secret of hiddenIn(real, recording)) scope.case.secrets.add(secret);
        fill(recording);
        fillTwin?.(
          recording && {
            ...recording,
            metadata: { ...recording.metadata, cacheKey: twin?.cacheKey ?? "" },
          },
        );
        if (recording) report("recorded");
      }),
    ),
  );
}

function redactorOf(scope: RunScope): Redactor {
  return withKnownSecrets(redactorFor(process.env), scope.case.secrets);
}

/** What to write for an ending, or nothing when it is not to be kept. */
function toRecording(
  config: ToolReplayConfig,
  { toolName, input, metadata, cacheKey }: KeyedCall,
  ending: Ending,
): MaybePromise<ToolRecording | undefined> {
  if (ending.type === "abandoned") return undefined;
  if (ending.type === "threw") {
    const { error } = ending;
    if (isFrameworkError(error) || isPassingFault(error) || failedReplyOf(error)?.hidden)
      return undefined;
  }
  const recording: ToolRecording = structuredClone({
    writtenAt: new Date().toISOString(),
    toolName,
    input,
    ...toOutcome(ending),
    metadata: {
      cacheKey,
      ...metadata,
      format: RECORDING_FORMAT,
      ...(ending.direct && { direct: true }),
    },
  });
  return andThen(config.shouldRecord ? config.shouldRecord(recording) : true, (keep) => {
    if (!keep) return undefined;
    return andThen(config.sanitize?.(recording), (sanitized) => {
      const json = toJsonObject(sanitized ?? recording) ?? {};
      if (json.toolName !== toolName) throw new Error("sanitize must return the whole recording");
      return json as ToolRecording;
    });
  });
}

/**
 * Runs a step of replay itself. What it throws is not the tool's error, and is noted in the scope
 * because the agent may swallow it.
 */
function guarded<T>(scope: RunScope, call: ReplayCall, step: string, body: () => T): T {
  const fail = (cause: unknown): never => {
    const fault = isFrameworkError(cause)
      ? cause
      : new FrameworkError(
          "EvalConfigError",
          `replay of ${call.toolName}: ${step} failed: ${summarizeError(cause).message}`,
        );
    scope.addFault(fault);
    throw fault;
  };
  try {
    const result = body();
    return isPromiseLike(result) ? (result.then(undefined, fail) as T) : result;
  } catch (cause) {
    return fail(cause);
  }
}
