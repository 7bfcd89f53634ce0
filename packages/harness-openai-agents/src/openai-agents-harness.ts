import { Agent, Runner, RunResult, StreamedRunResult } from "@openai/agents";
import {
  type AdapterRun,
  configError,
  createAdapter,
  type Driven,
  fromSource,
  is,
  oneOf,
} from "vitest-evals/adapter";
import type { CallableHarness, HarnessMetadata } from "vitest-evals/harness";
import { checkToolNames } from "./check-tool-names.ts";
import { Observer } from "./observer.ts";
import type {
  OpenAIAgent,
  OpenAIAgentsHarnessOptions,
  OpenAIAgentsInput,
  OpenAIAgentsOutput,
} from "./types.ts";

type Options = OpenAIAgentsHarnessOptions<unknown, unknown, unknown, OpenAIAgent, unknown>;

const LABEL = "openaiAgentsHarness";
const SOURCE = oneOf(is.object, is.function);

/** Makes a harness for an agent of the OpenAI Agents SDK. */
export function openaiAgentsHarness<
  TInput = string,
  TOutput = never,
  TMetadata = HarnessMetadata,
  TAgent extends OpenAIAgent = Agent,
  TResult = never,
>(
  options: OpenAIAgentsHarnessOptions<TInput, TOutput, TMetadata, TAgent, TResult>,
): CallableHarness<
  OpenAIAgentsInput<TInput, TResult>,
  [TOutput] extends [never] ? OpenAIAgentsOutput<TResult, TAgent> : TOutput,
  TMetadata
> {
  return createAdapter(options, {
    label: LABEL,
    defaultName: "openai-agents",
    trace: { operation: "invoke_agent" },
    rules: { runner: SOURCE, runOptions: SOURCE },
    drive: (run, agent) => drive(options as object, run, agent as Agent),
  });
}

async function drive(options: Options, run: AdapterRun, agent: Agent): Promise<Driven> {
  const { input, context } = run;
  // Tools of another copy of the SDK would not be wrapped, and would go live unnoticed.
  if (!(agent instanceof Agent) && (!options.run || (agent && "getAllTools" in agent))) {
    throw configError(
      `${LABEL}: agent is not an Agent of the installed @openai/agents`,
      "pass an Agent, and install one version of the SDK only",
    );
  }
  if (!options.run) await checkToolNames(run, [agent]);
  const runner = (await fromSource(options.runner, run)) ?? new Runner({ tracingDisabled: true });
  const given = await fromSource(options.runOptions, run);
  const signals = [given?.signal, context.signal].filter((signal) => signal !== undefined);
  const runOptions = { ...given, signal: AbortSignal.any(signals) };
  const observer = run.observe(new Observer(run));

  const result = await (options.run
    ? options.run({ agent, runner, input, runOptions, context })
    : runner.run(agent, checkInput(input), runOptions as object));
  await observer.finishStreams();
  const roots = agent instanceof Agent ? [agent, ...observer.agents] : observer.agents;
  await checkToolNames(run, roots, observer);

  if (!(result instanceof RunResult || result instanceof StreamedRunResult)) return { result };
  // Reading the output of a run that has none makes the SDK log a warning.
  return {
    result,
    answer: () => (result.interruptions.length > 0 ? undefined : result.finalOutput),
  };
}

function checkInput(input: unknown): string {
  if (typeof input === "string" || Array.isArray(input)) return input as string;
  throw configError(
    `${LABEL}: the runner takes text or a list of items as input`,
    "give the harness a run function that turns your input into one of these",
  );
}
