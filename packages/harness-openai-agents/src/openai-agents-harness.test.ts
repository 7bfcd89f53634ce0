import { readdirSync } from "node:fs";
import { join } from "node:path";
import {
  Agent,
  handoff,
  MCPServerStdio,
  MemorySession,
  Runner,
  RunState,
  run as runAgent,
  setTraceProcessors,
  setTracingDisabled,
  tool,
  Usage,
  webSearchTool,
} from "@openai/agents";
import {
  assistantMessage,
  functionCall,
  modelError,
  modelResponse,
  ScriptedModel,
} from "@openai/agents/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { getHarnessRunFromError, toolCalls } from "vitest-evals/harness";
import { replayable } from "vitest-evals/replay";
import { z } from "zod";
import { setMode, useRecordingsDir } from "../../../e2e/support/recordings-dir.ts";
import { openaiAgentsHarness } from "./index.ts";

// The SDK's own exporter would send traces to OpenAI.
setTraceProcessors([]);
const recordingsDir = useRecordingsDir();

let calls = 0;
const call = (name, args = { n: 2 }) => functionCall(name, args, { callId: `c${++calls}` });
const usage = {
  inputTokens: 10,
  outputTokens: 5,
  totalTokens: 15,
  inputTokensDetails: [{ cached_tokens: 4 }],
  outputTokensDetails: [{ reasoning_tokens: 1 }],
};
const toStep = (step) =>
  step instanceof Error
    ? modelError(step)
    : {
        output: [typeof step === "string" ? assistantMessage(step) : step].flat(),
        usage: new Usage(usage),
      };
const scripted = (...steps) =>
  new ScriptedModel(
    steps.map((step) => (step instanceof Error ? toStep(step) : modelResponse(toStep(step)))),
  );
const define = (name, execute, more) =>
  tool({ name, description: name, parameters: z.object({ n: z.number() }), execute, ...more });
const double = Object.freeze(define("double", ({ n }) => ({ doubled: n * 2 })));
const agentWith = (steps, more) =>
  new Agent({ name: "main", model: scripted(...steps), tools: [double], ...more });
const runWith = (options, context = {}) => openaiAgentsHarness(options).run("hi", context);
const failureOf = (...args) =>
  runWith(...args).then(
    () => expect.unreachable(),
    (error) => error,
  );
const roles = (run) => run.session.messages.map(({ role }) => role).join(" ");
const boom = () => Promise.reject(new RangeError("too big"));

describe.each([false, true])("with stream: %s", (stream) => {
  it("gives the final output, raw tool results and the usage of all turns", async () => {
    const agent = agentWith([call("double"), '{"answer":4}'], {
      instructions: () => "Be brief.",
      outputType: z.object({ answer: z.number() }),
    });
    const run = await runWith({ agent, runOptions: { stream } });

    expect(run.output).toEqual({ answer: 4 });
    expect(roles(run)).toBe("system user assistant tool assistant");
    expect(toolCalls(run)).toMatchObject([{ arguments: { n: 2 }, result: { doubled: 4 } }]);
    expect(run.usage).toEqual({
      inputTokens: 20,
      outputTokens: 10,
      reasoningTokens: 2,
      totalTokens: 30,
      metadata: { cachedInputTokens: 8 },
    });
    expect(agent.tools).toEqual([double]);
  });

  it("keeps the run so far when the model fails, though the error has no state", async () => {
    const error = await failureOf({
      agent: agentWith([call("double"), new Error("down")]),
      runOptions: { stream },
    });

    expect(error.message).toBe("down");
    expect(roles(getHarnessRunFromError(error))).toBe("user assistant tool");
    expect(getHarnessRunFromError(error).usage.totalTokens).toBe(15);
  });

  it("rejects on abort", async () => {
    const controller = new AbortController();
    const agent = agentWith([call("stop"), "ok"], {
      tools: [define("stop", () => controller.abort(new Error("timed out")))],
    });

    expect(
      (await failureOf({ agent, runOptions: { stream } }, { signal: controller.signal })).message,
    ).toBe("timed out");
  });

  it("says when max turns cut the run off", async () => {
    const error = await failureOf({
      agent: agentWith([call("double"), "ok"]),
      runOptions: { stream, maxTurns: 1 },
    });

    expect(getHarnessRunFromError(error).errors).toMatchObject([
      { type: "StepLimit" },
      { type: "MaxTurnsExceededError" },
    ]);
  });
});

it("takes agents, runners and run options from factories", async () => {
  const run = await runWith(
    {
      agent: ({ input }) =>
        new Agent({ name: input, tools: [define("peek", (_, { context }) => context.tier)] }),
      runner: () => new Runner({ model: scripted(call("peek"), "ok"), tracingDisabled: true }),
      runOptions: ({ context }) => ({ context: context.metadata }),
      output: ({ result }) => result.lastAgent.name,
    },
    { metadata: { tier: "gold" } },
  );

  expect(run.output).toBe("hi");
  expect(toolCalls(run)[0].result).toBe("gold");
});

