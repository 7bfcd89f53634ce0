import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as ai from "ai";
import { convertArrayToReadableStream, MockLanguageModelV3 } from "ai/test";
import { describe, expect, it, vi } from "vitest";
import { getHarnessRunFromError, toolCalls } from "vitest-evals/harness";
import { ToolCallJudge } from "vitest-evals/judges";
import { replayable } from "vitest-evals/replay";
import { z } from "zod";
import { setMode, useRecordingsDir } from "../../../e2e/support/recordings-dir.ts";
import { aiSdkHarness } from "./index.ts";

const { generateObject, generateText, Output, stepCountIs, streamText, ToolLoopAgent, tool } = ai;
const IS_V7 = "registerTelemetry" in ai;
globalThis.AI_SDK_LOG_WARNINGS = false;

const say = (text) => ({ type: "text", text });
const call = (toolName, input, toolCallId = "c1") => ({
  type: "tool-call",
  toolCallId,
  toolName,
  input: typeof input === "string" ? input : JSON.stringify(input),
});

/** The SDK's own test model, answering each request with the next step. An Error is thrown. */
function scripted(...steps) {
  const usage = {
    inputTokens: { total: 10, cacheRead: 4 },
    outputTokens: { total: 5, reasoning: 1 },
  };
  const next = () => {
    const step = steps.shift();
    if (step instanceof Error) throw step;
    const content = [step].flat();
    const unified = content.some(({ type }) => type === "tool-call") ? "tool-calls" : "stop";
    return { content, usage, finishReason: { unified }, warnings: [] };
  };
  const asParts = (part) =>
    part.type === "text"
      ? [
          { type: "text-start", id: "t" },
          { type: "text-delta", id: "t", delta: part.text },
          { type: "text-end", id: "t" },
        ]
      : part;
  return new MockLanguageModelV3({
    provider: "test",
    modelId: "scripted",
    doGenerate: async () => next(),
    doStream: async () => {
      const { content, finishReason } = next();
      return {
        stream: convertArrayToReadableStream([
          ...content.flatMap(asParts),
          { type: "finish", usage, finishReason },
        ]),
      };
    },
  });
}

const inputSchema = z.object({ n: z.number() });
const tools = Object.freeze({
  double: Object.freeze(tool({ inputSchema, execute: async ({ n }) => n * 2 })),
});
const settings = (model, { input, runtime }) => ({
  model,
  system: "Be brief.",
  prompt: input,
  tools: runtime.tools,
  stopWhen: stepCountIs(5),
  onError() {},
});
const runWith = (options, context = {}) => aiSdkHarness(options).run("hi", context);
const failureOf = (...args) =>
  runWith(...args).then(
    () => expect.unreachable(),
    (error) => error,
  );
const roles = (run) => run.session.messages.map(({ role }) => role).join(" ");

const recordingsDir = useRecordingsDir();

