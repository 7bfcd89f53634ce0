import type {
  Agent,
  AgentInputItem,
  AgentOutputType,
  NonStreamRunOptions,
  RunContext,
  Runner,
  RunResult,
} from "@openai/agents";
import type { AgentSource, OutputArgs, ReturnedOutput } from "vitest-evals/adapter";
import type { HarnessContext, HarnessMetadata } from "vitest-evals/harness";
import type { ToolReplayPolicy } from "vitest-evals/replay";

/** The SDK's `Agent`, whatever its context and output types. */
export interface OpenAIAgent {
  name: string;
  outputType: AgentOutputType;
}

/** What `Runner.run` takes as its third argument. */
export type OpenAIAgentsRunOptions = Omit<NonStreamRunOptions<unknown>, "stream"> & {
  stream?: boolean;
};

/** What the `run` option is called with. */
export interface OpenAIAgentsRunArgs<
  TInput = string,
  TAgent = OpenAIAgent,
  TMetadata = HarnessMetadata,
> {
  agent: TAgent;
  runner: Runner;
  input: TInput;
  /** The `runOptions` option with the run's `signal`. Pass it on to the runner. */
  runOptions: Omit<OpenAIAgentsRunOptions, "stream">;
  context: HarnessContext<TMetadata>;
}

/** What the app returns: from `run` if there is one, else the SDK's result. */
export type OpenAIAgentsResult<TResult, TAgent extends OpenAIAgent> = [TResult] extends [never]
  ? RunResult<unknown, Agent<unknown, TAgent["outputType"]>>
  : Awaited<TResult>;

/** The output when there is no `output` selector. */
export type OpenAIAgentsOutput<TResult, TAgent extends OpenAIAgent> = [TResult] extends [never]
  ? Exclude<OpenAIAgentsResult<never, TAgent>["finalOutput"], undefined>
  : Awaited<TResult> extends { newItems: unknown; finalOutput?: infer TFinal }
    ? Exclude<TFinal, undefined>
    : ReturnedOutput<Awaited<TResult>>;

/** The harness's input: that of `run` if there is one, else what the runner takes. */
export type OpenAIAgentsInput<TInput, TResult> = [TResult] extends [never]
  ? string | AgentInputItem[]
  : TInput;

/** Options of `openaiAgentsHarness`. */
export interface OpenAIAgentsHarnessOptions<
  TInput = string,
  TOutput = unknown,
  TMetadata = HarnessMetadata,
  TAgent extends OpenAIAgent = OpenAIAgent,
  TResult = never,
> {
  /** Default `"openai-agents"`. */
  name?: string;
  /** The agent, or a function that makes one for each run. */
  agent?: AgentSource<TAgent, TInput, TMetadata>;
  /** Defaults to a runner that exports no traces. */
  runner?: AgentSource<Runner, TInput, TMetadata>;
  /** Such as `maxTurns`, `context` or `stream`. */
  runOptions?: AgentSource<OpenAIAgentsRunOptions, TInput, TMetadata>;
  /** Your own entry point, in place of `runner.run(agent, input, runOptions)`. */
  run?(args: OpenAIAgentsRunArgs<TInput, TAgent, TMetadata>): TResult;
  /** Picks the output from what the app returned. */
  output?(
    args: OutputArgs<NoInfer<OpenAIAgentsResult<TResult, TAgent>>, TInput, TMetadata>,
  ): TOutput | PromiseLike<TOutput>;
  /** The function tools and MCP tools to record and replay, by name. */
  toolReplay?: Record<string, ToolReplayPolicy<Record<string, unknown>, RunContext> | undefined>;
}