it("follows a custom entry point over several turns of a session, and through the SDK's own run()", async () => {
  const session = new MemorySession();
  const run = await runWith({
    agent: agentWith([call("double"), "Four.", "Bye."], { instructions: "Be brief." }),
    async run({ agent, runner, input, runOptions }) {
      await runner.run(agent, input, { ...runOptions, session });
      return { output: (await runAgent(agent, "thanks", { session })).finalOutput };
    },
  });

  expect(run.output).toBe("Bye.");
  expect(roles(run)).toBe("system user assistant tool assistant user assistant");
});

it("exports no traces from its default runner, agents as tools included", async () => {
  const processor = {
    onTraceStart: vi.fn(),
    onTraceEnd() {},
    onSpanStart: vi.fn(),
    onSpanEnd() {},
    shutdown() {},
    forceFlush() {},
  };
  setTraceProcessors([processor]);
  setTracingDisabled(false);
  onTestFinished(() => setTracingDisabled(true));
  const agent = () =>
    agentWith([call("ask", { input: "x" }), "ok"], {
      tools: [agentWith(["inner"]).asTool({ toolName: "ask" })],
    });

  await runWith({ agent });
  expect([processor.onTraceStart.mock.calls, processor.onSpanStart.mock.calls]).toEqual([[], []]);
  await runWith({ agent, runner: new Runner() });
  expect(processor.onTraceStart).toHaveBeenCalled();
});

it("follows handoffs that form a cycle, keeping listeners and onHandoff", async () => {
  setMode("auto");
  const [onHandoff, onStart] = [vi.fn(), vi.fn()];
  const main = agentWith([call("transfer_to_billing", {}), "Done."], { tools: [] });
  const billing = agentWith([call("double"), call("transfer_to_main", {})], {
    name: "billing",
    handoffs: [main],
  });
  main.handoffs.push(handoff(billing, { onHandoff }));
  billing.on("agent_start", onStart);
  const run = await runWith({ agent: main, toolReplay: { double: true } });

  expect(toolCalls(run)).toMatchObject([
    { name: "transfer_to_billing", result: expect.stringContaining("billing") },
    { name: "double", metadata: { replay: { status: "recorded" } } },
    { name: "transfer_to_main" },
  ]);
  expect(run).toMatchObject({ output: "Done.", errors: [] });
  expect([onHandoff.mock.calls.length, onStart.mock.calls.length]).toEqual([1, 1]);
});

describe("an agent that is used as a tool", () => {
  const live = vi.fn(() => "live");
  const agent = () => {
    const inner = agentWith([call("fetch"), "inner answer"], {
      name: "inner",
      tools: [define("fetch", live)],
    });
    return agentWith([call("ask", { input: "x" }), "Done."], {
      tools: [inner.asTool({ toolName: "ask" })],
    });
  };

  it("has its own tools replayed and its tokens counted", async () => {
    setMode("record");
    await runWith({ agent, toolReplay: { fetch: true } });
    setMode("strict");
    const run = await runWith({ agent, toolReplay: { fetch: true } });

    expect(live).toHaveBeenCalledOnce();
    expect(toolCalls(run)).toMatchObject([{ name: "ask", result: "inner answer" }]);
    expect(run.usage.totalTokens).toBe(60);
  });

  it("cannot swallow a strict miss, or hide a misspelt name", async () => {
    setMode("strict");

    expect((await failureOf({ agent, toolReplay: { fetch: true } })).name).toBe("ReplayMissError");
    expect((await failureOf({ agent, toolReplay: { fetsh: true } })).message).toContain(
      'did you mean "fetch"',
    );
  });
});

it("shows hosted tools, which cannot be replayed", async () => {
  const hosted = (id, status) => ({
    type: "hosted_tool_call",
    id,
    name: "web_search_call",
    status,
    providerData: { action: { query: "oslo" } },
  });
  const agent = () =>
    agentWith([[hosted("w1", "completed"), hosted("w2", "failed"), assistantMessage("Rain.")]], {
      tools: [webSearchTool()],
    });

  expect(toolCalls(await runWith({ agent }))).toMatchObject([
    {
      name: "web_search",
      arguments: { query: "oslo" },
      result: "completed",
      metadata: { providerExecuted: true },
    },
    { error: { message: "The hosted tool failed." } },
  ]);
  expect((await failureOf({ agent, toolReplay: { web_search: true } })).message).toContain(
    "not a tool that runs locally",
  );
});

it("records and replays the tools of an MCP server, and their errors", async () => {
  const server = new MCPServerStdio({
    command: process.execPath,
    args: [join(import.meta.dirname, "mcp-server.fixture.mjs")],
  });
  await server.connect();
  onTestFinished(() => server.close());
  const agent = () =>
    agentWith([call("halve", { n: 4 }), call("halve", { n: 3 }), "ok"], { mcpServers: [server] });

  for (const [mode, status] of [
    ["record", "recorded"],
    ["strict", "replayed"],
  ]) {
    setMode(mode);
    expect(toolCalls(await runWith({ agent, toolReplay: { halve: true } }))).toMatchObject([
      { result: "2 (call 1)", metadata: { replay: { status } } },
      { error: { message: "3 is odd" }, metadata: { replay: { status } } },
    ]);
  }
}, 30_000);