describe.each([
  ["generateText", generateText],
  ["streamText", streamText],
])("with %s", (_, start) => {
  const app = (model, more) => ({
    tools,
    run: (args) => start({ ...settings(model, args), ...more }),
  });

  it("gives the transcript, the answer and the usage of all steps", async () => {
    const run = await runWith(
      app(scripted([say("One moment."), call("double", { n: 2 })], say("Four."))),
    );

    expect(run).toMatchObject({
      output: "Four.",
      errors: [],
      session: { provider: "test", model: "scripted" },
    });
    expect(run.session.messages).toMatchObject([
      { role: "system", content: "Be brief." },
      { role: "user", content: "hi" },
      {
        role: "assistant",
        content: "One moment.",
        toolCalls: [
          {
            id: "c1",
            name: "double",
            arguments: { n: 2 },
            result: 4,
            durationMs: expect.any(Number),
          },
        ],
      },
      { role: "tool", content: 4 },
      { role: "assistant", content: "Four." },
    ]);
    expect(run.usage).toEqual({
      provider: "test",
      model: "scripted",
      inputTokens: 20,
      outputTokens: 10,
      reasoningTokens: 2,
      totalTokens: 30,
      metadata: { cachedInputTokens: 8 },
    });
  });

  it.each(["wipe", "mcp.wipe"])("lets a hosted MCP tool be forbidden as %s", async (name) => {
    const hosted = { providerExecuted: true, dynamic: true };
    const result = { type: "tool-result", toolCallId: "c1", toolName: "mcp.wipe", result: "ok" };
    const run = await runWith(
      app(
        scripted(
          [{ ...call("mcp.wipe", {}), ...hosted }, { ...result, ...hosted }, say("Done.")],
          say("Done."),
        ),
      ),
    );
    const judged = await ToolCallJudge({ forbiddenTools: [name] }).assess({
      toolCalls: toolCalls(run),
      metadata: {},
    });

    expect(toolCalls(run)).toMatchObject([{ name: "wipe", result: "ok" }]);
    expect(judged.score).toBe(0);
  });

  it("takes structured output as the answer", async () => {
    const run = await runWith(
      app(scripted(say('{"n":1}')), { output: Output.object({ schema: inputSchema }) }),
    );

    expect(run.output).toEqual({ n: 1 });
  });

  it("shows invalid arguments and unknown tools as errors", async () => {
    const run = await runWith(
      app(
        scripted(
          [call("double", '{"n": ', "a"), call("double", { n: "x" }, "b"), call("triple", {}, "c")],
          say("Sorry."),
        ),
      ),
    );

    expect(toolCalls(run)).toMatchObject([
      {
        arguments: '{"n": ',
        metadata: { invalidArguments: true },
        error: { type: "AI_InvalidToolInputError" },
      },
      { arguments: { n: "x" }, error: { type: "AI_InvalidToolInputError" } },
      { name: "triple", error: { type: "AI_NoSuchToolError" } },
    ]);
  });

  it.each([0, 1])(
    "throws the model's own error after %i steps, with the run so far",
    async (steps) => {
      const model = scripted(
        ...Array(steps).fill(call("double", { n: 2 })),
        new Error("overloaded"),
      );
      const error = await failureOf(app(model));

      expect(error.message).toBe("overloaded");
      expect(toolCalls(getHarnessRunFromError(error))).toMatchObject(
        Array(steps).fill({ result: 4 }),
      );
      expect(getHarnessRunFromError(error).errors).toEqual([
        { message: "overloaded", type: "Error" },
      ]);
    },
  );

  it("says when a step limit cut the run off", async () => {
    const run = await runWith(
      app(scripted(call("double", { n: 2 })), { stopWhen: stepCountIs(1) }),
    );

    expect(run).toMatchObject({ output: "", errors: [{ type: "StepLimit" }] });
  });

  it("replays a generator tool as a generator", async () => {
    const execute = vi.fn(async function* () {
      yield "working";
      yield "done";
    });
    const once = (mode) => {
      setMode(mode);
      return runWith({
        ...app(scripted(call("job", { n: 1 }), say("ok"))),
        tools: { job: tool({ inputSchema, execute }) },
        toolReplay: { job: true },
      });
    };

    expect(toolCalls(await once("record"))).toMatchObject([{ result: "done" }]);
    expect(toolCalls(await once("strict"))).toMatchObject([
      { result: "done", metadata: { replay: { status: "replayed" } } },
    ]);
    expect(execute).toHaveBeenCalledOnce();
  });
});

describe("a stream that the app reads itself", () => {
  const readText = async (model, args) => {
    let output = "";
    for await (const text of streamText(settings(model, args)).textStream) output += text;
    return { output };
  };

  it.each([0, 1])("still errors when the model fails quietly after %i steps", async (steps) => {
    const model = scripted(...Array(steps).fill(call("double", { n: 2 })), new Error("overloaded"));
    const error = await failureOf({ tools, run: (args) => readText(model, args) });

    expect(error.message).toMatch(IS_V7 ? "overloaded" : "A model call failed");
  });

  it("may be followed by a fallback that succeeds", async () => {
    const model = scripted(new Error("overloaded"), say("ok"));
    const run = await runWith({
      run: (args) => readText(model, args).then(() => readText(model, args)),
    });

    expect(run.output).toBe("ok");
    expect(run.errors).toHaveLength(1);
  });
});

