import { describe, expect, it } from "vitest";
import {
  attachHarnessRunToError,
  createHarness,
  getHarnessRunFromError,
  normalizeHarnessRun,
  toolCalls,
} from "../entries/harness.ts";
import { replayable } from "../replay/replayable.ts";

const runWith = (run, input = "hi") =>
  createHarness({ name: "h", run }).run(input, { metadata: { a: 1 }, artifacts: {} });
const failureOf = (run) =>
  runWith(run).then(
    () => expect.unreachable(),
    (error) => error,
  );

describe("a lightweight result", () => {
  it("becomes a user and an assistant message, with unknown usage absent", () => {
    expect(normalizeHarnessRun("hi", { output: { at: new Date(0) } })).toStrictEqual({
      output: { at: new Date(0) },
      session: {
        messages: [
          { role: "user", content: "hi" },
          { role: "assistant", content: { at: "1970-01-01T00:00:00.000Z" } },
        ],
      },
      usage: {},
      errors: [],
    });
  });

  it("carries tool calls, usage, metadata and errors", () => {
    const run = normalizeHarnessRun("hi", {
      output: "ok",
      toolCalls: [
        { name: "a", startedAt: new Date(0), error: new TypeError("no") },
        { name: "b", result: 0, error: null },
      ],
      usage: {
        model: "m",
        inputTokens: 2,
        outputTokens: 3,
        reasoningTokens: Number.NaN,
        retries: undefined,
      },
      metadata: { thread: 1n },
      errors: [new Error("slow"), "plain", { code: 7 }],
    });

    expect(toolCalls(run)).toStrictEqual([
      {
        name: "a",
        startedAt: "1970-01-01T00:00:00.000Z",
        error: { message: "no", type: "TypeError" },
      },
      { name: "b", result: 0 },
    ]);
    expect(run.usage).toStrictEqual({
      model: "m",
      inputTokens: 2,
      outputTokens: 3,
      totalTokens: 5,
    });
    expect(run.session).toMatchObject({ model: "m", metadata: { thread: "1" } });
    expect(run.errors).toEqual([
      { message: "slow", type: "Error" },
      { message: "plain" },
      { code: 7 },
    ]);
  });

  it("may give events in place of messages", () => {
    const { session } = normalizeHarnessRun("hi", {
      events: [
        { type: "message", role: "user", content: "hi" },
        { type: "tool_call", id: "1", name: "a", arguments: { n: 1 } },
        { type: "tool_call", id: "1", name: "b" },
        { type: "tool_result", toolCallId: "1", content: "done" },
        { type: "tool_result", toolCallId: "1", error: { message: "no" } },
      ],
    });

    expect(toolCalls(session)).toEqual([
      { id: "1", name: "a", arguments: { n: 1 }, result: "done" },
      { id: "1", name: "b", error: { message: "no" } },
    ]);
  });

  it("does not count twice a call that is in both messages and toolCalls", () => {
    const call = { name: "a", arguments: { n: 1 } };
    const run = normalizeHarnessRun("hi", {
      messages: [{ role: "assistant", toolCalls: [call] }],
      toolCalls: [{ ...call, result: 2 }, { name: "b" }],
    });

    expect(toolCalls(run)).toEqual([{ ...call, result: 2 }, { name: "b" }]);
  });

  it.each([
    ["text", "return an object, such as { output }"],
    [{ answer: 1 }, "only unknown fields (answer)"],
    [{ output: 1, tool_calls: [] }, 'name it "toolCalls"'],
    [{ messages: [{ role: "human" }] }, "a message's role must be"],
    [{ messages: [{ role: "assistant", tool_calls: [] }] }, "fromOpenAIMessages"],
    [
      { messages: [{ role: "assistant", content: [{ type: "tool_use" }] }] },
      "fromAnthropicMessages",
    ],
    [{ toolCalls: [{ toolName: "a" }] }, "a tool call's name must be"],
    [{ toolCalls: [{ name: "a", args: {} }] }, 'name it "arguments"'],
    [
      { messages: [{ role: "assistant", content: [{ type: "tool-call" }] }] },
      "a tool call's name must be",
    ],
    [{ events: [{ type: "tool" }] }, "unknown transcript event"],
    [{ events: [], messages: [] }, "both messages and events"],
  ])("is refused when it is %j", (result, message) => {
    expect(() => normalizeHarnessRun("hi", result)).toThrow(message);
  });
});

