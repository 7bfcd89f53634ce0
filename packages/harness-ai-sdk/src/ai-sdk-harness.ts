import type { ToolSet } from "ai";
import {
  type AdapterRun,
  configError,
  createAdapter,
  type Driven,
  is,
  isRecord,
} from "vitest-evals/adapter";
import type { CallableHarness, HarnessMetadata } from "vitest-evals/harness";
import { readResult } from "./read-result.ts";
import { Observer } from "./telemetry.ts";
import type {
  AiSdkApp,
  AiSdkHarnessOptions,
  AiSdkInput,
  AiSdkOutput,
  AiSdkResult,
  AiSdkRuntime,
} from "./types.ts";
import { localNames, wrapTools } from "./wrap-tools.ts";

/** The members that are looked for on an agent. */
interface AnyAgent {
  version?: string;
  tools?: ToolSet;
  settings?: object;
  run?(input: unknown, runtime: AiSdkRuntime): unknown;
  generate?(input: unknown, runtime?: AiSdkRuntime): unknown;
}

const LABEL = "aiSdkHarness";

/** Makes a harness for an app that is built on the AI SDK. */
export function aiSdkHarness<
  TInput = string,
  TOutput = never,
  TMetadata = HarnessMetadata,
  TTools extends ToolSet = ToolSet,
  TResult = never,
  TAgent extends object | AiSdkApp<TInput, TTools> = object,
>(
  options: AiSdkHarnessOptions<TInput, TOutput, TMetadata, TTools, TResult, TAgent>,
): CallableHarness<
  AiSdkInput<TInput, TResult, TAgent>,
  [TOutput] extends [never] ? AiSdkOutput<AiSdkResult<TResult, TAgent>> : TOutput,
  TMetadata
> {
  return createAdapter(options, {
    label: LABEL,
    defaultName: "ai-sdk",
    rules: { tools: is.object },
    drive: (run, agent) => drive(options as object, run, agent as AnyAgent | undefined),
  });
}

async function drive(
  options: AiSdkHarnessOptions<unknown, unknown, unknown>,
  run: AdapterRun,
  given: AnyAgent | undefined,
): Promise<Driven> {
  const { input, context } = run;
  const isSdkAgent = given?.version?.startsWith("agent-") === true;
  const tools = isSdkAgent
    ? { ...given?.tools, ...options.tools }
    : (options.tools ?? given?.tools ?? {});
  // An agent of the user's own class has no settings, and so no way to take wrapped tools.
  run.checkToolNames(isSdkAgent && !given?.settings && !options.run ? [] : localNames(tools));
  const runtime: AiSdkRuntime = { tools: wrapTools(tools, run), signal: context.signal };
  const agent = given?.settings && isSdkAgent ? withTools(given, runtime.tools) : given;
  const observer = run.observe(new Observer(run));

  const start = (): unknown => {
    if (options.run) return options.run({ input, runtime, context, agent });
    if (isSdkAgent)
      return agent?.generate?.({ ...callOptions(input), abortSignal: context.signal });
    if (agent?.run) return agent.run(input, runtime);
    if (agent?.generate) return agent.generate(input, runtime);
    throw configError(
      `${LABEL}: the agent has no run or generate method`,
      "give the harness a run function that calls it",
    );
  };
  let result: unknown;
  try {
    result = await start();
  } catch (error) {
    // The promises of a failed stream reject with this, in place of the model's own error.
    if (isRecord(error) && error.name === "AI_NoOutputGeneratedError") observer.throwQuietFailure();
    throw error;
  }
  const driven = await readResult(result, observer.log);
  context.signal?.throwIfAborted();
  observer.throwQuietFailure();
  observer.log.finished = true;
  return driven;
}

/** A view of the agent with other tools. It keeps the agent's class and everything else it has. */
function withTools(agent: AnyAgent, tools: ToolSet): AnyAgent {
  return Object.create(agent, { settings: { value: { ...agent.settings, tools } } });
}

function callOptions(input: unknown): object {
  if (isRecord(input) && ("prompt" in input || "messages" in input)) return input;
  if (typeof input === "string" || Array.isArray(input)) return { prompt: input };
  throw configError(
    `${LABEL}: the SDK's agent takes text, messages, { prompt } or { messages } as input`,
    "give the harness a run function that turns your input into one of these",
  );
}
