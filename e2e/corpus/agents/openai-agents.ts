import { Agent, OpenAIChatCompletionsModel, tool } from "@openai/agents";
import { openaiAgentsHarness } from "@vitest-evals/harness-openai-agents";
import OpenAI from "openai";

const parameters = { type: "object", properties: {}, required: [], additionalProperties: true };

export function harnessFor({ baseURL, toolNames, toolReplay, scenario }) {
  const client = new OpenAI({ baseURL, apiKey: "none" });
  return openaiAgentsHarness({
    toolReplay,
    async run({ input, runner, runOptions }) {
      const { model, system, turns, callTool } = scenario(input);
      let stepsLeft;
      const agent = new Agent({
        name: "airline",
        instructions: system,
        // This SDK refuses a reused call id, so the server gives each a suffix.
        model: new OpenAIChatCompletionsModel(client, `${model} unique-ids`),
        tools: toolNames.map((name) =>
          tool({ name, description: name, parameters, strict: false, execute: callTool }),
        ),
        // Some conversations end on a tool's result.
        toolUseBehavior: () =>
          --stepsLeft > 0 ? { isFinalOutput: false } : { isFinalOutput: true, finalOutput: "" },
      });
      let result = { history: [] };
      for (const { text, steps } of turns) {
        stepsLeft = steps;
        result = await runner.run(agent, [...result.history, { role: "user", content: text }], {
          ...runOptions,
          maxTurns: steps,
        });
      }
      return result;
    },
  });
}
