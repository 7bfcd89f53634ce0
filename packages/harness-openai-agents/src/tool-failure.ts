import { AsyncLocalStorage } from "node:async_hooks";
import { getCurrentSpan, type MCPServer, RunContext, tool } from "@openai/agents";
import {
  contentOf,
  type Interceptor,
  intercept,
  isRecord,
  type ToolFailure,
} from "vitest-evals/adapter";

// The SDK turns a tool's failure into an ordinary result before any wrapper can see it. These
// are the traces that it leaves.

const watched = new AsyncLocalStorage<{ failure?: ToolFailure }>();

let defaultSentence: Promise<unknown> | undefined;

/** What the default `errorFunction` answers, asked of the installed SDK. */
function probeDefaultSentence(): Promise<unknown> {
  const parameters = {
    type: "object" as const,
    properties: {},
    required: [],
    additionalProperties: false as const,
  };
  const probe = tool({
    name: "probe",
    description: "",
    parameters,
    execute: () => Promise.reject(new Error()),
  });
  return watched.run({}, () => probe.invoke(new RunContext(), "{}"));
}

/** A custom `errorFunction` makes the SDK note the error on the current span. */
const onSpanError: Interceptor<unknown> = (_, args, proceed) => {
  const { message, data } = args[0] as { message?: string; data?: { error?: string } };
  const call = watched.getStore();
  if (call && message?.includes("non-fatal")) {
    const [, type, text] = /^(\w*Error): ([\s\S]*)$/.exec(data?.error ?? "") ?? [];
    call.failure = { message: text ?? data?.error ?? message, type };
  }
  return proceed(...args);
};

/** An MCP server marks a failure with `isError`, which the SDK drops. */
const onMcpResult: Interceptor<unknown> = (_, args, proceed) => {
  const call = watched.getStore();
  const answer = proceed(...args);
  if (!call) return answer;
  return Promise.resolve(answer).then((result) => {
    if ((result as { isError?: boolean } | undefined)?.isError) {
      call.failure = {
        message: String(contentOf(isRecord(result) ? result.content : result)),
        type: "McpToolError",
      };
    }
    return result;
  });
};

export function watchMcpServer(server: MCPServer): void {
  for (const method of ["callTool", "callToolResult"]) intercept(server, method, onMcpResult);
}

/** Invokes a tool, and finds out whether its result stands for a failure. */
export async function invokeWatched(
  invoke: () => Promise<unknown>,
): Promise<{ result: unknown; failure?: ToolFailure }> {
  defaultSentence ??= probeDefaultSentence();
  const span = getCurrentSpan();
  if (span) intercept(span, "setError", onSpanError);
  const call: { failure?: ToolFailure } = {};
  const result = await watched.run(call, invoke);
  if (result !== (await defaultSentence)) return { result, failure: call.failure };
  const message =
    "The tool failed, and the SDK hid the cause. Give the tool errorFunction: null to see it.";
  return { result, failure: { message, type: "HiddenToolError", hidden: true } };
}
