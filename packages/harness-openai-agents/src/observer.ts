import {
  Agent,
  type AgentOutputType,
  type FunctionTool,
  OpenAIChatCompletionsModel,
  Runner,
  RunResult,
  RunState,
  type StreamEvent,
  StreamedRunResult,
  type Tool,
} from "@openai/agents";
import {
  type AdapterRun,
  currentObserver,
  earlyEndError,
  type Interceptor,
  intercept,
  newInPrompt,
  stepLimitError,
  sumUsage,
} from "vitest-evals/adapter";
import type { HarnessResult, TranscriptEvent, UsageSummary } from "vitest-evals/harness";
import { watchMcpServer } from "./tool-failure.ts";
import { inputEvents, stopOf, turnEvents, usageOf } from "./translate.ts";
import { wrapTool } from "./wrap-tool.ts";

type AnyAgent = Agent<unknown, AgentOutputType>;
type State = RunState<unknown, AnyAgent>;
type Stream = StreamedRunResult<unknown, AnyAgent>;

/** One call of `Runner.run`. */
interface RunnerCall {
  input: unknown;
  /** Made inside a tool, as by an agent that is used as one. */
  nested: boolean;
  model?: string;
  instructions?: string;
  state?: State;
  stream?: Stream;
  hitMaxTurns?: boolean;
}

/** Follows every run of the SDK that the app starts during one run of the harness. */
export class Observer {
  readonly run: AdapterRun;
  /** Every agent that has had a turn. */
  readonly agents: Set<Agent> = new Set();
  /** The names of the function tools that were offered to a model. */
  readonly toolNames: Set<string> = new Set();
  readonly calledTools: Set<string> = new Set();
  /** Why each streamed answer of Chat Completions ended. */
  readonly streamedStops: string[] = [];
  readonly #calls: RunnerCall[] = [];
  readonly #wrapped = new WeakMap<Tool, FunctionTool>();

  constructor(run: AdapterRun) {
    this.run = run;
    intercept(Runner.prototype, "run", onRun);
    intercept(Agent.prototype, "getAllTools", onTools);
    intercept(Agent.prototype, "getSystemPrompt", onInstructions);
    // Asked on every turn. It is the only way to a run's state after an error of the model.
    intercept(RunState.prototype, "getToolSearchRuntimeTools", onTurn);
    // The response that the SDK puts together from such a stream does not say why it ended.
    intercept(OpenAIChatCompletionsModel.prototype, "getStreamedResponse", onChatStream);
  }

