import type { ModelMessage, ToolSet } from "ai";
import type { AgentSource, OutputArgs } from "vitest-evals/adapter";
import type { HarnessContext, HarnessMetadata } from "vitest-evals/harness";
import type { ToolReplayPolicy } from "vitest-evals/replay";

/** What the harness hands to your app. */
export interface AiSdkRuntime<TTools extends ToolSet = ToolSet> {
  /** The tools, wrapped for the transcript and for replay. Pass these to the SDK. */
  tools: TTools;
  /** Aborts when the test times out. Pass it to the SDK as `abortSignal`. */
  signal?: AbortSignal;
}

/** An app with an entry point that takes the runtime. */
export interface AiSdkApp<TInput = string, TTools extends ToolSet = ToolSet> {
  run?(input: TInput, runtime: AiSdkRuntime<TTools>): unknown;
  generate?(input: TInput, runtime: AiSdkRuntime<TTools>): unknown;
}

/** What the SDK's own agent, such as a `ToolLoopAgent`, takes as input. */
export type AiSdkAgentInput =
  | string
  | ModelMessage[]
  | { prompt?: string | ModelMessage[]; messages?: ModelMessage[]; options?: unknown };

type EntryPoint<TAgent> = TAgent extends { run: infer TRun }
  ? TRun
  : TAgent extends { generate: infer TGenerate }
    ? TGenerate
    : never;

/** The harness's input: that of `run` if there is one, else that of the agent. */
export type AiSdkInput<TInput, TResult, TAgent> = [TResult] extends [never]
  ? TAgent extends { version: string }
    ? AiSdkAgentInput
    : [EntryPoint<TAgent>] extends [never]
      ? TInput
      : EntryPoint<TAgent> extends (input: infer TTaken, ...rest: never[]) => unknown
        ? TTaken
        : TInput
  : TInput;

/** What the app returns: from `run` if there is one, else from the agent. */
export type AiSdkResult<TResult, TAgent> = [TResult] extends [never]
  ? [EntryPoint<TAgent>] extends [never]
    ? unknown
    : EntryPoint<TAgent> extends (...args: never[]) => infer TReturned
      ? Awaited<TReturned>
      : unknown
  : Awaited<TResult>;

type ToolsOf<TTools extends ToolSet, TAgent> = string extends keyof TTools
  ? TAgent extends { tools: infer TOwn extends ToolSet }
    ? TOwn
    : TTools
  : TTools;

type ArgsOf<TTool> = TTool extends { execute?: (args: infer TArgs, ...rest: never[]) => unknown }
  ? TArgs
  : unknown;

/** What the SDK passes to a tool beside its arguments. */
export type AiSdkToolContext = {
  toolCallId: string;
  messages: unknown[];
  abortSignal?: AbortSignal;
};

/** Replay by tool name. */
export type AiSdkToolReplay<TTools extends ToolSet = ToolSet> = {
  [Name in keyof TTools]?: ToolReplayPolicy<ArgsOf<TTools[Name]>, AiSdkToolContext>;
};

/** The output taken from what the app returned, when there is no `output` selector. */
export type AiSdkOutput<TResult> = TResult extends { object: infer TObject; usage: unknown }
  ? Awaited<TObject>
  : TResult extends { output: infer TOutput }
    ? TextIfUnknown<Awaited<TOutput>, TResult>
    : TResult extends { session: unknown; output?: infer TOutput }
      ? TOutput
      : keyof TResult extends "text" | "object"
        ? [keyof TResult] extends [never]
          ? TResult
          : TResult[keyof TResult]
        : TResult;

/** Without a structured output, the SDK types `output` as `any` or `never`; it is then the text. */
type TextIfUnknown<TOutput, TResult> = TResult extends { steps: unknown }
  ? unknown extends TOutput
    ? string
    : [TOutput] extends [never]
      ? string
      : TOutput
  : TOutput;

/** What the `run` option is called with. */
export interface AiSdkRunArgs<
  TInput = string,
  TAgent = unknown,
  TTools extends ToolSet = ToolSet,
  TMetadata = HarnessMetadata,
> {
  input: TInput;
  runtime: AiSdkRuntime<TTools>;
  context: HarnessContext<TMetadata>;
  /** The `agent` option, if given. An agent of the SDK comes with its tools wrapped. */
  agent: TAgent;
}

/** Options of `aiSdkHarness`. Give `run`, `agent` or both. */
export interface AiSdkHarnessOptions<
  TInput = string,
  TOutput = unknown,
  TMetadata = HarnessMetadata,
  TTools extends ToolSet = ToolSet,
  TResult = unknown,
  TAgent = unknown,
> {
  /** Default `"ai-sdk"`. */
  name?: string;
  /** The tools that your app reads from `runtime.tools`. Defaults to the agent's own. */
  tools?: TTools;
  /** Your app or the SDK's agent, or a function that makes one for each run. */
  agent?: AgentSource<TAgent, TInput, TMetadata>;
  /** Runs your app. Return the SDK's result, or `{ output }`. */
  run?(args: AiSdkRunArgs<TInput, TAgent, TTools, TMetadata>): TResult;
  /** Picks the output from what the app returned. */
  output?(
    args: OutputArgs<NoInfer<AiSdkResult<TResult, TAgent>>, TInput, TMetadata>,
  ): TOutput | PromiseLike<TOutput>;
  /** The tools to record and replay. */
  toolReplay?: NoInfer<AiSdkToolReplay<ToolsOf<TTools, TAgent>>>;
}

/** The AI SDK's tools by name. */
export type AiSdkToolset<_TInput = unknown> = ToolSet;
