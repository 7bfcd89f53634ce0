import { hint } from "../base/errors/check-options.ts";
import { configError, FrameworkError } from "../base/errors/framework-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { currentCall, currentScope, type RunScope } from "../harness/run-scope.ts";
import { earlyEndsIn } from "../harness/traffic.ts";
import type { HarnessContext, HarnessResult } from "../harness/types.ts";
import { callTool, returnsDirectly } from "../replay/call-tool.ts";
import { failedReplyOf, type ToolFailure, withFailedReply } from "../replay/failed-reply.ts";
import { toError } from "../replay/outcomes.ts";
import { configOf, replayMode } from "../replay/settings.ts";
import type { ToolReplayConfig, ToolReplayPolicy } from "../replay/types.ts";
import { fromEvents } from "../session/from-events.ts";
import type { ToolCallRecord } from "../session/types.ts";
import { framed } from "./prompt-events.ts";

/** Replay by tool name. */
export type ToolReplayOptions = Record<string, ToolReplayPolicy<never, never> | undefined>;

/** One call of a tool that an adapter has wrapped. */
export interface AdapterToolCall {
  name: string;
  id?: string;
  args: unknown;
  /** What the SDK passes beside the arguments. A replay `key` gets it. */
  context: unknown;
  /** The user's function. Only its kind is looked at. */
  fn: object;
  execute(): unknown;
  /** For an SDK whose tools report failure in their result. The call must return a promise. */
  failureIn?(result: unknown): ToolFailure | undefined;
  /** Added to the message of a replay miss. */
  missNote?: string;
}

/** Follows one run on behalf of an SDK's global hooks. */
export interface RunObserver {
  /** The transcript and usage so far. It is asked at any moment, also after a failure. */
  describe(): HarnessResult;
}

const observers = new WeakMap<RunScope, RunObserver>();

/** The observer of the run that the calling code belongs to, if it is of the given class. */
export function currentObserver<T extends RunObserver>(
  kind: new (...args: never[]) => T,
): T | undefined {
  const scope = currentScope();
  const observer = scope && observers.get(scope);
  return observer instanceof kind ? observer : undefined;
}

/** What an adapter can do during one run of its harness. */
export class AdapterRun<TInput = unknown, TMetadata = unknown> {
  readonly input: TInput;
  readonly context: HarnessContext<TMetadata>;
  readonly #scope: RunScope;
  readonly #toolReplay: ToolReplayOptions;
  readonly #calls: ToolCallRecord[] = [];

  constructor(input: TInput, context: HarnessContext<TMetadata>, toolReplay: ToolReplayOptions) {
    this.input = input;
    this.context = context;
    this.#scope = currentScope() as RunScope;
    this.#toolReplay = toolReplay;
    this.#scope.partial = () => this.soFar();
  }

  /** Whether the calling code runs inside a tool, as a sub-agent does. */
  get insideTool(): boolean {
    return currentCall() !== undefined;
  }

  /** Sets what follows the run. */
  observe<T extends RunObserver>(observer: T): T {
    observers.set(this.#scope, observer);
    return observer;
  }

  /** The SDK's account of the run, completed with what the wrapped tools saw. */
  soFar(output?: unknown): HarnessResult {
    const { events = [], ...rest } = observers.get(this.#scope)?.describe() ?? {};
    const calls = this.#calls.length > 0 ? this.#calls : undefined;
    // An SDK may not pass on why the model stopped, as in a stream, where the traffic still shows it.
    const told = new Set((rest.errors ?? []).map((error) => summarizeError(error).type));
    const untold = earlyEndsIn(this.#scope.requests).filter(({ type }) => !told.has(type));
    return {
      ...rest,
      errors: [...(rest.errors ?? []), ...untold],
      messages: fromEvents(framed(events, this.input, output)),
      toolCalls: calls,
      output,
    };
  }

  /** The names in `toolReplay` that are none of the given ones. */
  unknownTools(names: readonly string[]): string[] {
    return Object.keys(this.#toolReplay).filter(
      (name) => this.#toolReplay[name] !== undefined && !names.includes(name),
    );
  }

  /** Refuses a `toolReplay` entry that is none of the tools which can be replayed. */
  checkToolNames(names: readonly string[]): void {
    for (const name of this.unknownTools(names)) {
      throw new FrameworkError(
        "EvalConfigError",
        `toolReplay: "${name}" is not a tool that runs locally${hint(name, names)}`,
        {
          tools: names.join(", ") || "none",
        },
      );
    }
  }

  /** Refuses a run in which a tool of `toolReplay` answered without passing through its wrapper. */
  checkNothingBypassed({ messages = [] }: HarnessResult): void {
    if (replayMode() === "off") return;
    const wrapped = new Set(this.#scope.calls.map(({ name }) => name));
    const bypassed = messages
      .flatMap((message) => message.toolCalls ?? [])
      .find(
        ({ name, result }) => result !== undefined && !wrapped.has(name) && this.#configOf(name),
      );
    if (!bypassed) return;
    throw configError(
      `toolReplay: ${bypassed.name} ran live, because the app did not use the harness's copy of it`,
      "pass runtime.tools to the SDK, or wrap the tool with replayable() where it is defined",
    );
  }

  /** Calls a tool through replay. It answers as the tool does: with a value, promise or stream. */
  callTool({ name, fn, failureIn, ...call }: AdapterToolCall): unknown {
    this.context.signal?.throwIfAborted();
    const answer = callTool(this.#scope, {
      ...call,
      execute: failureIn
        ? async () => throwIfFailed(await call.execute(), failureIn)
        : call.execute,
      toolName: name,
      config: this.#configOf(name),
      direct: failureIn ? false : returnsDirectly(fn),
      onTracked: (record) => this.#calls.push(record),
    });
    return failureIn ? (answer as Promise<unknown>).catch(replyOrThrow) : answer;
  }

  #configOf(name: string): ToolReplayConfig | undefined {
    return Object.hasOwn(this.#toolReplay, name)
      ? configOf(name, this.#toolReplay[name])
      : undefined;
  }
}

function throwIfFailed(reply: unknown, failureIn: Required<AdapterToolCall>["failureIn"]): unknown {
  const failure = failureIn(reply);
  if (!failure) return reply;
  const { hidden, ...error } = failure;
  throw withFailedReply(toError(error), { reply, hidden });
}

function replyOrThrow(error: unknown): unknown {
  const failed = failedReplyOf(error);
  if (!failed) throw error;
  return failed.reply;
}
