// Written for the published 0.x package, one suite for each part of it. A title says how a test must end.
import { afterEach, expect, test } from "vitest";
import {
  attachHarnessRunToError,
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
  type SimpleHarnessResult,
  StructuredOutputJudge,
  spans,
  spansByKind,
  ToolCallJudge,
  type ToolCallJudgeExpectedTool,
  type TranscriptEvent,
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
import {
  type BaseScorerOptions,
  describeEval as describeRows,
  StructuredOutputScorer,
  ToolCallScorer,
} from "vitest-evals/legacy";

const EVENTS = [
  { type: "message", role: "user", content: "Refund A-1" },
  {
    type: "tool_call",
    id: "1",
    name: "find",
    arguments: { id: "A-1" },
    startedAt: "2026-01-01T00:00:00.000Z",
  },
  {
    type: "tool_result",
    toolCallId: "1",
    name: "find",
    content: { total: 3 },
    durationMs: 4,
    metadata: { cached: true },
  },
  { type: "tool_call", id: "2", name: "pay" },
  { type: "tool_result", toolCallId: "2", name: "pay", error: { message: "declined", code: 7 } },
  { type: "tool_call", id: "3", name: "mail" },
  { type: "message", role: "assistant", content: "Sorry" },
  { type: "message", role: "assistant", content: "   " },
] satisfies TranscriptEvent[];
const runOf = (events: typeof EVENTS) => ({
  output: "Sorry",
  session: { events },
  usage: {},
  errors: [],
});

const harness = createHarness<string, string>({
  name: "shop",
  run({ input, setArtifact }): SimpleHarnessResult<string> {
    setArtifact("seen", input);
    if (input === "throw") throw attachHarnessRunToError(new Error("down"), runOf(EVENTS));
    if (input === "quiet")
      return { output: "Hi", events: [{ type: "message", role: "user", content: input }] };
    if (input !== "traced") return { output: "Sorry", events: EVENTS };
    return {
      output: "Sorry",
      events: EVENTS,
      traces: [
        {
          spans: [
            { name: "m", kind: "model" },
            { name: "t", kind: "tool", error: new Error("no") },
          ],
        },
      ],
    };
  },
});
const NoPayment = createJudge<string, string>("NoPayment", ({ session }) => ({
  score: Number(
    !session.events.some((event) => event.type === "tool_call" && event.name === "pay"),
  ),
}));
const NoCalls = createJudge("NoCalls", (context: JudgeContext<string, string, typeof harness>) => ({
  score: Number(context.toolCalls.length === 0),
}));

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

const Same = ({ output, expected }: BaseScorerOptions & { expected: string }) => ({
  score: output === expected ? 1 : null,
});
describeRows("the old form", {
  data: async () => [
    { name: "passes: a row", input: "a", expected: '{"a":1}', expectedTools: [{ name: "find" }] },
    { name: "fails: on null", input: "a", expected: "b", expectedTools: [{ name: "find" }] },
    { input: "fails: on a missing call", expected: '{"a":1}', expectedTools: [{ name: "pay" }] },
  ],
  task: async () => ({ result: '{"a":1}', toolCalls: [{ name: "find" }] }),
  scorers: [Same, ToolCallScorer()],
});
test("passes: toEval", () =>
  expect("a").toEval({ a: 1 }, async () => '{"a":1}', StructuredOutputScorer({ debug: false })));
test("fails: toEval", () =>
  expect("a").toEval({ a: 2 }, async () => '{"a":1}', StructuredOutputScorer()));

// Where the two truly differ, what is green there may be red here, and never the other way.
describeEval("conflicts", { harness }, (it) => {
  const tools: ToolCallJudgeExpectedTool[] = [];
  it("differs: a call has an id", async ({ run }) =>
    expect(toolCalls(await run("a"))[2]).toEqual({ name: "mail", status: "pending" }));
  it("differs: no expected tools", async ({ run }) =>
    expect(await run("a")).toSatisfyJudge(ToolCallJudge(), { expectedTools: tools }));
  it("differs: no expectation", () => expect("{}").toSatisfyJudge(StructuredOutputJudge()));
  it("differs: fuzzy goes one way", async ({ run }) => {
    await expect(await run("a")).toSatisfyJudge(ToolCallJudge({ params: "fuzzy" }), {
      expectedTools: [{ name: "find", arguments: { id: "A-1 and more" } }],
    });
  });
  it("differs: a reply is parsed", async ({ run }) => {
    const Parses = createJudge({
      name: "Parses",
      judgeHarness: createJudgeHarness({ run: () => '{"score":1}' }),
      assess: async ({ runJudge }) =>
        JSON.parse(String(await runJudge?.({ prompt: "?", responseFormat: { type: "json" } }))),
    });
    await expect(await run("a")).toSatisfyJudge(Parses);
  });
  it("differs: the stored case has the output", async ({ run, task }) => {
    await expect(await run("quiet")).toSatisfyJudge(NoCalls);
    expect(task.meta.eval).toHaveProperty("output");
  });
  it("differs: unknown usage moves", async () => {
    const usage = { totalTokens: 1, mine: 2 };
    const own = createHarness({ name: "u", run: () => ({ output: "", events: EVENTS, usage }) });
    expect((await own.run("", { artifacts: {}, setArtifact() {} })).usage.metadata).toEqual({
      mine: 2,
    });
  });
  it("fails: null alone", async ({ run }) =>
    expect(await run("a")).toSatisfyJudge(createJudge("Unsure", () => ({ score: null }))));
});
describeEval(
  "abstaining",
  {
    harness,
    judges: [
      createJudge("Unsure", () => ({ score: null })),
      createJudge("Sure", () => ({ score: 1 })),
    ],
  },
  (it) => {
    it("warns: null beside a score", ({ run }) => run("a"));
  },
);
