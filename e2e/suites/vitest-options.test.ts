import { describe, expect, it } from "vitest";
import { createProject, PRELUDE, runEvals, TOOLCHAINS } from "../support/project.ts";

const SECOND_FAILS = `it("a", ({ run, trial }) => run(trial === 0 ? 1 : 0));`;

it("takes --repeats as trials", async () => {
  const run = await runEvals(
    `describeEval("s", { harness: echo, judges: [AsOutput] }, (it) => { ${SECOND_FAILS} });`,
    { args: ["--repeats=4"] },
  );

  expect(run.test("a").eval).toMatchObject({ outcome: "failed", trials: { length: 5 } });
});

describe.each(TOOLCHAINS)("on the %s toolchain", (toolchain) => {
  it("gives a test of Vitest's own it the trials, and refuses it variants", async () => {
    const run = await runEvals(
      `const it = test;
      describeEval("s", { harness: echo, judges: [AsOutput], trials: 5 }, () => { ${SECOND_FAILS} });
      describeEval("v", { variants: { one: echo } }, () => { it("b", ({ run }) => run(1)); });`,
      { toolchain },
    );

    expect(run.test("a").eval).toMatchObject({ outcome: "failed", trials: { length: 5 } });
    expect(run.test("b").failure).toContain("not made with the suite's it");
  });

  it("holds the options of a tag, also under concurrency auto", async () => {
    const project = createProject(
      {
        "vitest.config.ts": `import { evalsConfig } from "vitest-evals/config";
        export default { test: evalsConfig({ tags: [{ name: "quick", timeout: 50 }, { name: "thrice", repeats: 2 }] }) };`,
        "a.eval.ts": `${PRELUDE} describeEval("s", { harness: app, concurrency: "auto" }, (it) => {
        it("slow", { tags: ["quick"] }, ({ run }) => run(() => sleep(2000)));
        describe("d", { tags: ["thrice"] }, () => it("often", ({ run }) => run(() => 1)));
      });`,
      },
      toolchain,
    );
    const run = await project.run();

    expect(run.test("slow").failure).toContain("timed out in 50ms");
    expect(run.test("often").eval.trials).toHaveLength(3);
  });

  it("does not retry for a hook that throws around a finished trial, and keeps its error", async () => {
    const run = await runEvals(
      `describeEval("s", { harness: echo }, (it) => {
      let calls = 0;
      aroundEach(async (test) => { await test(); if (calls++ === 1) throw new Error("no rollback"); });
      it("a", { trials: 2, retry: 1 }, ({ run }) => run(1));
    });`,
      { toolchain },
    );

    expect(run.test("a").eval.runs).toHaveLength(2);
    expect([run.exitCode, run.output]).toEqual([1, expect.stringContaining("no rollback")]);
  });

  it("runs a clean-up after a failed gate, and prints annotations", async () => {
    const run = await runEvals(
      `describeEval("s", { harness: echo, judges: [AsOutput], gate: { passRate: 1 } }, (it) => {
      beforeAll(() => () => console.log("cleaned up"));
      it("a", async ({ run, annotate }) => { await annotate("see trace"); await run(0); });
    });`,
      { toolchain, reporters: ["vitest-evals/reporter"] },
    );

    expect(run.exitCode).toBe(1);
    expect(run.output).toContain("cleaned up");
    expect(run.output).toContain("↳ notice: see trace");
  });

  it("says that no test starts at a line", async () => {
    const run = await runEvals(
      `describeEval("s", { harness: echo }, (it) => it("a", ({ run }) => run(1)));`,
      { toolchain, args: ["a.eval.ts:2"] },
    );

    expect(run.output).toContain("no test starts at that line");
  });
});

it("claims nothing about a gate in a shard, and holds it in the only one", async () => {
  const source = `describeEval("s", { harness: echo, judges: [AsOutput], gate: { passRate: 0.9 } }, (it) => it.for([1, 2, 3, 4, 5, 6])("%i", (_, { run }) => run(0)));`;
  const half = await runEvals(source, { env: { VITEST_EVALS_SHARD: "1/2" } });

  expect(half.output).not.toMatch(/PASS|within the gate/);
  expect((await runEvals(source, { env: { VITEST_EVALS_SHARD: "1/1" } })).exitCode).toBe(1);
});

it("lists cases under their suite when files are run to collect them", async () => {
  const project = createProject({
    "a.eval.ts": `${PRELUDE} describeEval("s", { harness: echo }, (it) => it("a", ({ run }) => run(1)));`,
  });

  expect((await project.startVitest(["list", "--no-static-parse"]).done).stdout).toContain(
    "a.eval.ts > s > a",
  );
  expect(project.savedRuns()).toEqual([]);
});

it("hands Vitest no stack with a long run of blank lines, which it is slow to parse", async () => {
  const run = await runEvals(`
    const Blank = createJudge("Blank", () => ({ score: 0, metadata: { rationale: "from" + "\\n".repeat(5000) + "to" } }));
    describeEval("s", { harness: echo, judges: [Blank] }, (it) => { it("case", ({ run }) => run(1)); });`);
  const { failure, eval: stored } = run.test("case");

  expect(failure).toMatch(/from\s{1,400}to/);
  expect(stored.scores[0].metadata.rationale).toHaveLength(5006);
});
