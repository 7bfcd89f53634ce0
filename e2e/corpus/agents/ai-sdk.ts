import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import { aiSdkHarness } from "@vitest-evals/harness-ai-sdk";
import { generateText, stepCountIs, tool } from "ai";
import { z } from "zod";

export function harnessFor({ baseURL, toolNames, toolReplay, scenario }) {
  const provider = createOpenAICompatible({ name: "playback", baseURL });
  return aiSdkHarness({
    toolReplay,
    agent({ input }) {
      const { model, system, turns, callTool } = scenario(input);
      const define = () => tool({ inputSchema: z.looseObject({}), execute: callTool });
      return {
        tools: Object.fromEntries(toolNames.map((name) => [name, define()])),
        async run(_, { tools }) {
          const messages = [];
          let result;
          for (const { text, steps } of turns) {
            messages.push({ role: "user", content: text });
            result = await generateText({
              model: provider(model),
              system,
              messages,
              tools,
              stopWhen: stepCountIs(steps),
            });
            messages.push(...(result.responseMessages ?? result.response.messages));
          }
          return result;
        },
      };
    },
  });
}