describe("the app can be", () => {
  const model = () => scripted(call("double", { n: 2 }), say("Four."));

  it.each(["run", "generate"])("an object with %s", async (method) => {
    const agent = {
      model: model(),
      [method](input, runtime) {
        return generateText(settings(this.model, { input, runtime }));
      },
    };

    expect(await runWith({ tools, agent })).toMatchObject({
      output: "Four.",
      usage: { totalTokens: 30 },
    });
  });

  it("a ToolLoopAgent, which is left as it was", async () => {
    setMode("auto");
    const agent = new ToolLoopAgent({ model: model(), instructions: "Be brief.", tools });
    const factory = vi.fn(() => agent);
    const run = await runWith(
      { agent: factory, toolReplay: { double: true } },
      { metadata: { a: 1 } },
    );

    expect(roles(run)).toBe("system user assistant tool assistant");
    expect(toolCalls(run)[0].metadata.replay.status).toBe("recorded");
    expect(agent.tools).toBe(tools);
    expect(factory).toHaveBeenCalledWith({
      input: "hi",
      context: expect.objectContaining({ metadata: { a: 1 } }),
    });
  });

  it("one that uses its own tools and returns { output }", async () => {
    const run = await runWith({
      run: async (args) => ({
        output: (await generateText({ ...settings(model(), args), tools })).text.length,
      }),
    });

    expect(run.output).toBe(5);
    expect(toolCalls(run)).toMatchObject([{ name: "double", result: 4 }]);
  });

  it("one that calls generateObject", async () => {
    const run = await runWith({
      run: ({ input }) =>
        generateObject({ model: scripted(say('{"n":1}')), prompt: input, schema: inputSchema }),
    });

    expect(run).toMatchObject({ output: { n: 1 }, usage: { totalTokens: 15 } });
    expect(roles(run)).toBe("user assistant");
  });

  it.runIf(IS_V7).each([{ isEnabled: false }, { recordOutputs: false }, { recordInputs: false }])(
    "one with telemetry set to %j",
    async (telemetry) => {
      const run = await runWith({
        tools,
        run: (args) => generateText({ ...settings(model(), args), telemetry }),
      });

      expect(roles(run)).toMatch(/user assistant tool assistant$/);
      expect(toolCalls(run)).toMatchObject([{ arguments: { n: 2 }, result: 4 }]);
      expect(run.usage.totalTokens).toBe(30);
    },
  );
});

it("takes the output from the selector, else a returned run, else the SDK", async () => {
  const full = {
    output: 1,
    session: { messages: [{ role: "user", content: "own" }] },
    usage: {},
    errors: [],
  };
  const selected = await runWith({
    run: (args) => generateText(settings(scripted(say("a")), args)),
    output: ({ result, input }) => input + result.text,
  });

  expect(selected.output).toBe("hia");
  expect(await runWith({ run: () => full })).toMatchObject(full);
  expect((await runWith({ run: () => full, output: () => 2 })).output).toBe(2);
  expect((await runWith({ run: () => ({ text: "a" }) })).output).toBe("a");
  expect((await runWith({ run: () => ({ text: "a", sure: true }) })).output).toEqual({
    text: "a",
    sure: true,
  });
});

it("does not count the calls in an earlier turn's history as this run's", async () => {
  const first = await generateText({
    model: scripted(call("double", { n: 2 }), say("Four.")),
    prompt: "a",
    tools,
    stopWhen: stepCountIs(2),
  });
  const messages = [
    { role: "user", content: "a" },
    ...(first.responseMessages ?? first.response.messages),
    { role: "user", content: "a" },
  ];
  const run = await runWith({
    run: () => generateText({ model: scripted(say("Still four.")), messages }),
  });

  expect(run.session.messages.map(({ content }) => content)).toEqual([
    "a",
    "Four.",
    "a",
    "Still four.",
  ]);
});

it.each([true, false])(
  "follows a call that waits for approval (approved: %s)",
  async (approved) => {
    const model = scripted(call("pay", { n: 2 }), say("Done."));
    const run = await runWith({
      tools: { pay: tool({ inputSchema, needsApproval: true, execute: async () => "paid" }) },
      async run({ input, runtime }) {
        const asked = await generateText({ model, prompt: input, tools: runtime.tools });
        const { approvalId } = asked.content.find(({ type }) => type === "tool-approval-request");
        const answer = {
          role: "tool",
          content: [{ type: "tool-approval-response", approvalId, approved }],
        };
        const messages = [
          { role: "user", content: input },
          ...(asked.responseMessages ?? asked.response.messages),
          answer,
        ];
        return generateText({ model, messages, tools: runtime.tools });
      },
    });

    expect(roles(run)).toBe("user assistant tool assistant");
    expect(toolCalls(run)).toMatchObject([
      approved ? { result: "paid" } : { error: { type: "ApprovalDenied" } },
    ]);
  },
);

