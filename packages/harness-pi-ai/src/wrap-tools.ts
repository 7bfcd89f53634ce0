import type { AgentTool, AgentToolResult } from "@earendil-works/pi-agent-core";
import { type AdapterRun, contentOf, type ToolFailure } from "vitest-evals/adapter";

function failureIn(result: unknown): ToolFailure | undefined {
  const { isError, content } = (result ?? {}) as Partial<AgentToolResult>;
  if (!isError) return undefined;
  const text = contentOf(content);
  return { message: typeof text === "string" ? text : "The tool failed." };
}

/** A copy of one of Pi's tools whose calls go through the run. */
export function wrapAgentTool(tool: AgentTool, run: AdapterRun): AgentTool {
  const execute: AgentTool["execute"] = async (toolCallId, args, signal, onUpdate) =>
    run.callTool({
      name: tool.name,
      id: toolCallId,
      args,
      context: { toolCallId, signal },
      fn: tool.execute,
      execute: () => tool.execute(toolCallId, args, signal, onUpdate),
      failureIn,
    }) as Promise<AgentToolResult>;
  return { ...tool, execute };
}
