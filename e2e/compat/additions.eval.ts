// Written for the published 0.x package, one suite for each part of it. A title says how a test must end.
import { afterEach, expect, test } from "vitest";
import {
  createFailedHarnessRun,
  createHarness,
  createJudge,
  createJudgeHarness,
  describeEval,
  failedSpans,
  type JudgeContext,
  latestAssistantMessageContent,
  messagesToTranscriptEvents,
  runJudgeHarness,
  spans,
  spansByKind,
  toolCalls,
  toolMessages,
  userMessages,
} from "vitest-evals";
import {
  isHarnessRun,
  isNormalizedSession,
  normalizeContent,
  normalizeMetadata,
  normalizeRecord,
  serializeError,
} from "vitest-evals/harness";
import { EVENTS, harness, NoCalls, NoPayment, runOf } from "./shop.ts";

describeEval("events", { harness }, (it) => {
  it("passes: come back as they were given", async ({ run }) => {
    expect((await run("a")).session.events).toEqual(EVENTS);
  });
  it("fails: of a hand-made run are judged", () => expect(runOf(EVENTS)).toSatisfyJudge(NoCalls));
  it("fails: are read by a judge", async ({ run }) =>
    expect(await run("a")).toSatisfyJudge(NoPayment));
  it("passes: come from messages", () => {
    const events = messagesToTranscriptEvents([
      {
        role: "assistant",
        content: [
          { type: "text", text: "One moment" },
          { type: "tool-call", toolCallId: "1", toolName: "find", input: { id: 1 } },
        ],
      },
      {
        role: "tool",
        content: [{ type: "tool-result", toolCallId: "1", toolName: "find", output: 3 }],
      },
      { role: "assistant", toolCalls: [{ id: "2", name: "pay" }] },
      { role: "tool", toolCallId: "2", content: "paid" },
    ]);
    expect(events).toEqual([
      { type: "message", role: "assistant", content: "One moment" },
      { type: "tool_call", id: "1", name: "find", arguments: { id: 1 } },
      { type: "tool_result", toolCallId: "1", name: "find", content: 3 },
      { type: "tool_call", id: "2", name: "pay" },
      { type: "tool_result", toolCallId: "2", content: "paid" },
    ]);
  });
});

describeEval(
  "a raw harness",
  { harness: { name: "raw", run: async (_: string) => runOf(EVENTS) } },
  (it) => {
    it("passes: gives calls with a status, and messages with a type", async ({ run }) => {
      const result = await run("a");
      expect(toolCalls(result).map(({ status }) => status)).toEqual(["ok", "error", "pending"]);
      expect(toolMessages(result)).toMatchObject([
        { type: "tool_result", toolCallId: "1", name: "find" },
        { error: { message: "declined", code: 7 } },
      ]);
      expect(userMessages(result)).toMatchObject([{ type: "message" }]);
      expect(latestAssistantMessageContent(result)).toBe("Sorry");
    });
  },
);

test("passes: the helpers", async () => {
  expect([
    normalizeRecord({ a: undefined, b: 1 }),
    normalizeMetadata({ a: undefined }),
    normalizeContent(undefined),
  ]).toEqual([{ b: 1 }, undefined, "undefined"]);
  expect([serializeError(new RangeError("far")), serializeError("text")]).toEqual([
    { type: "RangeError", message: "far" },
    { type: "Error", message: "text" },
  ]);
  const failed = createFailedHarnessRun("Hi", new Error("no"), { artifacts: { a: 1 } });
  expect(failed).toMatchObject({
    session: { events: [{ content: "Hi" }] },
    usage: {},
    artifacts: { a: 1 },
    errors: [{ message: "no" }],
  });
  expect([isHarnessRun(failed), isNormalizedSession({ events: EVENTS }), isHarnessRun({})]).toEqual(
    [true, true, false],
  );
  const set: string[] = [];
  await harness.run("a", { artifacts: {}, setArtifact: (name) => set.push(name) });
  expect(set).toEqual(["seen"]);
});

const judgeHarness = createHarness<{ prompt: string }, string>({
  name: "grader",
  run: ({ input }) => ({
    output: `${input.prompt}!`,
    events: [{ type: "message", role: "user", content: input.prompt }],
  }),
});
describeEval("judges", { harness, judgeHarness }, (it) => {
  const Long = createJudge<string, string, { least: number }>({
    name: "Long",
    assess: ({ output, least }) => ({ score: Number(output.length >= least) }),
  });
  it("fails: take options", async ({ run }) =>
    expect(await run("a")).toSatisfyJudge(Long, { least: 9 }));
  it("passes: ask an assessor and an ordinary harness", async ({ run }) => {
    const Asks = createJudge(
      "Asks",
      { assess: (text: string) => text.length },
      async (context: JudgeContext<string, string>, assessor) => {
        const reply = await context.runJudge?.(
          { prompt: "Well" },
          { signal: AbortSignal.timeout(9000) },
        );
        return { score: Number((await assessor.assess(String(reply))) === 5) };
      },
    );
    await expect(await run("a")).toSatisfyJudge(Asks);
    expect(
      await runJudgeHarness(createJudgeHarness({ run: () => ({ output: null }) }), { prompt: "?" }),
    ).toBeNull();
  });
  it("fails: judge the run that they are given", async ({ run }) => {
    const first = await run("a");
    await run("quiet");
    await expect("Fine").toSatisfyJudge(NoCalls, { run: first });
  });
});

describeEval("traces", { harness }, (it) => {
  it("passes: are kept, or made", async ({ run }) => {
    const traced = await run("traced");
    expect([spansByKind(traced, "model"), failedSpans(traced)]).toMatchObject([
      [{ name: "m" }],
      [{ error: { message: "no" } }],
    ]);
    expect(spans(await run("a"))).toMatchObject([
      {
        name: "shop",
        kind: "run",
        status: "ok",
        attributes: { "gen_ai.operation.name": "invoke_workflow" },
      },
    ]);
  });
});

describeEval(
  "task.meta",
  { harness, judges: [createJudge("Half", () => ({ score: 0.5 }))], judgeThreshold: null },
  (it) => {
    afterEach(
      ({ task }) => void expect(toolCalls(task.meta.harness?.run ?? runOf([]))).toHaveLength(3),
    );
    it("passes: has the scores at once", async ({ run, task }) => {
      await run("a");
      expect(task.meta.eval).toMatchObject({ avgScore: 0.5, scores: [{ name: "Half" }] });
    });
    it("passes: has the run of a harness that threw", ({ run }) =>
      expect(run("throw")).rejects.toThrow("down"));
  },
);