describe("a tool that throws", () => {
  const options = (more) => ({
    agent: agentWith([call("fail"), "Sorry."], { tools: [define("fail", boom, more)] }),
    toolReplay: { fail: true },
  });

  it("is an error that is never recorded under the default errorFunction", async () => {
    setMode("record");
    const run = await runWith(options());

    expect(run.output).toBe("Sorry.");
    expect(toolCalls(run)).toMatchObject([{ error: { type: "HiddenToolError" } }]);
    expect(readdirSync(recordingsDir())).toEqual([]);
    setMode("strict");
    expect((await failureOf(options())).message).toContain("errorFunction: null");
  });

  it.each(["record", "strict"])(
    "ends the run with its own message under errorFunction: null (%s)",
    async (mode) => {
      setMode("record");
      await failureOf(options({ errorFunction: null }));
      setMode(mode);
      const error = await failureOf(options({ errorFunction: null }));

      expect(error.name).toBe("ToolCallError");
      expect(toolCalls(getHarnessRunFromError(error))).toMatchObject([
        { error: { message: "too big", type: "RangeError" } },
      ]);
    },
  );

  it("sends the model the same text on replay under a custom errorFunction", async () => {
    for (const mode of ["record", "strict"]) {
      setMode(mode);
      const run = await runWith(options({ errorFunction: () => "Try less." }));

      expect(run.session.messages[2].content).toBe("Try less.");
      expect(toolCalls(run)[0].error.message).toBe("too big");
    }
  });
});

it("keeps malformed arguments as text, with an error", async () => {
  const run = await runWith({ agent: agentWith([call("double", '{"n": '), "Sorry."]) });

  expect(toolCalls(run)).toMatchObject([
    { arguments: '{"n": ', metadata: { invalidArguments: true }, error: {} },
  ]);
});

it.each(["inputGuardrails", "outputGuardrails"])(
  "throws the tripwire of %s, with the run so far",
  async (kind) => {
    const guardrail = {
      name: "block",
      runInParallel: false,
      execute: async () => ({ tripwireTriggered: true, outputInfo: {} }),
    };
    const error = await failureOf({ agent: agentWith(["Secret."], { [kind]: [guardrail] }) });

    expect(error.name).toMatch(/GuardrailTripwireTriggered$/);
    expect(roles(getHarnessRunFromError(error))).toBe(
      kind === "inputGuardrails" ? "user" : "user assistant",
    );
  },
);

describe("a tool that needs approval", () => {
  const needsApproval = vi.fn(async (_, { n }) => n > 5);
  const agent = () =>
    agentWith([call("pay", {}), "Done."], {
      tools: [
        define("pay", ({ n }) => `paid ${n}`, {
          parameters: z.object({ n: z.number().default(9) }),
          needsApproval,
        }),
      ],
    });

  it("interrupts the run, and its predicate sees parsed arguments", async () => {
    const run = await runWith({ agent });

    expect(needsApproval.mock.lastCall[1]).toEqual({ n: 9 });
    expect(run.output).toBeUndefined();
    expect(run.errors).toEqual([
      { type: "ApprovalRequired", message: "The run is waiting for approval of pay." },
    ]);
    expect(toolCalls(run)).toMatchObject([{ error: { type: "UnfinishedToolCall" } }]);
  });

  it.each([
    ["approve", false, { result: "paid 9" }],
    ["approve", true, { result: "paid 9" }],
    ["reject", false, { error: {} }],
  ])(
    "goes on in the same transcript after %s (state saved as text: %s)",
    async (decision, saved, outcome) => {
      const run = await runWith({
        agent,
        async run({ agent, runner, input }) {
          const paused = await runner.run(agent, input);
          const state = saved
            ? await RunState.fromString(agent, paused.state.toString())
            : paused.state;
          state[decision](state.getInterruptions()[0]);
          return runner.run(agent, state);
        },
      });

      expect(roles(run)).toBe("user assistant tool assistant");
      expect(toolCalls(run)).toMatchObject([outcome]);
      expect(run).toMatchObject({ output: "Done.", errors: [], usage: { totalTokens: 30 } });
    },
  );
});

it("keys a replayable function on the tool's arguments alone", async () => {
  const live = vi.fn(async () => "live");
  const agent = () =>
    agentWith([call("find"), "ok"], { tools: [define("find", replayable("backend", live))] });
  for (const mode of ["record", "strict"]) {
    setMode(mode);
    await runWith({ agent });
  }

  expect(live).toHaveBeenCalledOnce();
});

it("leaves the SDK alone outside a run", async () => {
  await runWith({ agent: agentWith(["ok"]) });

  expect((await agentWith([]).getAllTools())[0]).toBe(double);
});
