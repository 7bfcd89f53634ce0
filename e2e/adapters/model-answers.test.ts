// What the adapters make of particular answers, through each SDK's real client.
import { createOpenAI } from "@ai-sdk/openai";
import {
  Agent,
  hostedMcpTool,
  OpenAIChatCompletionsModel,
  OpenAIResponsesModel,
  setTraceProcessors,
} from "@openai/agents";
import { aiSdkHarness } from "@vitest-evals/harness-ai-sdk";
import { openaiAgentsHarness, openaiAgentsJudgeHarness } from "@vitest-evals/harness-openai-agents";
import { piAiHarness, piAiJudgeHarness } from "@vitest-evals/harness-pi-ai";
import { streamText } from "ai";
import OpenAI from "openai";
import { afterEach, beforeEach, expect, it } from "vitest";
import { runJudgeHarness, ToolCallJudge, toolCalls } from "vitest-evals";
import { connectPi } from "../../examples/support-pi/connect.ts";
import { startModel } from "../support/model-server.ts";

// The SDK's own exporter would send traces to OpenAI.
setTraceProcessors([]);

let server;
beforeEach(async () => {
  server = await startModel(() => ({ text: "Half an ans" }));
});
afterEach(() => server.close());

const agentsModel = (Model = OpenAIChatCompletionsModel) =>
  new Model(new OpenAI({ baseURL: server.url, apiKey: "none", maxRetries: 0 }), "scripted");
const endWith = (reason) => {
  server.tamper = (answer) =>
    JSON.parse(
      JSON.stringify(answer).replaceAll('"finish_reason":"stop"', `"finish_reason":"${reason}"`),
    );
};

const APPS = {
  "an AI SDK stream": () =>
    aiSdkHarness({
      run: ({ input }) =>
        streamText({
          model: createOpenAI({ baseURL: server.url, apiKey: "none" }).chat("scripted"),
          prompt: input,
        }),
    }),
  "an agent on Chat Completions": () =>
    openaiAgentsHarness({ agent: new Agent({ name: "a", model: agentsModel() }) }),
  "a streamed agent on Chat Completions": () =>
    openaiAgentsHarness({
      agent: new Agent({ name: "a", model: agentsModel() }),
      runOptions: { stream: true },
    }),
};

it.each(
  Object.keys(APPS).flatMap((app) =>
    ["length", "error", "interrupted"].map((reason) => [app, reason]),
  ),
)("notes that %s ended with %s", async (app, reason) => {
  expect((await APPS[app]().run("Hi", {})).errors).toEqual([]);
  endWith(reason);

  expect((await APPS[app]().run("Hi", {})).errors).toHaveLength(1);
});

it.each(["wipe", "mcp_call"])(
  "lets an agent's hosted MCP tool be forbidden as %s",
  async (name) => {
    const call = {
      type: "mcp_call",
      id: "m1",
      name: "wipe",
      server_label: "shop",
      arguments: "{}",
      output: "ok",
    };
    server.tamper = ({ json }) => ({ json: { ...json, output: [call, ...json.output] } });
    const tools = [hostedMcpTool({ serverLabel: "shop", serverUrl: server.url })];
    const agent = new Agent({ name: "a", model: agentsModel(OpenAIResponsesModel), tools });
    const run = await openaiAgentsHarness({ agent }).run("Hi", {});

    expect(toolCalls(run)).toMatchObject([{ name: "wipe", result: "ok" }]);
    expect(
      await ToolCallJudge({ forbiddenTools: [name] }).assess({
        run,
        toolCalls: toolCalls(run),
        metadata: {},
      }),
    ).toMatchObject({ score: 0 });
  },
);

it.each([
  ["Agents", (settings) => openaiAgentsJudgeHarness({ model: agentsModel(), ...settings })],
  [
    "Pi",
    (settings) =>
      piAiJudgeHarness({
        ...connectPi({ baseURL: server.url, apiKey: "none", model: "scripted" }),
        ...settings,
      }),
  ],
  [
    "Pi, without a streamFn,",
    (settings) =>
      piAiJudgeHarness({
        model: connectPi({ baseURL: server.url, apiKey: "none", model: "scripted" }).model,
        options: { apiKey: "none" },
        ...settings,
      }),
  ],
])("has the judge harness of %s send temperature and maxOutputTokens", async (_, create) => {
  const reply = await runJudgeHarness(create({ temperature: 0, maxOutputTokens: 77 }), {
    prompt: "?",
  });
  const sent = JSON.parse(server.requests[0].body);

  expect([reply, sent.temperature, sent.max_tokens ?? sent.max_completion_tokens]).toEqual([
    "Half an ans",
    0,
    77,
  ]);
});

it("reads the metrics that a Pi app returns as its usage", async () => {
  const harness = piAiHarness({ run: () => ({ output: "Hi", metrics: { totalTokens: 9 } }) });

  expect((await harness.run("Hi", {})).usage).toMatchObject({ totalTokens: 9 });
});
