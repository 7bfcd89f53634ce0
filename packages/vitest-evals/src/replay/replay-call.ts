import { andThen, isPromiseLike, type MaybePromise } from "../base/async/maybe-promise.ts";
import { now } from "../base/async/now.ts";
import { FrameworkError, isFrameworkError } from "../base/errors/framework-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { canonicalJson } from "../base/json/canonical-json.ts";
import { definedFields } from "../base/json/records.ts";
import { toJsonObject } from "../base/json/to-json-value.ts";
import type { RunScope } from "../harness/run-scope.ts";
import { beginSkip, currentCall } from "../harness/run-scope.ts";
import { type Ending, watchCall } from "../harness/watch-call.ts";
import { hasPlaceholder, hiddenIn, REDACTED } from "../redact/placeholders.ts";
import {
  type Redactor,
  redactorFor,
  withKnownSecrets,
  withLabels,
  withSecretsRestored,
} from "../redact/redact.ts";
import { inputOf } from "./case-keys.ts";
import { failedReplyOf } from "./failed-reply.ts";
import { replayMiss } from "./miss.ts";
import { playOutcome, toOutcome } from "./outcomes.ts";
import { isPassingFault } from "./passing-fault.ts";
import type { Timed } from "./sequence.ts";
import { Playback, Recorder, timeOf } from "./sequence.ts";
import { replayMode } from "./settings.ts";
import type { ToolFile } from "./tool-file.ts";
import { outcomesOf, readToolFile, TOOL_FILES, TOOL_FORMAT } from "./tool-file.ts";
import type { KeyedCall } from "./tool-keys.ts";
import { checkKeySawArguments, keyCall } from "./tool-keys.ts";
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
  onReplay(metadata: ReplayMetadata & { recordedMs?: number }): void;
  /** Whether the function gives its result without a promise, where its declaration shows that. */
  direct?: boolean;
  /** Added to the message of a miss. */
  missNote?: string;
}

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
    if (key) guarded(scope, call, "key", () => checkKeySawArguments(call.args, input));
    const keyed = guarded(scope, call, "key", () =>
      keyCall(scope, call.toolName, call.config, input),
    );
    const sequence = guarded(scope, call, "store", () => sequenceFor(scope, call, keyed, mode));
    const report = (status: ReplayMetadata["status"], more?: object): void =>
      call.onReplay({
        status,
        recordingPath: sequence.use.path,
        cacheKey: keyed.cacheKey,
        ...more,
      });
    if ("reserve" in sequence) return record(scope, call, keyed, sequence, report);

    const { durationMs = 0, ...outcome } = withSecretsRestored(sequence.next(), process.env);
    report(
      "replayed",
      definedFields({
        recordedMs: durationMs || undefined,
        redacted: hasPlaceholder(JSON.stringify(outcome)) || undefined,
      }),
    );
    const endSkip = beginSkip(scope);
    const play = (): unknown => {
      endSkip(durationMs);
      return playOutcome(outcome);
    };
    return (call.direct ?? sequence.direct) ? play() : Promise.resolve().then(play);
  });
}

/** `direct` says that the recorded function gave its result without a promise. */
type Sequence = (Playback<Timed<RecordedOutcome>> & { direct: boolean }) | Recorder<ToolRecording>;

function sequenceFor(
  scope: RunScope,
  call: ReplayCall,
  keyed: KeyedCall,
  mode: ReplayMode,
): Sequence {
  const owner = call.config.scope === "case" ? scope.root : scope.outermostRun;
  const target = { path: keyed.path, tool: call.toolName };
  const open = (): Sequence => {
    const { file, path = "" } =
      (mode === "record" ? undefined : findRecording(scope, call, keyed)) ?? {};
    if (file) {
      const playback = new Playback(owner, { ...target, path }, outcomesOf(file));
      return Object.assign(playback, { direct: file.metadata?.direct === true });
    }
    if (mode === "strict") throw replayMiss(keyed, call.missNote);
    return new Recorder(owner, target, TOOL_FILES);
  };
  const id = `${mode} ${keyed.path}`;
  const sequence = (owner.repeats.get(id) as Sequence | undefined) ?? open();
  owner.repeats.set(id, sequence);
  return sequence;
}

function findRecording(
  scope: RunScope,
  call: ReplayCall,
  keyed: KeyedCall,
): { file: ToolFile; path: string } | undefined {
  const own = readToolFile(keyed.path);
  const found = own && { file: own, path: keyed.path };
  if (own && inputOf(own) === inputOf(keyed)) return found;
  // A secret that replay has put back may have changed since it was recorded.
  const labelled = withLabels(redactorFor(process.env)).value(keyed.input);
  const hasOnlyLabels = !JSON.stringify(labelled).includes(REDACTED);
  const twin = hasOnlyLabels
    ? [{ ...keyCall(scope, call.toolName, call.config, labelled), isOurs: () => true }]
    : [];
  for (const { path, isOurs } of [...keyed.elsewhere, ...twin]) {
    const file = readToolFile(path);
    if (file && isOurs(file)) return { file, path };
  }
  return found;
}

function record(
  scope: RunScope,
  call: ReplayCall,
  keyed: KeyedCall,
  recorder: Recorder<ToolRecording>,
  report: (status: "recorded") => void,
): unknown {
  const fill = recorder.reserve();
  const inProgress = currentCall();
  // A replayed model passes on the placeholder where the live one passed on a secret.
  const redactedInput = scope.case.network?.isRecording
    ? redactorOf(scope).value(keyed.input)
    : keyed.input;
  const twin =
    canonicalJson(redactedInput) === canonicalJson(keyed.input)
      ? undefined
      : keyCall(scope, call.toolName, call.config, redactedInput);
  const fillTwin =
    twin && (sequenceFor(scope, call, twin, "record") as Recorder<ToolRecording>).reserve();
  const start = now();
  return watchCall(call.execute, (ending) =>
    guarded(scope, call, "sanitize or shouldRecord", () =>
      andThen(
        inProgress?.metFault ? undefined : toRecording(call.config, keyed, ending, now() - start),
        (real) => {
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
        },
      ),
    ),
  );
}

function redactorOf(scope: RunScope): Redactor {
  return withLabels(withKnownSecrets(redactorFor(process.env), scope.case.secrets));
}

/** What to write for an ending, or nothing when it is not to be kept. */
function toRecording(
  config: ToolReplayConfig,
  { toolName, input, metadata, cacheKey }: KeyedCall,
  ending: Ending,
  elapsedMs: number,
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
    ...timeOf(elapsedMs),
    metadata: {
      cacheKey,
      ...metadata,
      format: TOOL_FORMAT,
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
