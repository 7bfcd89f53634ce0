import type { FunctionTool } from "@openai/agents";
import type { AdapterRun, ToolFailure } from "vitest-evals/adapter";
import { invokeWatched } from "./tool-failure.ts";

type Invoke = FunctionTool["invoke"];

const MISS_NOTE =
  "a call that fails under the SDK's default errorFunction is never recorded; set errorFunction: null";

/**
 * The SDK finds a tool's argument parser and its MCP server by the identity of `invoke`. Without
 * the parser, a `needsApproval` predicate would get arguments that lack their defaults.
 */
const LOOKS_UP_BY_IDENTITY = /\b(?:prepareFunctionToolInput|getMcpToolBinding)\b/;

/** A copy of a function tool whose calls go through the run. */
export function wrapTool(
  original: FunctionTool,
  run: AdapterRun,
  onLiveCall: () => void,
): FunctionTool {
  const invoke: Invoke = async (runContext, input, details) => {
    let failure: ToolFailure | undefined;
    return run.callTool({
      name: original.name,
      id: details?.toolCall?.callId,
      args: parseArguments(input),
      context: runContext,
      fn: invoke,
      missNote: MISS_NOTE,
      failureIn: () => failure,
      async execute() {
        onLiveCall();
        const watched = await invokeWatched(() => original.invoke(runContext, input, details));
        failure = watched.failure;
        return watched.result;
      },
    }) as ReturnType<Invoke>;
  };
  function get(): Invoke {
    return LOOKS_UP_BY_IDENTITY.test(callerOf(get)) ? original.invoke : invoke;
  }
  return Object.create(Object.getPrototypeOf(original), {
    ...Object.getOwnPropertyDescriptors(original),
    invoke: { get, enumerable: true },
  });
}

function parseArguments(input: string): unknown {
  try {
    return JSON.parse(input || "{}");
  } catch {
    return input;
  }
}

function callerOf(callee: () => unknown): string {
  const { stackTraceLimit } = Error;
  const trace = { stack: "" };
  Error.stackTraceLimit = 1;
  Error.captureStackTrace(trace, callee);
  Error.stackTraceLimit = stackTraceLimit;
  return trace.stack;
}
