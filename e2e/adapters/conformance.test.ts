import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { getHarnessRunFromError, toolCalls } from "vitest-evals/harness";
import { startChatServer, textOf } from "../../examples/scripted-model/chat-server.ts";
import { setMode, useRecordingsDir } from "../support/recordings-dir.ts";
import { APPS } from "./apps.ts";

// The input is the script: a list of steps, each an answer, a list of calls or an HTTP status.
let server;
beforeAll(async () => {
  server = await startChatServer(({ messages }) => {
    const script = JSON.parse(textOf(messages.find(({ role }) => role === "user")));
    const step = script[messages.filter(({ role }) => role === "assistant").length];
    if (typeof step === "number")
      throw Object.assign(new Error("the model is down"), { status: step });
    if (typeof step === "string") return { content: step };
    return {
      tool_calls: step.map(([id, name, n]) => ({
        id,
        type: "function",
        function: { name, arguments: JSON.stringify({ n }) },
      })),
    };
  });
});
afterAll(() => server.close());
useRecordingsDir();

const double = async ({ n }) => {
  await sleep(30 - (n % 3) * 10);
  return String(n * 2);
};

/** A transcript as lines, without what differs from run to run. */
function shapeOf({ session }) {
  const outcome = ({ result, error }) =>
    error ? `!${error.type === "UnfinishedToolCall" ? "unfinished" : error.message}` : result;
  return session.messages.map(({ role, content, toolCalls = [] }) =>
    role === "user" || role === "tool"
      ? role
      : [
          role,
          content,
          ...toolCalls.map(
            (call) => `${call.id}:${call.name}(${call.arguments.n})=${outcome(call)}`,
          ),
        ]
          .filter(Boolean)
          .join(" "),
  );
}
const OPENING = ["system Be brief.", "user"];

