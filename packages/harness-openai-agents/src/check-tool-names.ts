import { Agent, RunContext } from "@openai/agents";
import type { AdapterRun } from "vitest-evals/adapter";
import type { Observer } from "./observer.ts";

/**
 * Refuses a `toolReplay` name that none of the agents, their handoffs or their MCP servers has.
 * An agent that is used as a tool keeps its own tools to itself until it runs, so a name is not
 * refused while one of those has not been called.
 */
export async function checkToolNames(
  run: AdapterRun,
  roots: Iterable<Agent>,
  seen?: Pick<Observer, "toolNames" | "calledTools">,
): Promise<void> {
  const agents = new Set(roots);
  for (const agent of agents) {
    for (const handoff of agent.handoffs)
      agents.add(handoff instanceof Agent ? handoff : handoff.agent);
  }
  const tools = [...agents]
    .flatMap((agent) => agent.tools)
    .filter(({ type }) => type === "function");
  const names = [...(seen?.toolNames ?? []), ...tools.map(({ name }) => name)];
  if (run.unknownTools(names).length === 0) return;
  if (tools.some((tool) => "on" in tool && !seen?.calledTools.has(tool.name))) return;
  for (const agent of agents) {
    names.push(...(await agent.getMcpTools(new RunContext())).map(({ name }) => name));
  }
  run.checkToolNames([...new Set(names)]);
}
