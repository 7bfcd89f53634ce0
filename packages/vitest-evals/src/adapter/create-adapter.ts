import type { MaybePromise } from "../base/async/maybe-promise.ts";
import { checkOptions, is, type OptionRule, oneOf } from "../base/errors/check-options.ts";
import { FrameworkError } from "../base/errors/framework-error.ts";
import { definedFields, isRecord } from "../base/json/records.ts";
import { createHarness } from "../harness/create-harness.ts";
import type { TraceHints } from "../harness/own-trace.ts";
import { currentScope, type RunScope } from "../harness/run-scope.ts";
import type { CallableHarness, HarnessContext, HarnessResult } from "../harness/types.ts";
import { configOf } from "../replay/settings.ts";
import { isHarnessRun } from "../session/messages.ts";
import type { HarnessRun } from "../session/types.ts";
import { AdapterRun, type ToolReplayOptions } from "./adapter-run.ts";

/** An object, or a function that makes one for each run. */
export type AgentSource<TAgent, TInput, TMetadata> =
  TAgent | ((args: { input: TInput; context: HarnessContext<TMetadata> }) => MaybePromise<TAgent>);

/** The output of an app that returns `{ output }`, a full run, or the output itself. */
export type ReturnedOutput<TResult> = TResult extends { output: infer TOutput }
  ? TOutput
  : TResult extends { session: unknown; output?: infer TOutput }
    ? TOutput
    : TResult;

/** What the `output` option is called with. */
export interface OutputArgs<TResult, TInput, TMetadata> {
  result: TResult;
  input: TInput;
  context: HarnessContext<TMetadata>;
}

/** The options that every adapter takes. */
export interface AdapterOptions {
  name?: string;
  agent?: unknown;
  run?: (args: never) => unknown;
  output?: (args: never) => unknown;
  toolReplay?: ToolReplayOptions;
}

/** What came of running the app. */
export interface Driven {
  /** What the app returned. The `output` selector gets it. */
  result: unknown;
  /** The SDK's own answer, when `result` is the SDK's or says nothing itself. */
  answer?: () => unknown;
}

/** What makes one SDK's adapter differ from the others. */
interface AdapterDefinition<TInput, TMetadata> {
  /** The name of the adapter's function, for messages. */
  label: string;
  defaultName: string;
  /** What the trace of a run without spans says. */
  trace?: Omit<TraceHints, "source">;
  /** Rules for the options beyond the common ones. */
  rules: Record<string, OptionRule>;
  drive(run: AdapterRun<TInput, TMetadata>, agent: unknown): Promise<Driven>;
}

const COMMON_RULES: Record<keyof AdapterOptions, OptionRule> = {
  name: is.text,
  agent: oneOf(is.object, is.function),
  run: is.function,
  output: is.function,
  toolReplay: is.object,
};

/** Makes a harness for an SDK. The adapter only wraps tools and translates the SDK's result. */
export function createAdapter<TInput, TOutput, TMetadata>(
  options: AdapterOptions,
  { label, defaultName, rules, trace, drive }: AdapterDefinition<TInput, TMetadata>,
): CallableHarness<TInput, TOutput, TMetadata> {
  checkOptions(label, options, { ...COMMON_RULES, ...rules });
  if (!options.agent && !options.run)
    throw new FrameworkError("EvalConfigError", `${label}: give it agent or run`);
  const { toolReplay = {} } = options;
  for (const [name, policy] of Object.entries(toolReplay)) configOf(name, policy);

  return createHarness<TInput, TOutput, TMetadata>({
    name: options.name ?? defaultName,
    async run({ input, ...context }) {
      const run = new AdapterRun(input, context, toolReplay);
      (currentScope() as RunScope).traceHints = { source: `harness-${defaultName}`, ...trace };
      const agent = await fromSource(options.agent, run);
      const driven = await drive(run, agent);
      // Some SDKs resolve as usual when they are aborted.
      context.signal?.throwIfAborted();
      const { result } = driven;
      const output = (await (options.output
        ? options.output({ result, input, context } as never)
        : outputOf(driven))) as TOutput;
      if (!driven.answer && isHarnessRun(result))
        return { ...result, output } as HarnessRun<TOutput>;
      const observed = run.soFar(output);
      run.checkNothingBypassed(observed);
      const returned = !driven.answer && isRecord(result) && "output" in result ? result : {};
      return withReturned(observed, returned) as HarnessResult<TOutput>;
    },
  });
}

/** The object that an option gives for one run. */
export function fromSource<T>(
  source: AgentSource<T, never, never>,
  { input, context }: AdapterRun,
): MaybePromise<T> {
  return typeof source === "function"
    ? (source as (args: object) => MaybePromise<T>)({ input, context })
    : source;
}

function outputOf({ result, answer }: Driven): unknown {
  if (answer) return answer();
  return isRecord(result) && ("output" in result || isHarnessRun(result)) ? result.output : result;
}

/** Adds what the app returned beside its `output`. */
function withReturned(
  observed: HarnessResult,
  { metrics, usage = metrics, artifacts, metadata, traces, errors }: Record<string, unknown>,
): HarnessResult {
  return {
    ...observed,
    usage: { ...observed.usage, ...(isRecord(usage) && definedFields(usage)) },
    artifacts: isRecord(artifacts) ? artifacts : undefined,
    metadata: isRecord(metadata) ? metadata : undefined,
    traces: Array.isArray(traces) ? traces : undefined,
    errors: [...(observed.errors ?? []), ...(Array.isArray(errors) ? errors : [])],
  };
}
