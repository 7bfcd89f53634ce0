import { Agent } from "@earendil-works/pi-agent-core";
import { createModels } from "@earendil-works/pi-ai";
import {
  fauxAssistantMessage,
  fauxProvider,
  fauxThinking,
  fauxToolCall,
} from "@earendil-works/pi-ai/providers/faux";
import { describe, expect, it, vi } from "vitest";
import { getHarnessRunFromError, toolCalls } from "vitest-evals/harness";
import { replayable } from "vitest-evals/replay";
import { setMode, useRecordingsDir } from "../../../e2e/support/recordings-dir.ts";
import { piAiHarness } from "./index.ts";
import { usageOf } from "./translate.ts";

useRecordingsDir();

const call = (name, args = { n: 2 }) =>
  fauxAssistantMessage(fauxToolCall(name, args), { stopReason: "toolUse" });
const text = (value, more) => ({ content: [{ type: "text", text: value }], details: {}, ...more });
const parameters = { type: "object", properties: { n: { type: "number" } }, required: ["n"] };
const define = (name, execute) => ({ name, label: name, description: name, parameters, execute });
const double = Object.freeze(define("double", async (_, { n }) => text(String(n * 2))));

/** Pi's own test model, answering each request with the next step. */
function scripted(steps) {
  const faux = fauxProvider();
  faux.setResponses(
    steps.map((step) => (typeof step === "string" ? fauxAssistantMessage(step) : step)),
  );
  const models = createModels();
  models.setProvider(faux.provider);
  return { models, model: faux.getModel() };
}

function agentWith(steps, tools = [double], Class = Agent) {
  const { models, model } = scripted(steps);
  return new Class({
    initialState: { systemPrompt: "Be brief.", model, tools },
    streamFn: models.streamSimple.bind(models),
  });
}
const runWith = (options, context = {}) => piAiHarness(options).run("hi", context);
const failureOf = (...args) =>
  runWith(...args).then(
    () => expect.unreachable(),
    (error) => error,
  );
const roles = (run) => run.session.messages.map(({ role }) => role).join(" ");

describe("a Pi Agent", () => {
  it("is forked for each run, with its class and listeners, and left as it was", async () => {
    class Loud extends Agent {
      prompt(input) {
        return super.prompt(input.toUpperCase());
      }
    }
    const agent = agentWith([call("double"), "One.", "Two."], [double], Loud);
    const ended = vi.fn();
    agent.subscribe(({ type }) => type === "agent_end" && ended());
    const first = await runWith({ agent });
    const second = await runWith({ agent });

    expect([roles(first), roles(second)]).toEqual([
      "system user assistant tool assistant",
      "system user assistant",
    ]);
    expect(second.session.messages.map(({ content }) => content)).toEqual([
      "Be brief.",
      "HI",
      "Two.",
    ]);
    expect(ended).toHaveBeenCalledTimes(2);
    expect(agent.state.messages).toHaveLength(1);
    expect(agent.state.tools[0]).toBe(double);
  });

  it("from a factory is used itself over several turns, and gets its tools back", async () => {
    const made = agentWith([
      call("double"),
      "One.",
      fauxAssistantMessage([fauxThinking("Hm."), { type: "text", text: "Two." }]),
    ]);
    const run = await runWith({
      agent: () => made,
      async run({ agent, input }) {
        await agent.prompt(input);
        await agent.prompt(input);
      },
    });

    expect(run.output).toBe("Two.");
    expect(roles(run)).toBe("system user assistant tool assistant user assistant");
    expect(run.session.messages.at(-1).metadata).toEqual({ reasoning: "Hm." });
    expect(made.state.tools[0]).toBe(double);
  });

  it("that the app makes itself is followed and replayed, and its answer counted once", async () => {
    setMode("auto");
    const run = await runWith({
      toolReplay: { double: true },
      async run({ input, runtime }) {
        await agentWith([call("double"), "Four."]).prompt(input);
        runtime.events.assistant("Four.", { totalTokens: 1e6 });
        return { output: 4 };
      },
    });

    expect(roles(run)).toBe("system user assistant tool assistant");
    expect(toolCalls(run)[0].metadata.replay.status).toBe("recorded");
    expect(run.usage.totalTokens).toBeLessThan(1e6);
  });

  it("errors the case when its model fails, though prompt() resolves", async () => {
    const error = await failureOf({ agent: agentWith([call("double")]) });

    expect(error.message).toMatch(/no more/i);
    expect(roles(getHarnessRunFromError(error))).toBe("system user assistant tool");
  });

  it("shows isError results, details and structured content, live and replayed", async () => {
    const tools = [
      define("fail", async () => text("no such row", { isError: true })),
      define("rich", async () => text("ok", { details: { rows: 1 }, structuredContent: { a: 1 } })),
    ];
    for (const [mode, status] of [
      ["record", "recorded"],
      ["strict", "replayed"],
    ]) {
      setMode(mode);
      const run = await runWith({
        agent: agentWith([call("fail"), call("rich", { n: "2" }), call("gone"), "ok"], tools),
        toolReplay: { fail: true, rich: true },
      });

      expect(toolCalls(run)).toMatchObject([
        { error: { message: "no such row" }, metadata: { replay: { status } } },
        {
          arguments: { n: "2" },
          result: "ok",
          metadata: { details: { rows: 1 }, structuredContent: { a: 1 }, replay: { status } },
        },
        { name: "gone", error: { message: expect.stringContaining("not found") } },
      ]);
    }
  });

  it("is not called cut off when a tool ends it on purpose", async () => {
    const run = await runWith({
      agent: agentWith(
        [call("finish")],
        [define("finish", async () => text("ok", { terminate: true }))],
      ),
    });

    expect(run.errors).toEqual([]);
  });

  it("keys a replayable function on the tool's arguments alone", async () => {
    const live = vi.fn(async () => text("live"));
    for (const mode of ["record", "strict"]) {
      setMode(mode);
      await runWith({
        agent: agentWith([call("find"), "ok"], [define("find", replayable("backend", live))]),
      });
    }

    expect(live).toHaveBeenCalledOnce();
  });
});

