import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readResults, summarize } from "vitest-evals/results";
import { randomUnit } from "../../packages/vitest-evals/src/stats/random.ts";
import { createProject, PRELUDE, TOOLCHAINS } from "../support/project.ts";

const MIXED = `${PRELUDE}
const timed = createHarness({ name: "timed", run: ({ input }) => ({ output: input, usage: { totalTokens: 10 }, timings: { totalMs: 5 } }) });
describeEval("mixed", { variants: { a: timed, b: timed }, judges: [AsOutput], trials: 2, gate: { passRate: 0.2, maxErrors: 1 } }, (it) => {
  it.for([1, 0, 0.5, "x", 1])("gives %s", (input, { run }) => run(input));
  it.skip("skipped", () => {});
});
test("plain", () => expect(1).toSatisfyJudge(AsOutput));`;
const config = (options) =>
  `import { evalsConfig } from "vitest-evals/config"; export default { test: ${options} };`;
const summaryOf = async (paths, options) => summarize(await readResults(paths), options);

/** Ways for a run to go wrong that no gate may tolerate: code for the suite, or for the global set-up. */
const TROUBLES = {
  "a set-up that throws": { setup: `throw new Error("no database");` },
  "a teardown that throws": { setup: `return () => { throw new Error("no rollback"); };` },
  "a teardown that sets the exit code": { setup: "return () => { process.exitCode = 1; };" },
  "a forgotten only": { inside: `it.only("only", ({ run }) => run(1));` },
  "an aroundEach inside the suite": {
    inside: `aroundEach(async (test, { task }) => { await test(); if (task.name === "fails") throw new Error("inner"); });`,
  },
  "an aroundEach around it": {
    outside: `aroundEach(async (test, { task }) => { await test(); if (task.name === "fails") throw new Error("outer"); });`,
  },
  "an afterAll": { inside: `afterAll(() => { throw new Error("after"); });` },
  "an unhandled rejection": {
    outside: `test("leaks", async () => { Promise.reject(new Error("lost")); await sleep(20); });`,
  },
};

describe.each(TOOLCHAINS)("on the %s toolchain", (toolchain) => {
  it("gives the summary of Vitest's JSON, with projects, shards and merged reports", async () => {
    const projects = `{ projects: ["one", "two"].map((name) => ({ test: evalsConfig({ name }) })) }`;
    const project = createProject(
      { "a.eval.ts": MIXED, "b.eval.ts": MIXED, "vitest.config.ts": config(projects) },
      toolchain,
    );
    const { resultsPath } = await project.run();
    const whole = await summaryOf(resultsPath);
    expect(whole).toMatchObject({ total: 44, skipped: 8 });
    expect(await summaryOf(project.savedRuns()[0])).toEqual(whole);
    expect(await summaryOf([resultsPath, project.savedRuns()[0]])).toEqual(whole);

    for (const shard of [1, 2]) {
      await project.run({
        args: [`--shard=${shard}/2`],
        reporters: ["vitest-evals/reporter", "blob"],
        env: { VITEST_EVALS_OUTPUT: `parts/${shard}.jsonl` },
      });
    }
    project.write({ "parts/rows.jsonl": '{"question":"a data set"}\n' });
    expect(JSON.parse((await project.cli("summary", "parts", "--json")).stdout)).toEqual(
      JSON.parse(JSON.stringify(whole)),
    );

    const merged = await project.run({ args: ["--merge-reports"] });
    expect(await summaryOf(merged.resultsPath)).toEqual(whole);
    expect(await summaryOf(project.savedRuns().at(-1))).toEqual(whole);
  });

  it("never passes when Vitest fails for anything but cases, whatever the gates", async () => {
    const random = randomUnit(toolchain.length);
    for (const [name, trouble] of [["nothing", {}], ...Object.entries(TROUBLES)]) {
      const gate = random() < 0.5 ? "gate: { passRate: 0 }," : "";
      const project = createProject(
        {
          "vitest.config.ts": config(`evalsConfig({ globalSetup: "setup.ts" })`),
          "setup.ts": `export default () => { ${trouble.setup ?? ""} };`,
          "a.eval.ts": `${PRELUDE} ${trouble.outside ?? ""}
          describeEval("s", { harness: echo, judges: [AsOutput], ${gate} trials: ${1 + Math.floor(random() * 2)} }, (it) => {
            ${trouble.inside ?? ""}
            it("passes", ({ run }) => run(1));
            it("fails", ({ run }) => run(0));
          });`,
        },
        toolchain,
      );
      const run = await project.run({ env: { CI: "true" } });
      const { status } = await summaryOf(project.savedRuns()[0], {
        gate: { passRate: 0, maxErrors: 9 },
        allowEmpty: true,
      });

      expect([name, status], run.output).toEqual([name, name === "nothing" ? "passed" : "failed"]);
      if (name !== "nothing") expect([name, run.exitCode]).toEqual([name, 1]);
    }
  });

  it("counts the cases of a killed worker alike everywhere", async () => {
    const project = createProject(
      {
        "a.eval.ts": `${PRELUDE} describeEval("s", { harness: app }, (it) => {
        it.for([1, 2, 3, 4, 5])("%i", (n, { run }) => run(async () => { if (n === 2) { await sleep(400); process.kill(process.pid, "SIGKILL"); } }));
      });`,
      },
      toolchain,
    );
    const run = await project.run();

    expect(run.output).toContain("5 evals · 1 passed · 4 errored");
    expect(await summaryOf(project.savedRuns()[0])).toEqual(await summaryOf(run.resultsPath));
  });
});

it("does not let a run that failed before any test hide beside one that passed", async () => {
  const project = createProject({
    "a.eval.ts": MIXED,
    "setup.ts": `export default () => { throw new Error("down"); };`,
  });
  const good = await project.run({ resultsFile: "good.json" });
  project.write({ "vitest.config.ts": config(`evalsConfig({ globalSetup: "setup.ts" })`) });
  const bad = await project.run({ resultsFile: "bad.json" });

  expect((await summaryOf(good.resultsPath)).status).toBe("passed");
  expect((await summaryOf([good.resultsPath, bad.resultsPath])).reasons).toMatchObject([
    { kind: "outside" },
  ]);
});

it("saves no secret from a title, an error, an argument or a hand-written meta", async () => {
  const secret = "s3cr3t-value-of-the-key";
  const project = createProject({
    "a.eval.ts": `${PRELUDE} const key = process.env.SHOP_API_KEY;
      describeEval("s " + key, { harness: app }, (it) => it("t " + key, ({ run }) => run(() => { throw new Error(key); })));
      test("own " + key, ({ task }) => { task.meta.eval = { scores: [{ name: key, score: 1 }] }; throw new Error(key); });`,
  });
  await project.evals(["-t", `${secret}|.`], { SHOP_API_KEY: secret });
  const saved = readFileSync(project.savedRuns()[0], "utf8");

  expect(saved).toContain("t [REDACTED]");
  expect(saved).not.toContain(secret);
});
