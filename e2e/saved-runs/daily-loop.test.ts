import { existsSync, truncateSync, utimesSync } from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { findResultsFiles, readResults, summarize } from "vitest-evals/results";
import { createProject, PRELUDE, TOOLCHAINS } from "../support/project.ts";

/** Four cases, two with one title. The app fails those in `broken`, and prints each call. */
const suite = (broken = [], judge = "output") => `${PRELUDE}
const harness = createHarness({ name: "app", run({ input }) {
  console.log("called " + input);
  return { output: ${JSON.stringify(broken)}.includes(input) ? 0 : 1, usage: { totalTokens: 10 } };
} });
const Right = createJudge("Right", ({ output }) => ({ score: ${judge}, metadata: { rationale: "it said " + output } }));
describeEval("shop", { harness, judges: [Right] }, (it) => {
  for (const [title, input] of [["first", "a"], ["costs $5 (or [more])", "b"], ["twin", "c"], ["twin", "d"]])
    it(title, ({ run }) => run(input));
});`;
const calls = ({ stdout }) =>
  [...stdout.matchAll(/^called (\w)/gm)].map(([, input]) => input).join("");
const projectOf = (source, toolchain) => createProject({ "a.eval.ts": source }, toolchain);

describe.each(TOOLCHAINS)("on the %s toolchain", (toolchain) => {
  it("ends a run with what newly fails and why, and reruns only that", async () => {
    const project = projectOf(suite(), toolchain).commit();
    await project.evals();
    expect(project.git("status", "--short")).toBe("");
    project.write({ "a.eval.ts": suite(["b", "d"]) });
    const { stdout } = await project.evals();

    expect(stdout.trimEnd().split("\n").slice(-24).join("\n")).toMatch(
      /× shop > costs \$5[^\n]*\n\s+Right: it said 0/,
    );
    expect(stdout).toMatch(/the earlier run \w{5} \(\d+s ago, \w{7} on main\)/);
    expect(JSON.parse((await project.cli("compare", "--json")).stdout).newlyFailing).toHaveLength(
      2,
    );

    expect(calls(await project.evals(["--failed"]))).toBe("bd");
    project.write({ "a.eval.ts": suite(["d"]) });
    expect(calls(await project.evals(["--failed"]))).toBe("bd");
    expect(calls(await project.evals(["--failed"]))).toBe("d");
    // The runs with --failed lack cases, so they are passed over.
    expect((await project.evals()).stdout).toContain("4 paired cases");
  });

  it("re-scores without the app, and refuses a case whose input changed", async () => {
    const project = projectOf(suite(["a"]), toolchain);
    await project.evals(["--trials", "2"]);
    project.write({ "a.eval.ts": suite([], "1 - output").replace('"c"', '"x"') });
    const run = await project.evals(["--rescore", "--output", "again.jsonl"]);
    const summary = summarize(await readResults(project.path("again.jsonl")));

    expect(calls(run)).toBe("");
    expect(run.stdout).toMatch(/its input has changed from\s+"c"/);
    expect(summary).toMatchObject({ passed: 1, failed: 2, errored: 1, passHatK: [0.25, 0.25] });
    expect(summary.spend.app.live).toEqual({});
    expect(summary.warnings).toEqual([expect.stringContaining("re-scored")]);
    expect(await project.cli("compare", "again.jsonl", "again.jsonl")).toMatchObject({
      exitCode: 2,
    });
  });
});

it("takes the runs in a folder of results, but not those that it saved beneath it", async () => {
  const project = projectOf(suite());
  await project.evals();
  for (const part of [1, 2])
    await project.evals(["--shard-cases", `${part}/2`, "--output", `parts/${part}.jsonl`]);

  expect(
    (await findResultsFiles([project.root])).filter((file) => file.endsWith(".jsonl")),
  ).toEqual(["parts/1.jsonl", "parts/2.jsonl"].map(project.path));
  expect(JSON.parse((await project.cli("summary", "parts", "--json")).stdout)).toMatchObject({
    status: "passed",
    total: 4,
  });
});

