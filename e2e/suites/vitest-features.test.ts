import { describe, expect, it, onTestFinished, vi } from "vitest";
import { readResults, summarize } from "vitest-evals/results";
import { createProject, PRELUDE, runEvals, TOOLCHAINS } from "../support/project.ts";

const suite = (name, score = 1) => `${PRELUDE}
describeEval("${name}", { harness: echo, judges: [AsOutput] }, (it) => {
  it("first", async ({ run }) => { await run(${score}); });
  it("second", async ({ run }) => { await run(1); });
});`;
const stampOf = (run) => run.tests.find((test) => test.meta.evalRun).meta.evalRun;

describe.each(TOOLCHAINS)("on the %s toolchain", (toolchain) => {
  it("runs beside unit tests in projects, each with its own root and pool", async () => {
    const tool = `${PRELUDE} describeEval("tools", { harness: app }, (it) => {
      it("records", async ({ run }) => { await run(() => replayable("clock", async () => 1)()); });
    });`;
    const project = createProject(
      {
        "vitest.config.ts": `
          import { evalsConfig } from "vitest-evals/config";
          export default { test: { projects: [
            { test: { name: "unit", include: ["*.test.ts"] } },
            { test: evalsConfig({ name: "forks", root: "one", pool: "forks" }) },
            { test: evalsConfig({ name: "threads", root: "two", pool: "threads", env: { VITEST_EVALS_REPLAY_DIR: "tapes" } }) },
          ] } };`,
        "a.test.ts": `import { test, expect } from "vitest"; test("unit", () => expect(1).toBe(1));`,
        "one/a.eval.ts": tool,
        "two/a.eval.ts": tool,
      },
      toolchain,
    );
    const run = await project.run({ mode: "auto" });
    const summary = summarize(await readResults(run.resultsPath));

    expect(summary).toMatchObject({ status: "passed", total: 2 });
    expect(summary.suites.map(({ project, file }) => `${project} ${file}`).sort()).toEqual([
      "forks a.eval.ts",
      "threads a.eval.ts",
    ]);
    expect(Object.keys(project.contents("one/.vitest-evals/recordings/clock"))).toHaveLength(1);
    expect(Object.keys(project.contents("two/tapes/clock"))).toHaveLength(1);
    expect(run.output).toMatch(/✓ \|unit\| a.test.ts > unit \d+ms/);
  });

  it("merges shards with --merge-reports", async () => {
    const project = createProject(
      { "a.eval.ts": suite("a"), "b.eval.ts": suite("b", 0) },
      toolchain,
    );
    for (const shard of ["1/2", "2/2"]) {
      await project.run({
        args: [`--shard=${shard}`],
        reporters: ["blob", "vitest-evals/reporter"],
      });
    }
    const merged = await project.run({ args: ["--merge-reports"] });

    expect(summarize(await readResults(merged.resultsPath))).toMatchObject({
      passed: 3,
      failed: 1,
      warnings: [],
    });
    expect(stampOf(merged).filtered).toBe(false);
    expect(
      stampOf(merged)
        .shards.map(({ index }) => index)
        .sort(),
    ).toEqual([1, 2]);
    expect(merged.output).toContain("4 evals · 3 passed · 1 failed");
    expect(merged.exitCode).toBe(1);
  });

  it("reports afresh after each change in watch mode", async () => {
    const project = createProject({ "a.eval.ts": suite("a", 0) }, toolchain);
    const vitest = project.startVitest(["--watch"]);
    onTestFinished(() => vitest.child.kill());

    await vi.waitFor(
      () => expect(vitest.output).toMatch(/1 passed · 1 failed[\s\S]*Watching for file changes/),
      30_000,
    );
    project.write({ "a.eval.ts": suite("a", 1) });
    await vi.waitFor(() => expect(vitest.output).toContain("2 evals · 2 passed"), 30_000);
  });

  it("stamps a run as filtered or not", async () => {
    const project = createProject({ "a.eval.ts": suite("a") }, toolchain);
    const filtered = async (...args) => stampOf(await project.run({ args })).filtered;

    expect(await filtered()).toBe(false);
    expect(await filtered("-t", "first")).toBe(true);
    expect(await filtered("a.eval")).toBe(true);
    project.write({ "a.eval.ts": suite("a").replace('it("first"', 'it.only("first"') });
    const only = await project.run();
    expect(only.tests.map(({ meta }) => meta.eval.outcome)).toEqual(["passed", "skipped"]);
    // Vitest 4 keeps no trace of `only`; there the skipped cases are the sign.
    expect(stampOf(only).filtered).toBe(toolchain === "current");
  });

  it("aborts the harness when the run is cancelled", async () => {
    const run = await runEvals(
      `describeEval("s", { harness: app }, (it) => {
        it.concurrent("waits", ({ run }) => run(({ signal }) => new Promise(() => signal.addEventListener("abort", () => console.log("aborted")))));
        it.concurrent("fails", async () => { await sleep(50); expect(1).toBe(2); });
      });`,
      { toolchain, args: ["--bail=1", "--testTimeout=10000"] },
    );

    expect(run.output).toContain("aborted");
    expect((await readResults(run.resultsPath)).failures).toMatchObject([{ kind: "run" }]);
  });
});

it("names an option that is wrong or misspelt", async () => {
  const options = {
    "{ harness: echo, judgeThreshold: 80 }":
      "judgeThreshold must be a number from 0 to 1 or null, but is 80",
    "{ harness: echo, judgeTreshold: 1 }":
      'unknown option "judgeTreshold"; did you mean "judgeThreshold"?',
    "{ harness: echo, threshold: 1 }": 'did you mean "judgeThreshold"?',
    "{ harness: echo, trials: 0 }": "trials must be a whole number of 1 or more, but is 0",
    "{ harness: echo, trials: 2, minPasses: 3 }": "minPasses is 3, but trials is only 2",
    "{ harness: echo, gate: { passRate: 80 } }": "passRate must be a number from 0 to 1",
    "{ harness: echo, gate: {} }": "gate is empty",
    "{ harness: echo, variants: { a: echo } }": "both harness and variants",
    "{ variants: { a: 1 } }": "variants.a must be a harness",
    "{ harness: echo, concurrency: 0 }":
      'concurrency must be a whole number of 1 or more or "auto"',
    "{ harness: echo, budget: { dollars: 1 } }": 'unknown option "dollars"',
    "{ harness: echo, pricing: { m: { input: 1 } } }": "output must be a number of 0 or more",
    "{ harness: echo, httpReplay: { mach() {} } }": 'did you mean "match"',
    "{}": "harness must be a harness",
    "{ harness: echo, judges: [ToolCallJudge] }":
      "judges[0] must be a judge, such as ToolCallJudge()",
    "{ harness: echo, judges: [{ judge: AsOutput, weight: -1 }] }":
      "weight must be a number above 0, but is -1",
    "{ harness: echo, judges: [{ judge: AsOutput, treshold: 1 }] }": 'unknown option "treshold"',
    "{ harness: echo, skipIf: true }": "skipIf must be a function",
    "{ harness: echo, skipIf: async () => false }": "skipIf returned a promise",
  };
  const run = await runEvals(
    Object.keys(options)
      .map(
        (source, index) => `test("${index}", () => { describeEval("s", ${source}, () => {}); });`,
      )
      .join("\n"),
  );

  for (const [index, message] of Object.values(options).entries()) {
    expect(run.test(String(index)).failure).toContain(message);
  }
});
