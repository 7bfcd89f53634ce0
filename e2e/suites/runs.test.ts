import { beforeAll, describe, expect, it } from "vitest";
import { readResults, summarize } from "vitest-evals/results";
import { createProject, PRELUDE, runEvals, TOOLCHAINS } from "../support/project.ts";

const SOURCE = `
import { z } from "zod";

describeEval("runs", { harness: echo, judges: [AsOutput], judgeThreshold: 0.5 }, (it) => {
  it("several", async ({ run }) => {
    const first = await run(0.5, { metadata: { turn: 1 } });
    await run(1);
    await expect(first).toSatisfyJudge(fixed(0.9), { threshold: 0.9 });
  });
  let attempts = 0;
  it("retried", { retry: 2 }, async ({ run }) => { await run(attempts++ / 2); });
  it.todo("todo");
  describe("nested", () => {
    it.for([0.6, 0.7])("row %s", async (score, { run }) => { await run(score); });
  });
  const withUser = it.extend({ user: 0.8, greeted: async ({ run, user }, use) => use(await run(user)) });
  withUser("fixtures", ({ greeted }) => { expect(greeted.output).toBe(0.8); });
});

describeEval("order", { harness: app }, (it) => {
  let running = 0;
  it.for([1, 2, 3])("one at a time %s", async (_, { run }) => {
    await run(async () => { expect(++running).toBe(1); await sleep(10); running--; });
  });
});

describeEval("concurrent", { harness: app }, (it) => {
  it.concurrent.for(Array.from({ length: 20 }, (_, index) => index))("concurrent %s", async (index, { run }) => {
    const result = await run(async () => { await sleep((index * 7) % 20); return index / 100; });
    await expect(result).toSatisfyJudge(AsOutput, { threshold: null });
    await sleep(index % 5);
    await expect(index / 100 + 0.5).toSatisfyJudge(AsOutput, { threshold: null });
  });
});

const seen = [];
const untilAborted = (who, signal) => new Promise((resolve) => signal.addEventListener("abort", () => resolve(seen.push(who))));
describeEval("timeouts", { harness: app }, (it) => {
  it("partial", { timeout: 100 }, async ({ run }) => {
    await run(async ({ signal, setArtifact }) => {
      setArtifact("stage", "searching");
      await replayable("quick", async () => "found")();
      await replayable("slow", () => untilAborted("tool", signal))();
      await replayable("late", async () => "late")();
      return "late";
    });
  });
  it("slow judge", { timeout: 100 }, async ({ run }) => {
    await expect(await run(() => 1)).toSatisfyJudge(createJudge("Slow", async ({ signal }) => {
      await untilAborted("judge", signal);
      return { score: 1 };
    }));
  });
  it("after the timeouts", async () => {
    await sleep(50);
    expect(seen).toEqual(["tool", "judge"]);
  });
  let tries = 0;
  it("fresh signal", { timeout: 100, retry: 1 }, async ({ run }) => {
    await run(({ signal }) => (tries++ === 0 ? sleep(150) : signal.aborted));
  });
});

describeEval("matcher", { harness: echo }, (it) => {
  const Spy = (check) => createJudge("Spy", (context) => { check(context); return { score: 1 }; });
  it("contexts", async ({ run }) => {
    const metadata = { tier: "gold" };
    const result = await run({ text: "hi" }, { metadata });
    await expect(result).toSatisfyJudge(Spy((context) => {
      expect(context).toMatchObject({ input: { text: "hi" }, toolCalls: [], harness: echo, extra: 7 });
      expect(context.metadata).toBe(metadata);
      expect(context.run).toBe(result);
      expect(context.signal).toBeInstanceOf(AbortSignal);
    }), { extra: 7 });
    await expect(result.session).toSatisfyJudge(Spy((context) => expect(context).toMatchObject({ output: { text: "hi" }, metadata })));
    await expect(result.output.text).toSatisfyJudge(Spy((context) => expect(context).toMatchObject({ output: "hi", metadata })));
    await expect(run(1)).resolves.toSatisfyJudge(AsOutput);
  });
  it("low", async ({ run }) => { await expect(await run(0.4)).toSatisfyJudge(fixed(0.4), { threshold: 0.5 }); });
  it("not, low", async ({ run }) => {
    await expect(await run(1)).toSatisfyJudge(AsOutput);
    await expect(0.2).not.toSatisfyJudge(AsOutput);
  });
  it("not, high", () => expect(1).not.toSatisfyJudge(AsOutput));
  it("not, invalid", () => expect(NaN).not.toSatisfyJudge(AsOutput).catch(() => {}));
  it("not, abstained", () => expect(null).not.toSatisfyJudge(AsOutput));
  it("bad threshold", () => expect(1).toSatisfyJudge(AsOutput, { threshold: 80 }));
  it("misspelt threshold", () => expect(1).toSatisfyJudge(AsOutput, { treshold: 0.5 }));
  it("soft", async () => {
    await expect.soft(0).toSatisfyJudge(AsOutput);
    await expect(1).toSatisfyJudge(AsOutput);
  });
});

test("plain", async () => {
  const messages = [{ role: "user", content: 0 }, { role: "assistant", content: 0.75 }, { role: "assistant", toolCalls: [] }];
  await expect({ messages }).toSatisfyJudge(AsOutput, { threshold: 0.7 });
});
test("plain, not awaited", () => { expect(1).toSatisfyJudge(AsOutput); });
test.concurrent.for([0.1, 0.2])("plain, concurrent %s", async (score, { expect }) => {
  await sleep(30 - score * 100);
  await expect(score).toSatisfyJudge(AsOutput, { threshold: null });
});
test("between", () => {});
test.concurrent("plain, concurrent, not awaited", () => { expect(1).toSatisfyJudge(AsOutput); });
test("ordinary", () => { expect(1).toBe(1); });

const User = z.object({ name: z.string(), tags: z.array(z.number()) });
const Slow = z.string().refine(async (text) => text === "ok");
test("schema", async () => {
  expect({ name: "a", tags: [] }).toMatchSchema(User);
  expect({}).not.toMatchSchema(User);
  expect({ user: { name: "a", tags: [1] } }).toEqual({ user: expect.toMatchSchema(User) });
  expect({ user: 1 }).toEqual({ user: expect.not.toMatchSchema(User) });
  await expect("ok").toMatchSchema(Slow);
  await expect("no").not.toMatchSchema(Slow);
  expect(() => expect(["ok"]).toEqual([expect.not.toMatchSchema(Slow)])).toThrow("asynchronous schema");
});
test("schema issues", () => { expect({ name: 1, tags: [1, "x"] }).toMatchSchema(User); });
`;