it("says what concurrency would do for a serial suite that waited for most of a long run", async () => {
  const { stdout } = await projectOf(`${PRELUDE} describeEval("slow", { harness: app }, (it) => {
    it.for([1, 2, 3, 4])("%i", (_, { run }) => run(() => sleep(5500, "done")));
  });`).evals();

  expect(
    stdout.replace(/\s+/g, " ").match(/"slow" spent [^"]+ With concurrency: 4 /g),
  ).toHaveLength(1);
});

it("refuses to re-score what was cut or redacted", async () => {
  const project = projectOf(`${PRELUDE} describeEval("s", { harness: app }, (it) => {
    it("cut", ({ run }) => run(() => "x".repeat(40000)));
    it("redacted", ({ run }) => run(() => ({ password: "hunter2" })));
    it("guarded", ({ run }) => expect(run(() => { throw new RangeError("no"); })).rejects.toThrow(RangeError));
  });`);
  await project.evals();
  const { stdout } = await project.evals(["--rescore"]);

  expect(stdout).toMatch(/a value was cut[\s\S]*a secret was redacted/);
  expect(stdout).toContain("3 evals · 1 passed · 2 errored");
});

it("does not call the app when --rescore is asked of a run without the reporter", async () => {
  const run = await projectOf(suite()).run({
    reporters: ["dot"],
    env: { VITEST_EVALS_RESCORE: "1" },
  });

  expect([run.exitCode, calls(run)]).toEqual([1, ""]);
  expect(run.output).toContain("--rescore needs vitest-evals/reporter");
});

it("keeps a baseline of five trials, lists it, and takes its name", async () => {
  const project = projectOf(suite(["a"]));
  expect(calls(await project.evals(["--save-baseline"]))).toHaveLength(20);
  await project.evals(["-t", "first"]);
  expect((await project.evals()).stdout).toContain("the saved baseline");
  const runs = JSON.parse((await project.cli("runs", "--json")).stdout);

  expect(runs.map(({ notes }) => notes)).toEqual([[], ["filtered"], ["baseline"]]);
  expect((await project.cli("runs")).stdout).toMatch(/75% of 4 +200 tokens +baseline/);
  expect(
    JSON.parse((await project.cli("summary", runs[2].name, "--json")).stdout).passHatK,
  ).toHaveLength(5);
  expect((await project.cli("report")).exitCode).toBe(0);
  expect(project.read("report.html")).toContain('"comparison":');
});

it("keeps thirty runs and the baseline", async () => {
  const project = projectOf(suite());
  await project.evals(["--save-baseline"]);
  const [baseline] = project.savedRuns();
  const text = project.read(baseline.slice(project.root.length));
  for (let index = 10; index < 45; index++) {
    const name = baseline.replace(/\d\dZ-\w+/, `99Z-z${index}`);
    project.write({ [name.slice(project.root.length)]: text });
    utimesSync(name, 0, 0);
  }
  await project.evals();

  expect(project.savedRuns()).toHaveLength(31);
  expect(project.savedRuns()[0]).toBe(baseline);
});

it("removes the runs that lie past 500 MB", async () => {
  const project = projectOf(suite());
  await project.evals();
  await project.evals();
  const [huge, small] = project.savedRuns();
  truncateSync(huge, 501 * 2 ** 20);
  utimesSync(huge, 0, 0);
  await project.evals();

  expect(project.savedRuns()).toEqual([small, expect.any(String)]);
});

it("reads a baseline before it writes over it, and notes one that is not there yet", async () => {
  const project = projectOf(suite());
  const args = ["--baseline", "out/last.json", "--output", "out/last.json"];
  const env = { VITEST_EVALS_SAVE_RUNS: "off" };

  expect((await project.evals(args, env)).stdout).toContain(
    "There is no baseline at out/last.json yet",
  );
  expect((await project.evals(args, env)).stdout).toContain("4 paired cases");
  expect(existsSync(project.path(".vitest-evals"))).toBe(false);
});

it("compares each rerun in watch mode with the run before it", async () => {
  const project = projectOf(suite());
  const watcher = project.startEvals(["--watch"]);
  try {
    await vi.waitFor(() => expect(watcher.output).toContain("Waiting for file changes"), 60_000);
    project.write({ "a.eval.ts": suite(["a"]) });
    await vi.waitFor(
      () => expect(watcher.output).toMatch(/× shop > first\n[\s\S]*Watching for file changes/),
      60_000,
    );
    expect(summarize(await readResults(project.savedRuns()[1]))).toMatchObject({
      failed: 1,
      failures: [],
    });
  } finally {
    watcher.child.kill();
  }
});

describe("nothing that is still wrong turns green", () => {
  it("by --resume, after a failure outside evals or with a filter", async () => {
    const project = projectOf(`${PRELUDE} describeEval("s", { harness: echo }, (it) => {
      it("leaks", async ({ run }) => { Promise.reject(new Error("leak")); await sleep(20); await run(1); });
    });`);
    await project.evals();

    expect((await project.evals(["--resume"])).exitCode).toBe(1);
    expect((await project.evals(["--resume", "-t", "none"])).output).toContain("had no filter");
  });

  it("by --failed, after a filter, a new title or --bail", async () => {
    const project = projectOf(suite(["a", "d"]));
    await project.evals(["--bail", "1"]);
    project.write({ "a.eval.ts": suite(["d"]) });
    expect(calls(await project.evals(["--failed", "-t", "first"]))).toBe("a");
    project.write({ "a.eval.ts": suite(["d"]).replace('"twin", "d"', '"renamed", "d"') });

    expect(await project.evals(["--failed"])).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining("called d"),
    });
  });

  it("by a config that does not load, or a shard that is empty", async () => {
    const project = projectOf(suite());
    await project.evals(["--output", "shards/1.jsonl"]);
    project.write({ "vitest.config.ts": "((", "shards/2.jsonl": "" });
    await project.evals();

    expect((await project.cli("summary")).exitCode).toBe(1);
    expect((await project.cli("summary", "shards")).exitCode).toBe(2);
  });
});
