import { beforeAll, describe, expect, it } from "vitest";
import { readResults, summarize } from "vitest-evals/results";
import { createProject, PRELUDE, runEvals, TOOLCHAINS } from "../support/project.ts";

// A script has a letter for each attempt: pass, fail, error, time out or skip.
const SCRIPTED = `
const play = (script) => {
  const letters = [...script];
  return async ({ run, skip, signal }) => {
    const letter = letters.shift();
    if (letter === "s") skip();
    await run(async (context) => {
      if (signal.aborted || context.signal.aborted) throw new Error("a stale signal");
      if (letter === "e") throw new Error("boom");
      if (letter === "t") await sleep(1000);
      return letter === "p" ? 1 : 0;
    });
  };
};`;

/** Script, options, the trials that must be stored and the outcome of the case. */
const SCRIPTS = [
  ["ppp", {}, "ppp", "passed"],
  ["fpp", {}, "fpp", "failed"],
  ["ppf", {}, "ppf", "failed"],
  ["fpp", { minPasses: 2 }, "fpp", "passed"],
  ["ppf", { minPasses: 2 }, "ppf", "passed"],
  ["fpf", { minPasses: 2 }, "fpf", "failed"],
  ["pep", {}, "pep", "errored"],
  ["pep", { minPasses: 2 }, "pep", "passed"],
  ["ttp", { timeout: 100 }, "eep", "errored"],
  ["tpp", { timeout: 100, minPasses: 2 }, "epp", "passed"],
  ["fpfpp", { retry: 1 }, "ppp", "passed"],
  ["ffpp", { retry: 1 }, "fpp", "failed"],
  ["pfpp", { retry: { count: 1, condition: "never" } }, "pfp", "failed"],
  ["fss", {}, "fss", "failed"],
  ["psp", {}, "psp", "passed"],
  ["spp", {}, "s", "skipped"],
  ["fff", { fails: true }, "ppp", "passed"],
  ["fpf", { fails: true }, "pfp", "failed"],
  ["pf", { trials: 2, minPasses: 1 }, "pf", "passed"],
];
const titleOf = (script, options) => `${script} ${JSON.stringify(options)}`;

const SOURCE = `${SCRIPTED}
describeEval("scripts", { harness: app, judges: [AsOutput], trials: 3 }, (it) => {
  ${SCRIPTS.map(([script, options]) => `it(${JSON.stringify(titleOf(script, options))}, ${JSON.stringify(options).replace('"never"', "/never/")}, play("${script}"));`).join("\n")}
});
describeEval("repeats", { harness: app, judges: [AsOutput] }, (it) => { it("repeats", { repeats: 2 }, play("fpp")); });
describeEval("unset", { harness: app, judges: [AsOutput] }, (it) => {
  describe("around", { trials: 3, minPasses: 2 }, () => { it("unset", { trials: undefined, minPasses: undefined }, play("pfp")); });
});

describeEval("afresh", { harness: app, trials: 3 }, (it) => {
  const log = [];
  beforeEach(({ task }) => { log.push(task.name + " before"); });
  const withList = it.extend({ list: ({}, use) => use([]) });
  withList.concurrent.for([1, 2, 3, 4])("concurrent %i", async (n, { run, list, trial }) => {
    const result = await run(async (context) => { await sleep((n * 7 + trial * 5) % 13); return [n, trial, context.trial, list.push(n)]; });
    await expect(trial / 10).toSatisfyJudge(AsOutput, { threshold: null });
  });
  afterAll(() => { expect(log).toHaveLength(12); });
});`;

