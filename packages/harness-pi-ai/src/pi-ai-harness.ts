import type { AssistantMessage } from "@earendil-works/pi-ai";
import {
  type AdapterRun,
  configError,
  createAdapter,
  type Driven,
  is,
  isRecord,
  oneOf,
} from "vitest-evals/adapter";
import type { CallableHarness, HarnessMetadata } from "vitest-evals/harness";
import { forkAgent } from "./fork-agent.ts";
import { isPiAgent, Observer } from "./observer.ts";
import { createRuntime } from "./runtime.ts";
import { hasFailed, textOf } from "./translate.ts";
import type {
  PiAiHarnessOptions,
  PiAiInput,
  PiAiOutput,
  PiAiResult,
  PiAiRuntime,
  PiAiToolset,
} from "./types.ts";

type Options = PiAiHarnessOptions<unknown, unknown, unknown, unknown, PiAiToolset, unknown>;

/** An app that drives itself. */
export interface PiAiApp<TInput = string, TTools = PiAiToolset> {
  toolset?: PiAiToolset;
  run?(input: TInput, runtime: PiAiRuntime<TTools>): unknown;
}

const LABEL = "piAiHarness";

/** Makes a harness for a Pi `Agent`, or for an app with a toolset. */
export function piAiHarness<
  TInput = string,
  TOutput = never,
  TMetadata = HarnessMetadata,
  TTools extends PiAiToolset = PiAiToolset,
  TAgent extends object | PiAiApp<TInput, TTools> = object,
  TResult = never,
>(
  options: PiAiHarnessOptions<TInput, TOutput, TMetadata, TAgent, TTools, TResult>,
): CallableHarness<
  PiAiInput<TInput, TResult, TAgent>,
  [TOutput] extends [never] ? PiAiOutput<PiAiResult<TResult, TAgent>> : TOutput,
  TMetadata
> {
  return createAdapter(options, {
    label: LABEL,
    defaultName: "pi-ai",
    trace: { operation: "invoke_agent", modelSpan: "pi-ai" },
    rules: { tools: oneOf(is.object, is.list) },
    drive: (run, agent) => drive(options as object, run, agent),
  });
}

async function drive(options: Options, run: AdapterRun, given: unknown): Promise<Driven> {
  const { input, context } = run;
  // A factory makes a new agent for each run, and its tools may hold on to that very object.
  const agent = isPiAgent(given) && given === options.agent ? forkAgent(given) : given;
  const app = (agent ?? {}) as PiAiApp<unknown>;
  const observer = run.observe(new Observer(run, agent));
  const toolset = options.tools ?? app.toolset ?? (isPiAgent(agent) ? agent.state.tools : {});
  const runtime = createRuntime(toolset, observer);
  const checkNames = (): void =>
    run.checkToolNames([...new Set([...Object.keys(runtime.tools), ...observer.toolNames])]);

  let result: unknown;
  if (options.run) {
    result = await options.run({ agent, input, runtime, context });
  } else if (app.run) {
    result = await app.run(input, runtime);
  } else if (isPiAgent(agent)) {
    for (const { name } of agent.state.tools) observer.toolNames.add(name);
    checkNames();
    await agent.prompt(checkInput(input));
    result = observer.answer;
  } else {
    throw configError(
      `${LABEL}: the agent is no Pi Agent and has no run method`,
      "give the harness a run function that calls it",
    );
  }
  // The agents that an app makes itself are only known by now.
  checkNames();

  // What `models.complete` resolves to.
  const isMessage = isRecord(result) && result.role === "assistant" && "stopReason" in result;
  if (isMessage && result !== observer.answer) observer.addMessage(result as AssistantMessage);
  const { answer } = observer;
  context.signal?.throwIfAborted();
  // Pi reports a failure as a message, and resolves as if nothing had happened.
  if (answer && hasFailed(answer)) throw new Error(answer.errorMessage ?? "The model failed.");
  return answer && (isMessage || result === undefined)
    ? { result, answer: () => textOf(answer) }
    : { result };
}

function checkInput(input: unknown): string {
  if (typeof input === "string" || Array.isArray(input) || (isRecord(input) && "role" in input))
    return input as string;
  throw configError(
    `${LABEL}: a Pi Agent takes text or messages as input`,
    "give the harness a run function that turns your input into one of these",
  );
}