describe.each(Object.keys(APPS))("the %s adapter", (adapter) => {
  const build = (options) =>
    APPS[adapter]({ baseURL: server.url, tools: { double }, maxSteps: 10, ...options });
  const run = (script, options, context = {}) =>
    build(options).run(JSON.stringify(script), context);
  const failure = (...args) =>
    run(...args).then(
      () => expect.unreachable(),
      (error) => ({ error, partial: getHarnessRunFromError(error) }),
    );

  it("pairs parallel calls that finish out of order, and counts all steps", async () => {
    const result = await run([
      [
        ["a", "double", 0],
        ["b", "double", 2],
      ],
      "Done.",
    ]);

    expect(shapeOf(result)).toEqual([
      ...OPENING,
      "assistant a:double(0)=0 b:double(2)=4",
      "tool",
      "tool",
      "assistant Done.",
    ]);
    expect(result.session.messages.slice(3, 5)).toEqual([
      { role: "tool", content: "0", metadata: { toolCallId: "a", name: "double" } },
      { role: "tool", content: "4", metadata: { toolCallId: "b", name: "double" } },
    ]);
    expect(Object.keys(toolCalls(result)[0]).sort()).toEqual([
      "arguments",
      "durationMs",
      "finishedAt",
      "id",
      "name",
      "result",
      "startedAt",
    ]);
    expect(result).toMatchObject({
      output: "Done.",
      errors: [],
      usage: { model: "scripted", inputTokens: 28, outputTokens: 5, totalTokens: 33 },
    });
  });

  it("counts its calls, and names itself in a trace, without storing either", async () => {
    const result = await run([[["a", "double", 1]], "Done."]);
    const [{ metadata, spans }] = result.traces;

    expect([result.usage.toolCalls, metadata.source]).toEqual([1, `harness-${adapter}`]);
    expect(spans[0].attributes["gen_ai.operation.name"]).toBe(
      adapter === "ai-sdk" ? "invoke_workflow" : "invoke_agent",
    );
    expect(spans.slice(1)).toMatchObject(
      adapter === "pi-ai" ? [{ kind: "model", name: "pi-ai scripted" }] : [],
    );
    expect(Object.keys(result)).not.toContain("traces");
  });

  it("keeps calls apart that reuse an id", async () => {
    const script = [[["a", "double", 1]], [["a", "double", 2]], "Done."];
    const first = [...OPENING, "assistant a:double(1)=2", "tool"];

    if (adapter === "openai-agents") {
      // This SDK itself refuses to make the second call.
      const { error, partial } = await failure(script);
      expect(error.message).toContain("was reused");
      expect(shapeOf(partial)).toEqual([...first, "assistant a:double(2)=!unfinished"]);
    } else {
      expect(shapeOf(await run(script))).toEqual([
        ...first,
        "assistant a:double(2)=4",
        "tool",
        "assistant Done.",
      ]);
    }
  });

  it("shows a tool's error, live and replayed", async () => {
    const options = {
      tools: { double: () => Promise.reject(new RangeError("too big")) },
      toolReplay: { double: true },
    };
    for (const mode of ["off", "record", "strict"]) {
      setMode(mode);
      const result = await run([[["a", "double", 9]], "Sorry."], options);

      expect(shapeOf(result)).toEqual([
        ...OPENING,
        "assistant a:double(9)=!too big",
        "tool",
        "assistant Sorry.",
      ]);
      expect(toolCalls(result)[0].error.type).toBe("RangeError");
    }
  });

  it("shows invalid arguments as an error, without calling the tool", async () => {
    const tool = vi.fn();
    const result = await run([[["a", "double", "many"]], "Sorry."], { tools: { double: tool } });

    expect(shapeOf(result)).toEqual([
      ...OPENING,
      expect.stringMatching(/^assistant a:double\(many\)=!\w/),
      "tool",
      "assistant Sorry.",
    ]);
    expect(tool).not.toHaveBeenCalled();
  });

  it("fails with the run so far when the model fails on its second step", async () => {
    const { error, partial } = await failure([[["a", "double", 1]], 400]);

    expect(error.message).toContain("the model is down");
    expect(shapeOf(partial)).toEqual([...OPENING, "assistant a:double(1)=2", "tool"]);
    expect(partial.usage.totalTokens).toBeGreaterThan(0);
    expect(partial.errors).toMatchObject([{ message: error.message }]);
  });

  it("passes an abort on to the tool and rejects", async () => {
    const controller = new AbortController();
    const waitForAbort = (_, signal) => {
      setTimeout(() => controller.abort(new Error("timed out")));
      return sleep(60_000, "late", { signal });
    };
    const { partial } = await failure(
      [[["a", "double", 1]], "Done."],
      { tools: { double: waitForAbort } },
      { signal: controller.signal },
    );

    expect(shapeOf(partial).slice(0, 3)).toEqual([
      ...OPENING,
      expect.stringMatching(/^assistant a:double\(1\)=!/),
    ]);
    expect(shapeOf(partial)).not.toContain("assistant Done.");
  });

  it("says when a step limit cut the run off", async () => {
    const script = [[["a", "double", 1]], [["b", "double", 2]], "Done."];
    // Only this SDK throws at its limit.
    const result =
      adapter === "openai-agents"
        ? (await failure(script, { maxSteps: 2 })).partial
        : await run(script, { maxSteps: 2 });

    expect(shapeOf(result)).toEqual([
      ...OPENING,
      "assistant a:double(1)=2",
      "tool",
      "assistant b:double(2)=4",
      "tool",
    ]);
    expect(result.errors[0]).toEqual({
      type: "StepLimit",
      message: expect.stringContaining("after 2 steps"),
    });
  });

  it("follows the four replay modes", async () => {
    let live = 0;
    const options = {
      tools: { double: async () => `live ${++live}` },
      toolReplay: { double: true },
    };
    const seen = [];
    for (const mode of ["off", "auto", "auto", "strict", "record", "strict"]) {
      setMode(mode);
      const [call] = toolCalls(await run([[["a", "double", 1]], "Done."], options));
      seen.push(`${call.result} ${call.metadata?.replay.status}`);
    }

    expect(seen).toEqual([
      "live 1 undefined",
      "live 2 recorded",
      "live 2 replayed",
      "live 2 replayed",
      "live 3 recorded",
      "live 3 replayed",
    ]);
  });

  it("fails on a strict miss, although the SDK swallows it", async () => {
    setMode("strict");
    const tool = vi.fn();
    const { error, partial } = await failure([[["a", "double", 1]], "Done."], {
      tools: { double: tool },
      toolReplay: { double: true },
    });

    expect(error.name).toBe("ReplayMissError");
    expect(toolCalls(partial)).toMatchObject([{ error: { type: "ReplayMissError" } }]);
    expect(tool).not.toHaveBeenCalled();
  });

  it("lists the real tools when toolReplay names another", async () => {
    expect((await failure(["Done."], { toolReplay: { triple: true } })).error.message).toMatch(
      /"triple".*\n {2}tools {2}double$/,
    );
  });

  it("keeps twenty concurrent cases on one harness apart", async () => {
    setMode("auto");
    const harness = build({ toolReplay: { double: true } });
    const numbers = Array.from({ length: 20 }, (_, n) => n);
    const results = await Promise.all(
      numbers.map((n) => harness.run(JSON.stringify([[["a", "double", n]], `Done ${n}.`]), {})),
    );

    expect(results.map(shapeOf)).toEqual(
      numbers.map((n) => [
        ...OPENING,
        `assistant a:double(${n})=${n * 2}`,
        "tool",
        `assistant Done ${n}.`,
      ]),
    );
  });
});