describe.each(TOOLCHAINS)("trials on the %s toolchain", (toolchain) => {
  let run;
  let results;
  const caseNamed = (title) => results.cases.find(({ titles }) => titles.at(-1) === title);
  beforeAll(async () => {
    run = await runEvals(SOURCE, { toolchain });
    results = await readResults(run.resultsPath);
  });

  it.each(SCRIPTS)(
    "%s under %j is stored as %s and ends %s",
    (script, options, stored, outcome) => {
      const test = run.test(titleOf(script, options));

      expect(test.eval.trials.map((trial) => trial.outcome[0]).join("")).toBe(stored);
      expect([test.eval.outcome, test.status]).toEqual([
        outcome,
        outcome === "errored" ? "failed" : outcome,
      ]);
      expect(test.failureMessages.length > 0).toBe(test.status === "failed");
    },
  );

  it("runs hooks and fixtures afresh, and keeps concurrent cases apart", () => {
    for (const n of [1, 2, 3, 4]) {
      const { runs, scores } = caseNamed(`concurrent ${n}`);
      expect(runs.map(({ output, trial }) => [trial, output])).toEqual(
        [0, 1, 2].map((trial) => [trial, [n, trial, trial, 1]]),
      );
      expect(scores.map(({ score, trial = 0 }) => [trial, score])).toEqual([
        [0, 0],
        [1, 0.1],
        [2, 0.2],
      ]);
    }
    expect(results.failures).toEqual([]);
  });

  it("takes Vitest's repeats as trials", () => {
    expect(caseNamed("repeats")).toMatchObject({
      outcome: "failed",
      trials: [{ outcome: "failed" }, {}, {}],
    });
  });

  it("takes an option that is undefined from the describe around the test", () => {
    expect(caseNamed("unset")).toMatchObject({ outcome: "passed", trials: [{}, {}, {}] });
  });

  it("keeps the scores of each trial's last attempt, and shows a mixed case as flaky", () => {
    expect(caseNamed(titleOf("ffpp", { retry: 1 })).scores.map(({ score }) => score)).toEqual([
      0, 1, 1,
    ]);
    expect(run.output).toContain("×✓✓ 2 of 3 trials · flaky");
  });
});

it("lets VITEST_EVALS_TRIALS override the count, scaling minPasses upward", async () => {
  const run = await runEvals(
    `${SCRIPTED} describeEval("s", { harness: app, judges: [AsOutput], trials: 4, minPasses: 3 }, (it) => {
      it("five of six", play("pfpppp"));
      it("four of six", play("pfpppf"));
    });`,
    { env: { VITEST_EVALS_TRIALS: "6" } },
  );

  expect(run.tests.map(({ meta }) => [meta.eval.trials.length, meta.eval.outcome])).toEqual([
    [6, "passed"],
    [6, "failed"],
  ]);
});

it("records a tool with state per trial and variant, and never tolerates a miss", async () => {
  const source = (trials) => `${PRELUDE}
    const roll = replayable("roll", async () => Math.random(), { scope: "case" });
    describeEval("s", { variants: { a: app, b: app }, trials: ${trials}, minPasses: 1, gate: { passRate: 0, maxErrors: 9 } }, (it) => { it("rolls", ({ run }) => run(() => roll())); });`;
  const project = createProject({ "a.eval.ts": source(2) });
  const rolls = async (mode) =>
    (await readResults((await project.run({ mode })).resultsPath)).cases.flatMap(({ runs }) =>
      runs.map(({ output }) => output),
    );
  const recorded = await rolls("record");

  expect(new Set(recorded).size).toBe(4);
  expect(await rolls("strict")).toEqual(recorded);
  project.write({ "a.eval.ts": source(3) });
  const missed = await project.run({ mode: "strict" });
  expect([
    missed.exitCode,
    missed.test("rolls [a]").eval.outcome,
    missed.test("rolls [a]").status,
  ]).toEqual([1, "errored", "failed"]);
});

/** A gate, the cases under it (`a` fails an assertion) and whether the suite succeeds. */
const GATES = [
  [{ passRate: 0.75 }, "pppf", true],
  [{ passRate: 0.75 }, "pppa", true],
  [{ passRate: 0.8 }, "pppf", false],
  [{ score: 0.75 }, "pppf", true],
  [{ score: 0.8 }, "pppf", false],
  [{ score: 0.1 }, "pppa", false],
  [{ passRate: 0.5 }, "pppe", false],
  [{ passRate: 0.5, maxErrors: 1 }, "pppe", true],
  [{ passRate: 0.5, maxErrors: 1 }, "ppee", false],
  [{ passRate: 0.8, maxErrors: 1 }, "pppe", false],
  [{ maxErrors: 1 }, "pppf", false],
];
const gated = (
  name,
  gate,
  letters,
) => `describeEval("${name}", { harness: app, judges: [AsOutput], gate: ${JSON.stringify(gate)} }, (it) => {
  for (const letter of "${letters}") it(letter, letter === "a" ? () => expect(1).toBe(2) : play(letter));
});`;

