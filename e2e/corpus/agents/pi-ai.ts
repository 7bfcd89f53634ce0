import { Agent } from "@earendil-works/pi-agent-core";
import { piAiHarness } from "@vitest-evals/harness-pi-ai";
import { connectPi } from "./connect.ts";

export function harnessFor({ baseURL, toolNames, toolReplay, scenario }) {
  return piAiHarness({
    toolReplay,
    async run({ input }) {
      const { model: id, system, turns, callTool } = scenario(input);
      const { model, streamFn } = connectPi({ baseURL, apiKey: "none", model: id });
      const execute = async () => ({
        content: [{ type: "text", text: await callTool() }],
        details: undefined,
      });
      const tools = toolNames.map((name) => ({
        name,
        label: name,
        description: name,
        parameters: { type: "object" },
        execute,
      }));
      let stepsLeft;
      const agent = new Agent({
        initialState: { systemPrompt: system, model, tools },
        streamFn,
        // Some conversations end on a tool's result.
        finishTurn: () => (--stepsLeft > 0 ? undefined : { action: "end" }),
      });
      for (const { text, steps } of turns) {
        stepsLeft = steps;
        await agent.prompt(text);
      }
    },
  });
}