describe.each(TOOLCHAINS)("on the %s toolchain", (toolchain) => {
  let run;
  let results;
  const caseNamed = (title) => results.cases.find(({ titles }) => titles.at(-1) === title);
  beforeAll(async () => {
    run = await runEvals(SOURCE, { toolchain });
    results = await readResults(run.resultsPath);
  });

  it.each(["row 0.6", "fixtures", "one at a time 3", "after the timeouts", "contexts", "schema"])(
    "passes the case %s",
    (title) => {
      expect(run.test(title)).toMatchObject({ failure: "", status: "passed" });
    },
  );

  it("keeps every run, in order, with its own scores", () => {
    const { runs, scores, avgScore } = caseNamed("several");

    expect(runs).toMatchObject([
      { input: 0.5, output: 0.5, metadata: { turn: 1 } },
      { input: 1, output: 1 },
    ]);
    expect(scores.map(({ score, run = 0 }) => [score, run])).toEqual([
      [0.5, 0],
      [0.9, 0],
      [1, 1],
    ]);
    expect(avgScore).toBe(0.8);
  });

  it("stores each transcript once, the latest in meta.harness", () => {
    const test = run.test("several");

    expect(test.harness.run.output).toBe(1);
    expect(JSON.stringify(test).match(/"messages"/g)).toHaveLength(2);
  });

  it("counts every retry toward usage and takes the scores of the last", () => {
    const retried = caseNamed("retried");

    expect(retried).toMatchObject({ outcome: "passed", avgScore: 0.5, trials: [{ retries: 1 }] });
    expect(retried.scores).toHaveLength(1);
    expect(summarize({ ...results, cases: [retried] })).toMatchObject({
      retried: 1,
      usage: { totalTokens: 20 },
    });
    expect(run.output).toContain("retried 1 time");
  });

  it("counts a todo as skipped, and a nested case under its suite", () => {
    expect(caseNamed("todo").outcome).toBe("skipped");
    expect(caseNamed("row 0.7")).toMatchObject({
      suite: ["runs"],
      titles: ["runs", "nested", "row 0.7"],
      file: "a.eval.ts",
    });
  });

  it("gives each concurrent test its own scores, with the imported expect", () => {
    for (let index = 0; index < 20; index++) {
      const scores = run.test(`concurrent ${index}`).eval.scores.map(({ score }) => score);
      expect(scores).toEqual([index / 100, index / 100 + 0.5]);
    }
  });

  it("reports the transcript so far on a timeout, and nothing that came late", () => {
    const { outcome, runs, trials } = caseNamed("partial");

    expect(outcome).toBe("errored");
    expect(trials[0].failures).toMatchObject([{ kind: "timeout" }]);
    expect(runs[0].output).toBeUndefined();
    expect(runs[0].artifacts).toEqual({ stage: "searching" });
    expect(runs[0].session.messages[1].toolCalls).toMatchObject([
      { name: "quick", result: "found" },
      { name: "slow", error: { type: "UnfinishedToolCall" } },
    ]);
    expect(caseNamed("slow judge")).toMatchObject({ outcome: "errored", scores: [] });
  });

  it("gives a retry a signal that is not aborted", () => {
    expect(caseNamed("fresh signal")).toMatchObject({
      outcome: "passed",
      runs: [{ superseded: true }, { output: false }],
    });
  });

  it("shows the rule and the rationale when the matcher fails", () => {
    expect(run.test("low").failure).toContain(
      "Fixed's 0.40 is below the threshold of 0.50\nFixed 0.40\n  because Fixed",
    );
    expect(run.test("low").eval).toMatchObject({
      outcome: "failed",
      thresholdFailed: true,
      trials: [{ failures: [{ kind: "score" }] }],
    });
    expect(caseNamed("soft")).toMatchObject({ outcome: "failed", avgScore: 0.5 });
  });

  it("passes .not on a valid low score only, and keeps that score out of the means", () => {
    expect(caseNamed("not, low")).toMatchObject({
      outcome: "passed",
      avgScore: 1,
      scores: [{ score: 1 }, { score: 0.2, negated: true }],
    });
    expect(summarize({ ...results, cases: [caseNamed("not, low")] }).judges[0].score.value).toBe(1);
    expect(caseNamed("not, high").outcome).toBe("failed");
    expect(caseNamed("not, invalid").outcome).toBe("errored");
    expect(caseNamed("not, abstained").outcome).toBe("errored");
  });

  it("names a wrong option of the matcher", () => {
    expect(run.test("bad threshold").failure).toContain(
      "threshold must be a number from 0 to 1 or null, but is 80",
    );
    expect(run.test("misspelt threshold").failure).toContain('unknown option "treshold"');
  });

  it("makes a case of a plain test that uses a judge, and of no other", () => {
    expect(caseNamed("plain")).toMatchObject({ outcome: "passed", avgScore: 0.75 });
    expect(caseNamed("plain, concurrent 0.1").avgScore).toBe(0.1);
    expect(caseNamed("plain, concurrent 0.2").avgScore).toBe(0.2);
    expect(run.test("plain, not awaited").failure).toContain("was not awaited");
    expect(run.test("plain, concurrent, not awaited").failure).toContain("was not awaited");
    expect(caseNamed("ordinary")).toBeUndefined();
  });

  it("lists each schema issue with its path", () => {
    expect(run.test("schema issues").failure).toMatch(
      /name: .*expected string.*\n {2}tags\[1\]: .*expected number/,
    );
    expect(results.failures.at(-1)).toMatchObject({ kind: "test", titles: ["schema issues"] });
  });
});

