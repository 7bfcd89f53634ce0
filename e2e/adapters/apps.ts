// One app on each SDK, built from the same description and talking HTTP to a loopback model.
import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import { Agent as PiAgent } from "@earendil-works/pi-agent-core";
import * as agents from "@openai/agents";
import { aiSdkHarness } from "@vitest-evals/harness-ai-sdk";
import { openaiAgentsHarness } from "@vitest-evals/harness-openai-agents";
import { piAiHarness } from "@vitest-evals/harness-pi-ai";
import { stepCountIs, ToolLoopAgent, tool } from "ai";
import OpenAI from "openai";
import { z } from "zod";
import { connectPi } from "../../examples/support-pi/connect.ts";

const instructions = "Be brief.";
const schema = z.object({ n: z.number() });
const mapTools = (tools, define) =>
  Object.entries(tools).map(([name, execute]) => define(name, execute));

/** Each takes `{ baseURL, tools, toolReplay, maxSteps }`; a tool is `(args, signal) => text`. */
export const APPS = {
  "ai-sdk": ({ baseURL, tools, toolReplay, maxSteps }) =>
    aiSdkHarness({
      toolReplay,
      agent: new ToolLoopAgent({
        model: createOpenAICompatible({ name: "loopback", baseURL })("scripted"),
        instructions,
        maxRetries: 0,
        stopWhen: stepCountIs(maxSteps),
        tools: Object.fromEntries(
          mapTools(tools, (name, execute) => [
            name,
            tool({
              inputSchema: schema,
              execute: async (args, { abortSignal }) => execute(args, abortSignal),
            }),
          ]),
        ),
      }),
    }),

  "openai-agents": ({ baseURL, tools, toolReplay, maxSteps }) =>
    openaiAgentsHarness({
      toolReplay,
      runOptions: { maxTurns: maxSteps },
      agent: new agents.Agent({
        name: "app",
        model: new agents.OpenAIChatCompletionsModel(
          new OpenAI({ baseURL, apiKey: "none", maxRetries: 0 }),
          "scripted",
        ),
        instructions,
        tools: mapTools(tools, (name, execute) =>
          agents.tool({
            name,
            description: name,
            parameters: schema,
            execute: (args, _, details) => execute(args, details.signal),
            errorFunction: (_, error) => error.message,
          }),
        ),
      }),
    }),

  "pi-ai": ({ baseURL, tools, toolReplay, maxSteps }) => {
    const { model, streamFn } = connectPi({ baseURL, apiKey: "none", model: "scripted" });
    const define = (name, execute) => ({
      name,
      label: name,
      description: name,
      parameters: z.toJSONSchema(schema),
      execute: async (_, args, signal) => ({
        content: [{ type: "text", text: await execute(args, signal) }],
        details: {},
      }),
    });
    const steps = ({ context }) =>
      context.messages.filter(({ role }) => role === "assistant").length;
    return piAiHarness({
      toolReplay,
      agent: new PiAgent({
        initialState: { systemPrompt: instructions, model, tools: mapTools(tools, define) },
        streamFn,
        finishTurn: (turn) => (steps(turn) >= maxSteps ? { action: "end" } : undefined),
      }),
    });
  },
};
