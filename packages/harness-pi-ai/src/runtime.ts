import type { AgentTool, AgentToolResult } from "@earendil-works/pi-agent-core";
import { configError, contentOf, sumUsage } from "vitest-evals/adapter";
import { type MessageInput, toJsonValue, type UsageSummary } from "vitest-evals/harness";
import type { Observer } from "./observer.ts";
import { textOf } from "./translate.ts";
import type { PiAiEvents, PiAiRuntime, PiAiToolContext, PiAiToolset } from "./types.ts";
import { wrapAgentTool } from "./wrap-tools.ts";

type PlainFunction = (args: unknown, context: PiAiToolContext) => unknown;
type Call = (args?: unknown) => Promise<unknown>;

/** The tools and the event recorder for an app that drives itself. */
export function createRuntime(toolset: PiAiToolset, observer: Observer): PiAiRuntime {
  const named: [string, unknown][] = Array.isArray(toolset)
    ? toolset.map((tool) => [tool.name, tool])
    : Object.entries(toolset);
  let calls = 0;
  const tools = named.map(([name, tool]): [string, Call] => {
    const invoke = invokerOf(name, tool, observer);
    return [name, (args) => logged(observer, { id: `call_${++calls}`, name, args }, invoke)];
  });
  return {
    tools: Object.fromEntries(tools),
    events: createEvents(observer),
    signal: observer.run.context.signal,
  };
}

type Invoker = { call(id: string, args: unknown): unknown; shown(result: unknown): unknown };

function invokerOf(name: string, tool: unknown, { run }: Observer): Invoker {
  const fn =
    typeof tool === "function" ? tool : (tool as { execute?: unknown } | undefined)?.execute;
  if (typeof fn !== "function")
    throw configError(
      `piAiHarness: the tool ${name} cannot be called`,
      "give it an execute function",
    );
  if (typeof tool === "object" && tool && "label" in tool && "parameters" in tool) {
    const wrapped = wrapAgentTool({ ...(tool as AgentTool), name, execute: fn.bind(tool) }, run);
    return {
      call: (id, args) => wrapped.execute(id, args as never, run.context.signal),
      shown: (result) => contentOf((result as AgentToolResult).content),
    };
  }
  const context = { ...run.context, input: run.input };
  return {
    call: (id, args) =>
      run.callTool({
        name,
        id,
        args,
        context,
        fn,
        execute: () => (fn as PlainFunction).call(tool, args, context),
      }),
    shown: (result) => result,
  };
}

/** Makes a call and puts it in the transcript, at the point where the app made it. */
async function logged(
  { run, events }: Observer,
  { id, name, args }: { id: string; name: string; args: unknown },
  invoker: Invoker,
): Promise<unknown> {
  if (run.insideTool) return invoker.call(id, args);
  events.push({ type: "tool_call", id, name, arguments: toJsonValue(args) });
  try {
    const result = await invoker.call(id, args);
    events.push({
      type: "tool_result",
      toolCallId: id,
      content: toJsonValue(invoker.shown(result)),
    });
    return result;
  } catch (error) {
    events.push({ type: "tool_result", toolCallId: id, error: error || "The tool failed." });
    throw error;
  }
}

function createEvents(observer: Observer): PiAiEvents {
  const { events, usage } = observer;
  function message({ role, content, metadata, toolCalls = [] }: MessageInput): void {
    // An app may pass on the answer of a Pi agent, which has been seen and counted already.
    if (
      role === "assistant" &&
      observer.answer &&
      content === textOf(observer.answer) &&
      toolCalls.length === 0
    )
      return;
    if (role === "assistant" && metadata) usage.push(usageIn(metadata));
    events.push({ type: "message", role, content: toJsonValue(content), metadata });
    for (const { id, name, arguments: args } of toolCalls)
      events.push({ type: "tool_call", id, name, arguments: args });
    for (const { id, name, result, error } of toolCalls) {
      if (result !== undefined || error)
        events.push({ type: "tool_result", toolCallId: id, name, content: result, error });
    }
  }
  return {
    message,
    system: (content, metadata) => message({ role: "system", content, metadata }),
    user: (content, metadata) => message({ role: "user", content, metadata }),
    assistant: (content, metadata) => message({ role: "assistant", content, metadata }),
    tool: (name, content, metadata) =>
      message({ role: "tool", content: content ?? name, metadata: { name, ...metadata } }),
  };
}

function usageIn(metadata: UsageSummary): UsageSummary {
  const { inputTokens, outputTokens } = metadata;
  const totalTokens =
    metadata.totalTokens ??
    (inputTokens === undefined || outputTokens === undefined
      ? undefined
      : inputTokens + outputTokens);
  return sumUsage([{ ...metadata, totalTokens }]);
}