  describe(): HarnessResult {
    const events: TranscriptEvent[] = [];
    const usage: UsageSummary[] = [];
    const stops: (string | undefined)[] = [...this.streamedStops];
    for (const { input, nested, model, instructions, state } of this.#calls) {
      const result = state && new RunResult(state);
      const responses = result?.rawResponses ?? [];
      // The main agent comes last, so that its model is the one named.
      usage.splice(nested ? 0 : usage.length, 0, { model }, ...responses.map(usageOf));
      if (nested) continue;
      stops.push(...responses.map(stopOf));
      const system: TranscriptEvent = { type: "message", role: "system", content: instructions };
      events.push(
        ...newInPrompt([system, ...inputEvents(input)], events),
        ...turnEvents(responses, result?.newItems ?? []),
      );
    }
    return {
      events,
      usage: sumUsage(usage),
      errors: [...stops.flatMap((stop) => earlyEndError(stop) ?? []), ...this.#stopErrors()],
    };
  }

  /** Waits for the app's streams, which fail only through `completed`. */
  async finishStreams(): Promise<void> {
    const streams = this.#calls.flatMap(({ stream, nested }) => (stream && !nested ? stream : []));
    await Promise.allSettled(streams.map(({ completed }) => completed));
    // Another run after a failed one is the app recovering.
    await this.#latest()?.stream?.completed;
  }

  async startCall(
    runner: Runner,
    [agent, input, options]: unknown[],
    proceed: (...args: unknown[]) => unknown,
  ): Promise<unknown> {
    const call = this.#callFor(input);
    call.model ??= [(agent as Agent).model, runner.config.model].find(
      (model) => model && typeof model === "string",
    ) as string | undefined;
    const given = options as { signal?: AbortSignal } | undefined;
    const noteFailure = (error: unknown): void => {
      call.hitMaxTurns = (error as Error | undefined)?.name === "MaxTurnsExceededError";
    };
    try {
      const result = (await proceed(agent, input, {
        ...given,
        signal: given?.signal ?? this.run.context.signal,
      })) as RunResult<unknown, AnyAgent> | Stream;
      call.state = result.state;
      call.stream = result instanceof StreamedRunResult ? result : undefined;
      call.stream?.completed.catch(noteFailure);
      return result;
    } catch (error) {
      noteFailure(error);
      throw error;
    }
  }

  /** Notes what the SDK has just revealed about the call that began last. */
  note(facts: Pick<RunnerCall, "state" | "instructions">): void {
    const { insideTool } = this.run;
    const isTaken = facts.state && this.#calls.some(({ state }) => state === facts.state);
    const key = facts.state ? "state" : "instructions";
    const call = this.#calls.findLast((each) => each.nested === insideTool && !(key in each));
    if (call && !isTaken) Object.assign(call, facts);
  }

  wrap(agent: Agent, tools: Tool[]): Tool[] {
    this.agents.add(agent);
    for (const server of agent.mcpServers) watchMcpServer(server);
    return tools.map((tool) => {
      if (tool.type !== "function") return tool;
      const wrapped =
        this.#wrapped.get(tool) ??
        wrapTool(tool as FunctionTool, this.run, () => this.calledTools.add(tool.name));
      this.#wrapped.set(tool, wrapped);
      this.toolNames.add(tool.name);
      return wrapped;
    });
  }

  /** A run that resumes after an approval goes on with the call that was interrupted. */
  #callFor(input: unknown): RunnerCall {
    const nested = this.run.insideTool;
    const resumed = input instanceof RunState ? (input as State) : undefined;
    const earlier =
      resumed &&
      (this.#calls.find(({ state }) => state === resumed) ??
        this.#calls.findLast(
          (call) => call.nested === nested && call.state?.getInterruptions().length,
        ));
    if (earlier) return Object.assign(earlier, { state: resumed });
    const call: RunnerCall = resumed
      ? { input: new RunResult(resumed).input, nested, state: resumed }
      : { input, nested };
    this.#calls.push(call);
    return call;
  }

  #latest(): RunnerCall | undefined {
    return this.#calls.findLast(({ nested }) => !nested);
  }

  #stopErrors(): unknown[] {
    const { state, hitMaxTurns } = this.#latest() ?? {};
    if (!state) return [];
    if (hitMaxTurns) return [stepLimitError(new RunResult(state).rawResponses.length)];
    const waiting = state.getInterruptions().map(({ name }) => name);
    return waiting.length > 0
      ? [
          {
            type: "ApprovalRequired",
            message: `The run is waiting for approval of ${waiting.join(", ")}.`,
          },
        ]
      : [];
  }
}

const onRun: Interceptor<Runner> = (runner, args, proceed) =>
  currentObserver(Observer)?.startCall(runner, args, proceed) ?? proceed(...args);

const onTools: Interceptor<Agent> = async (agent, args, proceed) => {
  const tools = (await proceed(...args)) as Tool[];
  return currentObserver(Observer)?.wrap(agent, tools) ?? tools;
};

const onInstructions: Interceptor<Agent> = async (_, args, proceed) => {
  const instructions = (await proceed(...args)) as string | undefined;
  currentObserver(Observer)?.note({ instructions });
  return instructions;
};

const onChatStream: Interceptor<OpenAIChatCompletionsModel> = (_, args, proceed) => {
  const events = proceed(...args) as AsyncIterable<StreamEvent>;
  const observer = currentObserver(Observer);
  return observer && !observer.run.insideTool
    ? notingStops(events, observer.streamedStops)
    : events;
};

async function* notingStops(
  events: AsyncIterable<StreamEvent>,
  stops: string[],
): AsyncIterable<StreamEvent> {
  let stop: string | undefined;
  for await (const each of events) {
    if (each.type === "model") stop = stopOf({ providerData: each.event }) ?? stop;
    yield each;
  }
  if (stop) stops.push(stop);
}

const onTurn: Interceptor<State> = (state, args, proceed) => {
  currentObserver(Observer)?.note({ state });
  return proceed(...args);
};
