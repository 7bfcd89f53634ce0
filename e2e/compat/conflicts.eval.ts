// Where the two truly differ, what is green there may be red here, and never the other way.
import { expect } from "vitest";
import {
  createHarness,
  createJudge,
  createJudgeHarness,
  describeEval,
  type JudgeContext,
  StructuredOutputJudge,
  ToolCallJudge,
  type ToolCallJudgeExpectedTool,
  toolCalls,
} from "vitest-evals";
import { EVENTS, harness, NoCalls } from "./shop.ts";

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

const Grades = createJudge({
  name: "Grades",
  judgeHarness: createJudgeHarness({ run: () => "no" }),
  assess: () => ({ score: 1 }),
});
describeEval("borrowing", { harness, judges: [Grades] }, (it) => {
  const Borrows = createJudge("Borrows", async ({ runJudge }: JudgeContext<string, string>) => ({
    score: Number((await runJudge?.({ prompt: "?" })) === "yes"),
  }));
  it("fails: a judge that would borrow a judge harness", async ({ run }) =>
    expect(await run("a")).toSatisfyJudge(Borrows));
});