describe("createHarness", () => {
  it("passes the context, merges artifacts and measures the time", async () => {
    const run = await runWith(({ input, metadata, trial, setArtifact }) => {
      setArtifact("set", new Set([1]));
      return { output: [input, metadata, trial], artifacts: { returned: 2 } };
    });

    expect(run).toMatchObject({
      output: ["hi", { a: 1 }, 0],
      artifacts: { set: [1], returned: 2 },
      timings: { totalMs: expect.any(Number) },
    });
  });

  it("keeps a full run and its own timing", async () => {
    const full = {
      output: 1,
      session: { messages: [{ role: "user", content: "x" }], provider: "p" },
      usage: {},
      timings: { totalMs: 9 },
      errors: [],
    };

    expect(await runWith(() => full)).toEqual(full);
  });

  it("returns the run of another harness as it was left", async () => {
    let inner;
    const run = await runWith(async () => {
      inner = await runWith(() => ({ output: 1 }));
      return Object.assign(inner, { message: "a field of its own" });
    });

    expect(run).toBe(inner);
  });

  it("adds the calls of replayable functions, unless the harness reports its own", async () => {
    const find = replayable("find", async (id) => id + 1);

    expect(toolCalls(await runWith(async () => ({ output: await find(1) })))).toMatchObject([
      { name: "find", arguments: 1, result: 2, durationMs: expect.any(Number) },
    ]);
    expect(
      toolCalls(
        await runWith(async () => ({ output: await find(1), toolCalls: [{ name: "own" }] })),
      ),
    ).toEqual([{ name: "own" }]);
  });

  it("throws the app's own error, carrying the run so far", async () => {
    const thrown = new RangeError("boom");
    const error = await failureOf(async ({ setArtifact }) => {
      setArtifact("step", 1);
      await replayable("find", async () => "x")();
      throw thrown;
    });

    expect(error).toBe(thrown);
    expect(getHarnessRunFromError(error)).toMatchObject({
      artifacts: { step: 1 },
      errors: [{ message: "boom", type: "RangeError" }],
    });
    expect(toolCalls(getHarnessRunFromError(error))).toMatchObject([{ name: "find", result: "x" }]);
  });

  it("prefers the partial run that the harness attached", async () => {
    const error = await failureOf(() => {
      throw attachHarnessRunToError(
        Object.freeze(new Error("boom")),
        normalizeHarnessRun("hi", { output: "half" }),
      );
    });

    expect(getHarnessRunFromError(error)).toMatchObject({
      output: "half",
      errors: [{ message: "boom" }],
    });
  });

  it("does not show an earlier run on an error that is thrown again", async () => {
    const shared = new Error("boom");
    const fail = () => Promise.reject(shared);
    await runWith(fail, "first").catch(() => {});
    await runWith(fail, "second").catch(() => {});

    expect(getHarnessRunFromError(shared).session.messages).toEqual([
      { role: "user", content: "second" },
    ]);
  });
});

it("keeps toolCalls that are given beside a session", () => {
  expect(
    toolCalls(normalizeHarnessRun("hi", { session: { messages: [] }, toolCalls: [{ name: "a" }] })),
  ).toEqual([{ name: "a" }]);
});

it("keeps a tool's result that it could not join to its call", () => {
  const messages = [{ role: "tool", toolCallId: "1", content: "r" }];
  expect(normalizeHarnessRun("q", { messages }).session.messages).toMatchObject([
    { role: "tool", content: "r" },
  ]);
});

it("leaves out the holes that `delete` makes in a result's lists", () => {
  const resultOf = (list) => ({
    messages: list({ role: "assistant", toolCalls: list({ name: "a" }) }),
    toolCalls: list({ name: "b" }),
    errors: list("late"),
  });
  const holey = (item) => Object.assign([], { 1: item });
  const whole = normalizeHarnessRun(
    "hi",
    resultOf((item) => [item]),
  );
  const { messages, ...rest } = resultOf(holey);

  expect(normalizeHarnessRun("hi", { messages, ...rest })).toStrictEqual(whole);
  expect(normalizeHarnessRun("hi", { session: { messages }, ...rest })).toStrictEqual(whole);
});
