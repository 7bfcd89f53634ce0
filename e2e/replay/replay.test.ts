import { describe, expect, it } from "vitest";
import { readResults, summarize } from "vitest-evals/results";
import { createProject, PRELUDE, runEvals, TOOLCHAINS } from "../support/project.ts";

const outputs = (run) => run.tests.map(({ meta }) => meta.harness.run.output);

/** Each case counts on from a number of its own, so all make the same call and get other results. */
const counters = (config) => `${PRELUDE}
describeEval("counters", { harness: app }, (it) => {
  it.for([10, 20])("the same title", async (start, { run }) => {
    let count = start;
    const next = replayable("next", async () => { if (process.env.OFFLINE) throw new Error("live"); return count++; }, ${config});
    await run(() => next());
    await run(async () => [await next(), await next()]);
  });
});`;

describe.each(TOOLCHAINS)("on the %s toolchain", (toolchain) => {
  it("keeps recordings per case, across its runs, when titles collide", async () => {
    const project = createProject({ "a.eval.ts": counters(`{ scope: "case" }`) }, toolchain);
    const recorded = await project.run({ mode: "record" });
    const replayed = await project.run({ mode: "strict", env: { OFFLINE: "1" } });

    expect(outputs(replayed)).toEqual([
      [11, 12],
      [21, 22],
    ]);
    expect(recorded.output).not.toContain("WARN");
    expect(summarize(await readResults(replayed.resultsPath)).replay).toEqual({
      replayed: 6,
      recorded: 0,
    });
  });

  it("errors a case on a strict miss, whoever swallows it", async () => {
    const run = await runEvals(
      `const find = replayable("find", async () => "live");
      describeEval("s", { harness: app }, (it) => {
        it("the agent", ({ run }) => run(() => find({ id: 1 }).catch(() => "sorry")));
        it("the test", ({ run }) => run(() => find({ id: 1 })).catch(() => {}));
        it.fails("it.fails", ({ run }) => run(() => find({ id: 1 })));
        it("a judge", () => expect(1).toSatisfyJudge(createJudge("J", () => find({ id: 1 }).then(() => ({ score: 1 }), () => ({ score: 1 })))));
        it("a call outside run", () => find({ id: 1 }).catch(() => {}));
      });
      test("outside an eval", async () => { expect(await find({ id: 1 })).toBe("live"); });`,
      { toolchain, mode: " STRICT " },
    );
    const { cases, failures } = await readResults(run.resultsPath);

    expect(cases.map(({ trials }) => trials[0].failures.map(({ kind }) => kind))).toEqual(
      Array(5).fill(["replay-miss"]),
    );
    expect(run.tests.map(({ status }) => status)).toEqual([...Array(5).fill("failed"), "passed"]);
    expect(failures).toEqual([]);
    expect(run.test("the agent").harness.run.output).toBe("sorry");
  });
});

it("warns, naming scope, when cases overwrite one recording with different results", async () => {
  const run = await createProject({ "a.eval.ts": counters("{}") }).run({ mode: "record" });

  expect(run.output.replace(/\s+/g, " ")).toMatch(
    /WARN next gave different results .* \{ scope: "case" \}/,
  );
});

it("lists the modes when the mode is none of them, even if no tool is called", async () => {
  const run = await runEvals(
    `describeEval("s", { harness: echo }, (it) => { it("a", ({ run }) => run(1)); });`,
    { mode: "replay" },
  );

  expect(run.test("a").failure).toContain(
    'VITEST_EVALS_REPLAY_MODE is "replay"; set it to one of off, auto, strict, record',
  );
});

it("starts the recordings directory at the project's root, not the working directory", async () => {
  const project = createProject({ "a.eval.ts": counters("{}"), "elsewhere/.keep": "" });
  await project.run({
    mode: "auto",
    cwd: project.path("elsewhere"),
    args: ["--root", project.root],
    env: { VITEST_EVALS_REPLAY_DIR: "tapes" },
  });

  expect(Object.keys(project.contents("tapes"))).toEqual([
    expect.stringMatching(/^tapes\/next\/[\da-f]{64}\.json$/),
  ]);
});

it("records nothing that arrives after a timeout", async () => {
  const project = createProject({
    "a.eval.ts": `${PRELUDE} describeEval("s", { harness: app }, (it) => {
      it("late", { timeout: 30 }, ({ run }) => run(() => replayable("slow", () => sleep(100, "late"))()));
      it("waits", () => sleep(200));
    });`,
  });
  const run = await project.run({ mode: "record" });

  expect(run.test("late").eval.outcome).toBe("errored");
  expect(project.contents()).toEqual({});
});

it("leaves only whole files when several workers write the same recordings", async () => {
  const source = `${PRELUDE} describeEval("s", { harness: app }, (it) => {
    it.for(Array.from({ length: 40 }, (_, index) => index))("%s", (index, { run }) =>
      run(async () => (await replayable("big", async () => String(Math.random()).repeat(20000))(index % 2)).length));
  });`;
  const project = createProject(
    Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.eval.ts`, source])),
  );
  const run = await project.run({ mode: "record", args: ["--maxWorkers=3"] });

  expect(run.exitCode).toBe(0);
  expect(
    Object.values(project.contents())
      .map((text) => JSON.parse(text).input)
      .sort(),
  ).toEqual([0, 1]);
});