it("counts cached tokens as input, and a cost only when there is one", () => {
  const usage = {
    input: 6,
    cacheRead: 3,
    cacheWrite: 1,
    output: 5,
    reasoning: 2,
    totalTokens: 15,
    cost: { total: 0.5 },
  };
  const message = { ...fauxAssistantMessage("a"), model: "asked", responseModel: "served", usage };

  expect(usageOf(message)).toMatchObject({
    model: "served",
    inputTokens: 10,
    outputTokens: 5,
    reasoningTokens: 2,
    metadata: { cachedInputTokens: 3, costUsd: 0.5 },
  });
  expect(usageOf({ ...message, usage: { ...usage, cost: { total: 0 } } }).metadata).toEqual({
    cachedInputTokens: 3,
    cacheWriteTokens: 1,
  });
});

describe("an app that drives itself", () => {
  const live = vi.fn(async ({ id }, { metadata }) => ({ id, tier: metadata.tier }));
  const agent = {
    toolset: { lookup: { execute: live }, broken: () => Promise.reject(new Error("down")) },
    async run(input, { tools, events }) {
      events.system("Be brief.");
      const found = await tools.lookup({ id: input });
      await tools.broken().catch(() => {});
      events.assistant("Found.", { provider: "p", model: "m", inputTokens: 2, outputTokens: 3 });
      events.assistant("Bye.", { totalTokens: 1 });
      return { output: found };
    },
  };

  it("has its toolset wrapped and its events and usage kept", async () => {
    for (const mode of ["record", "strict"]) {
      setMode(mode);
      const run = await runWith(
        { agent, toolReplay: { lookup: true } },
        { metadata: { tier: "gold" } },
      );

      expect(run).toMatchObject({
        output: { id: "hi", tier: "gold" },
        usage: { provider: "p", model: "m", inputTokens: 2, totalTokens: 6 },
      });
      expect(roles(run)).toBe("system user assistant tool assistant tool assistant assistant");
      expect(toolCalls(run)).toMatchObject([
        { name: "lookup", result: { id: "hi" } },
        { name: "broken", error: { message: "down" } },
      ]);
    }
    expect(live).toHaveBeenCalledOnce();
  });

  it("can take Pi's own tools, and write any message", async () => {
    const run = await runWith({
      tools: [double],
      async run({ runtime: { tools, events } }) {
        events.user("own");
        const result = await tools.double({ n: 4 });
        events.tool("note", "seen");
        events.message({ role: "assistant", toolCalls: [{ name: "remote", result: 1 }] });
        return result.content[0].text;
      },
    });

    expect(run.output).toBe("8");
    expect(toolCalls(run)).toMatchObject([
      { name: "double", result: "8" },
      { name: "remote", result: 1 },
    ]);
    expect(run.session.messages[0].content).toBe("own");
    expect(run.session.messages[3]).toEqual({
      role: "tool",
      content: "seen",
      metadata: { name: "note" },
    });
  });

  it("may return the message of models.complete", async () => {
    const { models, model } = scripted(["Hello."]);
    const run = await runWith({
      run: ({ input }) =>
        models.complete(model, { messages: [{ role: "user", content: input, timestamp: 0 }] }),
    });

    expect(run).toMatchObject({ output: "Hello.", usage: { totalTokens: expect.any(Number) } });
    expect(roles(run)).toBe("user assistant");
  });
});
