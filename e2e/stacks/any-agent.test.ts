import { afterAll, beforeAll, expect, it } from "vitest";
import { orderScript, startModel } from "../support/model-server.ts";
import { runEvals } from "../support/project.ts";

let model;
let run;
const messagesOf = (title) =>
  run
    .test(title)
    .harness.run.session.messages.map(
      ({ role, content, toolCalls }) => `${role}: ${content ?? toolCalls.map(({ name }) => name)}`,
    );
beforeAll(async () => {
  model = await startModel((request) =>
    request.body.includes("Make a title") ? { text: "A title" } : orderScript(request),
  );
  run = await runEvals(
    `import { request } from "node:http";
    import { createOpenAI } from "@ai-sdk/openai";
    import { LegacyOpenTelemetry, OpenTelemetry } from "@ai-sdk/otel";
    import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
    import { aiSdkHarness } from "@vitest-evals/harness-ai-sdk";
    import { generateText, isStepCount, tool } from "ai";
    import { conversationHarness, createJudgeHarness, fromOtelSpans } from "vitest-evals";
    import { proxyUrl } from "vitest-evals/replay";
    import { z } from "zod";
    const model = createOpenAI({ baseURL: "${model.url}", apiKey: "none" }).chat("m");
    const tools = { lookupOrder: tool({ inputSchema: z.object({ id: z.string() }), execute: async () => ({ status: "shipped" }) }) };
    const generate = (more) => generateText({ model, tools, stopWhen: isStepCount(3), ...more });
    const ask = async (prompt) => (await generate({ prompt })).text;
    const forbidden = [ToolCallJudge({ forbiddenTools: ["lookupOrder"] })];

    describeEval("models", { harness: app, httpReplay: "models" }, (it) => {
      it("side call", ({ run }) => run(async () => [await ask("Where?"), await ask("Make a title")][0]));
      it("history", ({ run }) => run(() => ask([
        { role: "user", content: "Where?" },
        { role: "assistant", content: [{ type: "tool-call", toolCallId: "1", toolName: "lookupOrder", input: {} }] },
        { role: "tool", content: [{ type: "tool-result", toolCallId: "1", toolName: "lookupOrder", output: { type: "json", value: { status: "lost" } } }] },
        { role: "user", content: "Again?" },
      ])));
      it("list key", ({ run }) => run(() => replayable("t", async () => 1, { key: ({ id }) => ({ id }) })({ id: 1 }, { unknown: true })));
      const send = (url, options = {}, body = "{}") => new Promise((resolve) => request(url, { method: "POST", ...options }, (reply) => resolve(reply.resume().statusCode)).on("error", ({ code }) => resolve(code)).end(body));
      it("proxy", async ({ run }) => {
        const { output: [url, ...statuses] } = await run(async () => {
          const url = await proxyUrl("${model.url}/v1");
          const { origin, pathname } = new URL(url);
          return [url, await send(origin + "/v1"), await send(url + "x"), await send(origin, { path: pathname + "/../admin" }), await send(url, { headers: { host: "shop.test" } }), await send(url, {}, Buffer.alloc(33 * 2 ** 20))];
        });
        expect([...statuses, await send(url, { agent: false })]).toEqual([404, 404, 404, 403, 413, "ECONNREFUSED"]);
      });
    });
    describeEval("proxied budget", { harness: app, httpReplay: "models", budget: { tokens: 10 } }, (it) => {
      it.for(["within", "over"])("%s", (prompt, { run }) => run(async () => {
        const model = createOpenAI({ baseURL: await proxyUrl("${model.url}"), apiKey: "none" }).chat("m");
        return (await generate({ model, prompt })).text;
      }));
    });
    describeEval("forbidden", { harness: app, judges: forbidden, httpReplay: "models" }, (it) => { it("seen", ({ run }) => run(() => ask("Where?"))); });
    describeEval("as released", { harness: app, judges: forbidden, httpReplay: true }, (it) => { it("unseen", ({ run }) => run(() => ask("Where?"))); });

    const traced = createHarness({ name: "traced", async run({ input }) {
      const exporter = new InMemorySpanExporter();
      const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer("t");
      await generate({ prompt: "Where?", telemetry: { integrations: [new (input === "genai" ? OpenTelemetry : LegacyOpenTelemetry)({ tracer })] } });
      return fromOtelSpans(exporter.getFinishedSpans());
    } });
    describeEval("spans", { harness: traced }, (it) => { it.for(["genai", "ai"])("%s", (name, { run }) => run(name)); });

    const adapter = aiSdkHarness({ run: ({ input }) => generate({ messages: input }) });
    const agent = (context) => { const messages = []; return async (content) => {
      const turn = await adapter.run([...messages, { role: "user", content }], context);
      messages.push({ role: "user", content }, { role: "assistant", content: turn.output });
      return turn;
    }; };
    const judgeHarness = createJudgeHarness({ run({ system }, { reportUsage }) { reportUsage({ totalTokens: 1000 }); if (system.includes("mute")) throw new Error("down"); return "And now?"; } });
    describeEval("talk", { harness: conversationHarness({ agent, maxTurns: 2 }), judgeHarness }, (it) => {
      it("endless", ({ run }) => run({ user: "curious", opening: "Where?" }));
      it("mute", ({ run }) => run({ user: "mute", opening: "Where?" }).catch(() => {}));
    });`,
    { mode: "auto" },
  );
});
afterAll(() => model.close());