it("notices a missing await in a plain test that has a fixture named task", async () => {
  const run = await runEvals(`
    test.extend({ task: "summarize" })("a", ({ task }) => { expect(task).toSatisfyJudge(fixed(1)); });`);

  expect(run.test("a").failure).toContain("was not awaited");
});

it("refuses a second argument of runJudge that cannot read a reply, before asking the model", async () => {
  const run = await runEvals(`
    const judgeHarness = { name: "model", run: () => { throw new Error("was asked"); } };
    const Asks = createJudge("Asks", ({ runJudge }) => runJudge({ prompt: "p" }, "json"));
    describeEval("s", { harness: echo, judges: [Asks], judgeHarness }, (it) => it("a", ({ run }) => run("")));`);

  expect(run.test("a").failure).toContain("the second argument must be a function");
});

it("passes a run that lists errors, and shows them in the terminal and in Markdown", async () => {
  const project = createProject({
    "a.eval.ts": `${PRELUDE}
      const calls = ["find", "find", "pay"].map((name) => ({ name, result: 1 }));
      const harness = createHarness({ name: "h", run: () => ({ output: "", toolCalls: calls, errors: ["the cache was cold"] }) });
      describeEval("s", { harness }, (it) => it("a", ({ run }) => run("")));`,
  });
  const run = await project.run();
  const { stdout } = await project.cli("summary", "results.json", "--markdown");

  expect(run.exitCode).toBe(0);
  expect(run.output).toMatch(/find ×2 → pay\n +! the cache was cold/);
  expect(stdout).toContain("the cache was cold");
});

it("takes prices that are filled in after the suite is defined", async () => {
  const run = await runEvals(`
    const pricing = {};
    beforeAll(() => { pricing.m = { input: 1e6, output: 2e6 }; });
    const harness = createHarness({ name: "h", run: () => ({ usage: { model: "m", inputTokens: 1, outputTokens: 1 } }) });
    describeEval("s", { harness, pricing }, (it) => it("a", ({ run }) => run("")));`);

  expect(run.test("a").harness.run.usage.metadata).toEqual({ costUsd: 3 });
});
