import { currentCall, currentScope, type RunScope } from "../harness/run-scope.ts";
import type { HarnessContext, HarnessResult } from "../harness/types.ts";
import { callTool, returnsDirectly } from "../replay/call-tool.ts";
import { configOf } from "../replay/settings.ts";
import type { ToolReplayPolicy } from "../replay/types.ts";
import { hint } from "../session/check-options.ts";
import { FrameworkError } from "../session/framework-error.ts";
import type { ToolCallRecord } from "../session/types.ts";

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
}

const runsByScope = new WeakMap<RunScope, AdapterRun>();

/** What an adapter can do during one run of its harness. */
export class AdapterRun<TInput = unknown, TMetadata = unknown> {
  readonly input: TInput;
  readonly context: HarnessContext<TMetadata>;
  readonly #scope: RunScope;
  readonly #toolReplay: ToolReplayOptions;
  readonly #calls: ToolCallRecord[] = [];
  #describe: () => HarnessResult = () => ({});

  /** The run that the calling code belongs to, for an SDK's global hooks. */
  static current(): AdapterRun | undefined {
    const scope = currentScope();
    return scope && runsByScope.get(scope);
  }

  constructor(input: TInput, context: HarnessContext<TMetadata>, toolReplay: ToolReplayOptions) {
    this.input = input;
    this.context = context;
    this.#scope = currentScope() as RunScope;
    this.#toolReplay = toolReplay;
    this.#scope.partial = () => this.soFar();
    runsByScope.set(this.#scope, this);
  }

  /** Whether the calling code runs inside a tool, as a sub-agent does. */
  get insideTool(): boolean {
    return currentCall() !== undefined;
  }

  /** Sets how to get the transcript and usage. It is asked at any moment, also after a failure. */
  describeWith(describe: () => HarnessResult): void {
    this.#describe = describe;
  }

  /** The SDK's account of the run, completed with what the wrapped tools saw. */
  soFar(): HarnessResult {
    const described = this.#describe();
    return this.#calls.length > 0 ? { ...described, toolCalls: this.#calls } : described;
  }

  /** Refuses a `toolReplay` entry that is none of the tools which can be replayed. */
  checkToolNames(names: readonly string[]): void {
    for (const [name, policy] of Object.entries(this.#toolReplay)) {
      if (policy === undefined || names.includes(name)) continue;
      throw new FrameworkError(
        "EvalConfigError",
        `toolReplay: "${name}" is not a tool that runs locally${hint(name, names)}`,
        {
          tools: names.join(", ") || "none",
        },
      );
    }
  }

  /** Calls a tool through replay. It answers as the tool does: with a value, promise or stream. */
  callTool({ name, fn, ...call }: AdapterToolCall): unknown {
    this.context.signal?.throwIfAborted();
    const policy = Object.hasOwn(this.#toolReplay, name) ? this.#toolReplay[name] : undefined;
    return callTool(this.#scope, {
      ...call,
      toolName: name,
      config: configOf(name, policy),
      direct: returnsDirectly(fn),
      onTracked: (record) => this.#calls.push(record),
    });
  }
}
