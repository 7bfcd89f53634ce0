// The files of a project that has installed the packages. Each must run and type-check there.

const CORE_EVAL = `
import { expect } from "vitest";
import { createHarness, describeEval } from "vitest-evals";
import { loadDataset } from "vitest-evals/dataset";
import { TextJudge } from "vitest-evals/judges";
const harness = createHarness<string, string>({ name: "shout", run: ({ input }) => ({ output: input.toUpperCase() }) });
describeEval("core", { harness }, (it) => {
  it("shouts", async ({ run }) => {
    const [row] = await loadDataset("rows.csv");
    const result = await run(String(row?.word));
    // @ts-expect-error: the output is typed
    result.output satisfies number;
    await expect(result).toSatisfyJudge(TextJudge(), { expected: "HI" });
  });
});`;

export const AI_SDK_EVAL = `
import { aiSdkHarness } from "@vitest-evals/harness-ai-sdk";
import { stepCountIs, tool, ToolLoopAgent } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { expect } from "vitest";
import { describeEval, ToolCallJudge, toolCalls } from "vitest-evals";
import { loadDataset } from "vitest-evals/dataset";
import { z } from "zod";
const usage = { inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 }, outputTokens: { total: 1, text: 1, reasoning: 0 } };
const model = new MockLanguageModelV3({ doGenerate: async ({ prompt }) => prompt.length === 1
  ? { content: [{ type: "tool-call", toolCallId: "1", toolName: "double", input: '{"n":2}' }], finishReason: { unified: "tool-calls", raw: "" }, usage, warnings: [] }
  : { content: [{ type: "text", text: "Four" }], finishReason: { unified: "stop", raw: "" }, usage, warnings: [] } });
const double = tool({ inputSchema: z.object({ n: z.number() }), execute: async ({ n }) => n * 2 });
const harness = aiSdkHarness({ agent: new ToolLoopAgent({ model, tools: { double }, stopWhen: stepCountIs(3) }) });
describeEval("sdk", { harness, judges: [ToolCallJudge({ expectedTools: ["double"] })] }, (it) => {
  it("calls its tool", async ({ run }) => {
    const [row] = await loadDataset("rows.csv", { schema: z.object({ word: z.string(), count: z.number() }) });
    const [call] = toolCalls(await run("Double 2"));
    expect(call?.result).toBe(row?.count);
    expect(call?.arguments).toMatchSchema(z.object({ n: z.number() }));
  });
});`;

export const OPENAI_AGENTS_EVAL = `
import { Agent, tool } from "@openai/agents";
import { assistantMessage, functionCall, ScriptedModel } from "@openai/agents/testing";
import { openaiAgentsHarness } from "@vitest-evals/harness-openai-agents";
import { expect } from "vitest";
import { describeEval, toolCalls } from "vitest-evals";
import { z } from "zod";
const model = new ScriptedModel([[functionCall("double", { n: 2 }, { callId: "1" })], [assistantMessage("Four")]]);
const double = tool({ name: "double", description: "Doubles", parameters: z.object({ n: z.number() }), execute: ({ n }) => n * 2 });
const harness = openaiAgentsHarness({ agent: new Agent({ name: "maths", model, tools: [double] }) });
describeEval("openai agents", { harness }, (it) => {
  it("calls its tool", async ({ run }) => {
    expect(toolCalls(await run("Double 2"))).toMatchObject([{ name: "double", result: 4 }]);
  });
});`;

export const PI_EVAL = `
import { Agent } from "@earendil-works/pi-agent-core";
import { createModels } from "@earendil-works/pi-ai";
import { fauxAssistantMessage, fauxProvider } from "@earendil-works/pi-ai/providers/faux";
import { piAiHarness } from "@vitest-evals/harness-pi-ai";
import { expect } from "vitest";
import { describeEval } from "vitest-evals";
const faux = fauxProvider();
faux.setResponses([fauxAssistantMessage("Four")]);
const models = createModels();
models.setProvider(faux.provider);
const agent = new Agent({ initialState: { model: faux.getModel() }, streamFn: models.streamSimple.bind(models) });
describeEval("pi", { harness: piAiHarness({ agent }) }, (it) => {
  it("answers", async ({ run }) => {
    expect((await run("Double 2")).output).toBe("Four");
  });
});`;

const CONFIG = `
import { defineConfig } from "vitest/config";
import { evalsConfig } from "vitest-evals/config";
export default defineConfig({ test: {
  reporters: ["vitest-evals/reporter"],
  projects: [{ test: { name: "unit" } }, { test: evalsConfig({ name: "evals" }) }],
} });`;

export const FILES = {
  "rows.csv": "word,count\nhi,4\n",
  "core.eval.ts": CORE_EVAL,
  "unit.test.ts":
    'import { expect, test } from "vitest"; test("adds", () => expect(1 + 1).toBe(2));',
  "vitest.config.ts": CONFIG,
};