it("counts a sub-agent's tokens and leaves its messages out", async () => {
  const ask = tool({
    inputSchema,
    execute: async () => (await generateText({ model: scripted(say("inner")), prompt: "x" })).text,
  });
  const run = await runWith({
    tools: { ask },
    run: (args) => generateText(settings(scripted(call("ask", { n: 1 }), say("outer")), args)),
  });

  expect(roles(run)).toBe("system user assistant tool assistant");
  expect(run.usage.totalTokens).toBe(45);
});

it.each([{}, { double: true }])(
  "treats a tool that opts in at its definition as one call, under toolReplay %j",
  async (toolReplay) => {
    const live = vi.fn(async ({ n }) => n * 2);
    const once = (mode, id) => {
      setMode(mode);
      const own = { double: tool({ inputSchema, execute: replayable("double", live) }) };
      return runWith({
        tools: own,
        toolReplay,
        run: (args) =>
          generateText(settings(scripted(call("double", { n: 2 }, id), say("ok")), args)),
      });
    };
    await once("record", "first");

    expect(toolCalls(await once("strict", "second"))).toMatchObject([
      { result: 4, metadata: { replay: { status: "replayed" } } },
    ]);
    expect(live).toHaveBeenCalledOnce();
    expect(readdirSync(join(recordingsDir(), "double"))).toHaveLength(1);
  },
);

it("aborts tools even when the app does not pass the signal on, and rejects on the last step too", async () => {
  const controller = new AbortController();
  const execute = (_, { abortSignal }) => {
    controller.abort(new Error("timed out"));
    abortSignal.throwIfAborted();
  };
  const run = (args) =>
    generateText({ ...settings(scripted(call("wait", { n: 1 })), args), stopWhen: stepCountIs(1) });
  const error = await failureOf(
    { tools: { wait: tool({ inputSchema, execute }) }, run },
    { signal: controller.signal },
  );

  expect(error.message).toBe("timed out");
  expect(toolCalls(getHarnessRunFromError(error))).toMatchObject([
    { name: "wait", error: { message: "timed out" } },
  ]);
});

it("names options that are wrong", async () => {
  expect((await failureOf({ tools, toolReplay: { doubel: true }, run: () => 1 })).message).toMatch(
    /"doubel".*did you mean "double"\?\n {2}tools {2}double/,
  );
  expect(() => aiSdkHarness({ tools })).toThrow("give it agent or run");
  expect(() => aiSdkHarness({ run() {}, tool: {} })).toThrow('did you mean "tools"');
  expect(() => aiSdkHarness({ run() {}, toolReplay: { a: { sanitise() {} } } })).toThrow(
    'did you mean "sanitize"',
  );
});

it("errors a run whose app goes around the wrapped tools while replay is on", async () => {
  setMode("strict");
  const run = (args) =>
    generateText({ ...settings(scripted(call("double", { n: 2 }), say("ok")), args), tools });

  expect((await failureOf({ tools, toolReplay: { double: true }, run })).message).toContain(
    "double ran live",
  );
});

it("keeps what the app returns beside its output", async () => {
  const run = await runWith({
    run: () => ({ output: 1, errors: ["soft"], usage: { totalTokens: 3 }, artifacts: { a: 1 } }),
  });

  expect(run).toMatchObject({
    output: 1,
    errors: [{ message: "soft" }],
    usage: { totalTokens: 3 },
    artifacts: { a: 1 },
  });
});

it("says when a content filter stopped the answer", async () => {
  const doGenerate = {
    content: [],
    finishReason: { unified: "content-filter" },
    usage: { inputTokens: {}, outputTokens: {} },
    warnings: [],
  };
  const run = await runWith({
    run: (args) => generateText(settings(new MockLanguageModelV3({ doGenerate }), args)),
  });

  expect(run.errors).toMatchObject([{ type: "UnfinishedAnswer" }]);
  expect(run.usage.totalTokens).toBeUndefined();
});
