import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import type { FrameworkError } from "../base/errors/framework-error.ts";
import type { JsonValue } from "../base/json/types.ts";
import type { ModelCall, Reading } from "../providers/model-call.ts";
import type { HarnessRun, ToolCallRecord, UsageSummary } from "../session/types.ts";
import type { TraceHints } from "./own-trace.ts";
import type { HarnessResult } from "./types.ts";

/** What names a case on any machine and in any order. */
export type CaseId = {
  /** Relative to the project's root. */
  file: string;
  titles: string[];
  /** Counts earlier cases with the same titles; absent for the first. */
  duplicate?: number;
};

/** What one run did with one recording. */
export type RecordingUse = {
  /** Relative to the project's root. */
  path: string;
  /** Absent for an HTTP request. */
  tool?: string;
  replayed: number;
  recorded: number;
  /** Of the results recorded, to notice cases that overwrite each other. */
  digest?: string;
};

/** Counts the repeats of one call, and is told when no more will come. */
export interface RepeatCounter {
  close(complete: boolean): void;
}

/** One HTTP request of a run. It is noted when it starts, and filled in when it ends. */
export interface RequestRecord {
  replayed: boolean;
  usage?: UsageSummary;
  /** Present for a model call. */
  call?: ModelCall;
  reading?: Reading;
  /** Made inside a tool, as by a sub-agent. */
  isInTool?: boolean;
}

/** The HTTP layer of a suite that replays, paces or prices its requests. */
export interface CaseNetwork {
  readonly isRecording: boolean;
  /** Whether a run's model calls make its transcript, where the harness gives none. */
  readonly makesTranscripts?: boolean;
  /** Tells the user once, at the end of the run. */
  warn?(message: string): void;
  /** Called before each run and judge. */
  prepare(): void;
  /** A view of a dispatcher that this layer sees through. */
  intercept<T>(dispatcher: T): T;
}

/** What all the runs of one attempt at a case share. */
export interface CaseScope {
  readonly id: CaseId | undefined;
  /** Whether another case of its file has the same titles. */
  readonly sharesTitle?: boolean;
  /** Of the attempt's first `run()`. */
  input?: JsonValue;
  readonly trial: number;
  readonly signal: AbortSignal | undefined;
  readonly recordings: RecordingUse[];
  /** Secrets seen in the case's tool results and credentials, to be recognised wherever they go. */
  readonly secrets: Set<string>;
  network?: CaseNetwork;
  /** The suite's. `judges` knows what it is. */
  readonly judgeHarness?: unknown;
  /** Told what each judge's model calls used. */
  onJudgeUsage?(name: string, usage: UsageSummary, requests: readonly RequestRecord[]): void;
}

/**
 * The run in progress. Scopes nest: the outermost spans an attempt at a case, each `run()` or
 * judge has one inside it, and a harness that calls another harness adds one more.
 */
export class RunScope {
  readonly case: CaseScope;
  readonly parent: RunScope | undefined;
  /** Tool calls so far, in the order they started. */
  readonly calls: ToolCallRecord[] = [];
  /** The framework's own errors, kept here because an agent may swallow the exception. */
  readonly faults: FrameworkError[] = [];
  /** In the order they started, those of the scopes inside it included. */
  readonly requests: RequestRecord[] = [];
  /** What a judge's harness says that it used. */
  reportedUsage: UsageSummary[] | undefined;
  /** The transcript so far, for a run that throws or is cut off. */
  partial: (() => HarnessResult | HarnessRun) | undefined;
  /** Set by an adapter. */
  traceHints: TraceHints | undefined;
  /** By recording. */
  readonly repeats: Map<string, RepeatCounter> = new Map();
  /** How much longer the whole `run()` would have taken so far, had nothing been replayed. */
  skippedMs = 0;
  #closed = false;

  constructor(within: RunScope | CaseScope) {
    this.parent = "case" in within ? within : undefined;
    this.case = "case" in within ? within.case : within;
  }

  /** Once true, what still arrives is late and must change nothing. */
  get ended(): boolean {
    return this.#closed || (this.parent?.ended ?? this.case.signal?.aborted === true);
  }

  /** The scope of the whole attempt. */
  get root(): RunScope {
    return this.parent?.root ?? this;
  }

  /** The scope of the whole `run()`, whichever harnesses it passes through. */
  get outermostRun(): RunScope {
    return this.parent?.parent ? this.parent.outermostRun : this;
  }

  enter<T>(body: () => T, call?: CallInProgress): T {
    return storage.run({ scope: this, call }, body);
  }

  addCall(call: ToolCallRecord): void {
    if (this.ended) return;
    this.calls.push(call);
    if (this.parent?.parent) this.parent.addCall(call);
  }

  addRequest(request: RequestRecord): void {
    this.requests.push(request);
    if (this.parent?.parent) this.parent.addRequest(request);
  }

  addFault(fault: FrameworkError): void {
    if (!this.faults.includes(fault)) this.faults.push(fault);
    this.parent?.addFault(fault);
  }

  /** `complete` says that the work ran to its end, so every repeat has been seen. */
  close(complete: boolean): void {
    if (!this.ended) for (const counter of this.repeats.values()) counter.close(complete);
    this.#closed = true;
  }
}

/** The tool call that the current code runs inside. */
export interface CallInProgress {
  record: ToolCallRecord;
  /** The arguments before they were made JSON-safe. */
  args: unknown;
  /** The last request that it made failed for a passing reason, so its result is not worth keeping. */
  metFault?: boolean;
  /** Whether this call, or one around it, has replay turned on. */
  replayed: boolean;
}

type Position = { scope: RunScope; call: CallInProgress | undefined };

// Shared through the global object, so that two copies of the package see the same run. They may be
// of different versions, so the public members of `RunScope` cannot change.
const shared = globalThis as Record<symbol, AsyncLocalStorage<Position | undefined> | undefined>;
const KEY = Symbol.for("vitest-evals.run-scope.v1");
const storage = shared[KEY] ?? new AsyncLocalStorage<Position | undefined>();
shared[KEY] = storage;

export function currentScope(): RunScope | undefined {
  return storage.getStore()?.scope;
}

export function currentCall(): CallInProgress | undefined {
  return storage.getStore()?.call;
}

export function outsideAnyRun<T>(body: () => T): T {
  return storage.run(undefined, body);
}

/** The outermost scope for work that happens outside any case. */
export function detachedScope(signal?: AbortSignal, trial = 0): RunScope {
  return new RunScope({ id: undefined, trial, signal, recordings: [], secrets: new Set() });
}

/** Call when a replayed call starts, and the result when it ends. Calls that overlap count once. */
export function beginSkip({ outermostRun: run }: RunScope): (recordedMs: number) => void {
  const start = run.skippedMs;
  return (recordedMs) => {
    run.skippedMs = Math.max(run.skippedMs, start + recordedMs);
  };
}

/** Calls back once, when a scope closes or its case is cut off. */
export function onClose(scope: RunScope, callback: () => void): void {
  const { signal } = scope.case;
  const close = (): void => {
    signal?.removeEventListener("abort", close);
    if (scope.repeats.delete(key)) callback();
  };
  const key = randomUUID();
  scope.repeats.set(key, { close });
  if (signal) setMaxListeners(0, signal);
  signal?.addEventListener("abort", close);
}