const LOOP = [
  "user: Where?",
  "assistant: lookupOrder",
  expect.stringMatching(/^tool/),
  "assistant: It is shipped.",
];

it("lists a side call before the conversation, and counts its tokens", () => {
  expect(messagesOf("side call")).toEqual(["user: Make a title", "assistant: A title", ...LOOP]);
  expect(run.test("side call").harness.run.usage.totalTokens).toBe(36);
});

it("leaves out the calls of a history", () => {
  expect(messagesOf("history")).toEqual(["user: Where?", "user: Again?", "assistant: It is lost."]);
});

it("fails a forbidden call under models, and names it under true", () => {
  expect(["seen", "unseen"].map((title) => run.test(title).eval.outcome)).toEqual([
    "failed",
    "passed",
  ]);
  expect(run.output).toContain('The model called "lookupOrder", but the transcript lacks');
});

it("refuses a key that finds nothing in a list of arguments", () => {
  expect(run.test("list key").failure).toContain("it was handed a list");
});

it("has a proxy that refuses another path or host, a huge body, and a request after its run", () => {
  expect(run.test("proxy")).toMatchObject({ status: "passed", failure: "" });
});

it("counts the traffic of a proxy once, and against the budget", () => {
  expect(run.test("within").harness.run.usage.totalTokens).toBe(24);
  expect(run.test("over").eval.trials[0].failures).toMatchObject([{ kind: "budget" }]);
});

it.each(["genai", "ai"])("reads the AI SDK's %s spans from an in-memory exporter", (title) => {
  const { output, usage, traces } = run.test(title).harness.run;

  expect([output, usage.totalTokens, messagesOf(title)]).toEqual(["It is shipped.", 24, LOOP]);
  expect(traces[0].spans.filter(({ kind }) => kind === "model")).toHaveLength(2);
});

it("joins an adapter's turns, notes maxTurns, and keeps the user's spend apart", () => {
  const { harness, eval: stored } = run.test("endless");

  expect(messagesOf("endless")).toEqual([...LOOP, "user: And now?", ...LOOP.slice(1)]);
  expect(harness.run).toMatchObject({
    usage: { totalTokens: 48 },
    errors: [{ type: "TurnLimit" }],
  });
  expect(stored.judgeUsage).toMatchObject([
    { name: "simulated user" },
    { usage: { totalTokens: 1000 } },
  ]);
});

it("errors a case whose simulated user fails, and keeps the turns so far", () => {
  expect(run.test("mute").eval.trials[0].failures).toMatchObject([{ kind: "judge" }]);
  expect(messagesOf("mute")).toEqual(LOOP);
});