describe.each(TOOLCHAINS)("gates on the %s toolchain", (toolchain) => {
  it("decide Vitest's result for the file, and ours, alike", async () => {
    const files = GATES.map(([gate, letters], index) => [
      `${String(index).padStart(2, "0")}.eval.ts`,
      PRELUDE + SCRIPTED + gated("s", gate, letters),
    ]);
    const run = await createProject(Object.fromEntries(files), toolchain).run({
      args: ["--no-isolate"],
    });
    const summary = summarize(await readResults(run.resultsPath));
    const expected = GATES.map(([, , succeeds]) => succeeds);

    expect(
      run.report.testResults
        .toSorted((a, b) => a.name.localeCompare(b.name))
        .map(({ status }) => status === "passed"),
    ).toEqual(expected);
    expect(summary.suites.map(({ gate }) => gate.problems.length === 0)).toEqual(expected);
    expect(summary.failures).toEqual([]);
    expect(run.output).toContain("s: the pass rate of 75% is below the gate of 80%");
  });

  it("let a run succeed while its failed cases still show as failed", async () => {
    const run = await runEvals(SCRIPTED + gated("s", { passRate: 0.75 }, "pppf"), { toolchain });

    expect(run.exitCode).toBe(0);
    expect(summarize(await readResults(run.resultsPath))).toMatchObject({
      status: "passed",
      failed: 1,
    });
    expect(run.output).toMatch(
      /× a.eval.ts > s > f[\s\S]*ScoreError[\s\S]*PASS {2}4 evals · 3 passed · 1 failed · within the gate/,
    );
  });
});

it.each(TOOLCHAINS)(
  "makes a test per case and variant, each gated and compared with the first, on the %s toolchain",
  async (toolchain) => {
    const run = await runEvals(
      `const upTo = (limit) => createHarness({ name: "h", run: ({ input }) => ({ output: Number(input < limit) }) });
    describeEval("s", { variants: { small: upTo(2), large: upTo(10), same: upTo(2) }, judges: [AsOutput], gate: { passRate: 0.5 } }, (it) => {
      it.for([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])("case %i", (n, { run }) => run(n));
    });`,
      { toolchain },
    );
    const { suites, reasons } = summarize(await readResults(run.resultsPath));

    expect(run.tests.slice(0, 3).map(({ title }) => title)).toEqual([
      "case 0 [small]",
      "case 0 [large]",
      "case 0 [same]",
    ]);
    expect(
      suites.map(({ variant, passed, comparison }) => [variant, passed, comparison?.verdict]),
    ).toEqual([
      ["small", 2, undefined],
      ["large", 10, "better"],
      ["same", 2, "inconclusive"],
    ]);
    expect(reasons.map(({ message }) => message.split(":")[0])).toEqual(["s [small]", "s [same]"]);
    expect(run.output).toMatch(/against small\n.*small +20%.*\n.*large +100%.*better \+80.0/);
    expect(run.exitCode).toBe(1);
  },
);

it.each([
  ["one case", [1], "1"],
  ["only failures", [0, 0], "1"],
  ["nothing scored", [null, null], "null"],
])("gives a sensible report of %s", async (_, scores, threshold) => {
  const project = createProject({
    "a.eval.ts": `${PRELUDE} describeEval("s", { harness: echo, judges: [AsOutput], judgeThreshold: ${threshold}, trials: 2 }, (it) => { it.for(${JSON.stringify(scores)})("%#", (score, { run }) => run(score)); });`,
  });
  const outputs = [(await project.run()).output];
  for (const format of [[], ["--markdown"], ["--json"]]) {
    outputs.push(
      (await project.cli("summary", "results.json", ...format)).stdout,
      (await project.cli("compare", "results.json", "results.json", ...format)).stdout,
    );
  }

  expect(outputs.join("\n")).not.toMatch(
    /NaN|undefined|Infinity|"(value|low|high|p|delta|stderr)": null/,
  );
  expect(outputs.at(-1)).toContain('"verdict": "inconclusive"');
});
