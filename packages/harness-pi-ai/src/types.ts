import type { AgentMessage } from "@earendil-works/pi-agent-core";
import type { AgentSource, OutputArgs, ReturnedOutput } from "vitest-evals/adapter";
import type {
  HarnessContext,
  HarnessMetadata,
  MessageInput,
  UsageSummary,
} from "vitest-evals/harness";
import type { ToolReplayPolicy } from "vitest-evals/replay";

/** What a plain tool gets beside its arguments. */
export interface PiAiToolContext extends HarnessContext<unknown> {
  input: unknown;
}

/** A function, an object with `execute(args, context)`, or one of Pi's own `AgentTool`s. */
export type PiAiTool =
  ((args: never, context: PiAiToolContext) => unknown) | { execute(...args: never[]): unknown };

/** Tools by name, or a list of Pi's own. */
export type PiAiToolset<_TInput = unknown> =
  Record<string, PiAiTool> | readonly { name: string; execute(...args: never[]): unknown }[];

type Callable<TTool> = TTool extends {
  label: string;
  execute: (id: string, args: infer TArgs, ...rest: never[]) => infer TResult;
}
  ? (args: TArgs) => Promise<Awaited<TResult>>
  : (TTool extends { execute: infer TExecute } ? TExecute : TTool) extends (
        args: infer TArgs,
        ...rest: never[]
      ) => infer TResult
    ? (args: TArgs) => Promise<Awaited<TResult>>
    : never;

/** Adds to the transcript what the harness cannot see for itself. */
export interface PiAiEvents {
  system(content: unknown, metadata?: object): void;
  user(content: unknown, metadata?: object): void;
  /** `provider`, `model` and token counts in the metadata go into the run's usage. */
  assistant(
    content: unknown,
    metadata?: Omit<UsageSummary, "metadata"> & Record<string, unknown>,
  ): void;
  tool(name: string, content?: unknown, metadata?: object): void;
  message(message: MessageInput): void;
}

/** What the harness hands to your app. */
export interface PiAiRuntime<TTools = PiAiToolset, _TInput = unknown> {
  /** The tools, wrapped for the transcript and for replay. */
  tools: TTools extends readonly unknown[]
    ? Record<string, (args?: unknown) => Promise<unknown>>
    : string extends keyof TTools
      ? Record<string, (args?: unknown) => Promise<unknown>>
      : { [Name in keyof TTools]: Callable<TTools[Name]> };
  events: PiAiEvents;
  /** Aborts when the test times out. */
  signal?: AbortSignal;
}

/** What the `run` option is called with. */
export interface PiAiRunArgs<
  TInput = string,
  TAgent = unknown,
  TTools = PiAiToolset,
  TMetadata = HarnessMetadata,
> {
  agent: TAgent;
  input: TInput;
  runtime: PiAiRuntime<TTools>;
  context: HarnessContext<TMetadata>;
}

/** The harness's input: that of `run` if there is one, else that of the agent. */
export type PiAiInput<TInput, TResult, TAgent> = [TResult] extends [never]
  ? TAgent extends { run(input: infer TTaken, ...rest: never[]): unknown }
    ? TTaken
    : TAgent extends { prompt: unknown }
      ? string | AgentMessage | AgentMessage[]
      : TInput
  : TInput;

/** What the app returns. For a Pi `Agent` that is its last message. */
export type PiAiResult<TResult, TAgent> = [TResult] extends [never]
  ? TAgent extends { run(...args: never[]): infer TReturned }
    ? Awaited<TReturned>
    : Extract<AgentMessage, { role: "assistant" }>
  : Awaited<TResult>;

/** The output when there is no `output` selector. */
// biome-ignore lint/suspicious/noConfusingVoidType: `prompt()` resolves to void
export type PiAiOutput<TResult> = TResult extends void | { role: "assistant"; stopReason: unknown }
  ? string
  : ReturnedOutput<TResult>;

/** Options of `piAiHarness`. Give `agent`, `run` or both. */
export interface PiAiHarnessOptions<
  TInput = string,
  TOutput = unknown,
  TMetadata = HarnessMetadata,
  TAgent = unknown,
  TTools = PiAiToolset,
  TResult = never,
> {
  /** Default `"pi-ai"`. */
  name?: string;
  /** A Pi `Agent`, an object with `run(input, runtime)` or a `toolset`, or a function that makes one. */
  agent?: AgentSource<TAgent, TInput, TMetadata>;
  /** The tools of `runtime.tools`, when the agent has no `toolset`. */
  tools?: TTools;
  /** Your own entry point. */
  run?(
    args: PiAiRunArgs<
      TInput,
      TAgent,
      TAgent extends { toolset: infer TOwn } ? TOwn : TTools,
      TMetadata
    >,
  ): TResult;
  /** Picks the output from what the app returned. */
  output?(
    args: OutputArgs<NoInfer<PiAiResult<TResult, TAgent>>, TInput, TMetadata>,
  ): TOutput | PromiseLike<TOutput>;
  /** The tools to record and replay, by name. */
  toolReplay?: Record<string, ToolReplayPolicy<Record<string, unknown>> | undefined>;
}
