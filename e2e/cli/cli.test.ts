import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { createProject, runEvals, start, TOOLCHAINS } from "../support/project.ts";

const RESULTS = readFileSync(join(import.meta.dirname, "../formats/1/results.json"), "utf8");

describe("summary", () => {
  it.each(["out/a.json", "out", "o*/*.json"])(
    "reads %s, and exits with 1 on a failed verdict",
    async (pattern) => {
      const { exitCode, stdout } = await createProject({ "out/a.json": RESULTS }).cli(
        "summary",
        pattern,
        "--json",
      );
      const estimate = {
        value: expect.any(Number),
        stderr: expect.any(Number),
        low: expect.any(Number),
        high: expect.any(Number),
      };

      expect(exitCode).toBe(1);
      expect(JSON.parse(stdout)).toMatchObject({
        status: "failed",
        total: 4,
        passed: 2,
        failed: 1,
        errored: 1,
        skipped: 1,
        passRate: estimate,
        score: estimate,
        passHatK: [0.5],
        passAtK: [0.5],
        usage: { totalTokens: 30 },
        suites: [{ name: "sample" }],
      });
    },
  );

  it.each(TOOLCHAINS)("prints text and Markdown on the %s toolchain", async (toolchain) => {
    const project = createProject({ "a.json": RESULTS }, toolchain);

    expect((await project.cli("summary", "a.json")).stdout).toMatch(
      /the app crashed[\s\S]*pass rate +50% +15–85%[\s\S]* FAIL {2}4 evals/,
    );
    expect((await project.cli("summary", "a.json", "--markdown")).stdout).toMatch(
      /^## ❌ Evals failed/,
    );
  });
});

it.each([
  [[], "Usage:"],
  [["sumary"], "Did you mean summary?"],
  [["summary"], "there is no saved run"],
  [["run", "--failed"], "--failed needs a saved run"],
  [["run", "--failed", "--rescore"], "exclude each other"],
  [["run", "--trials", "0"], "VITEST_EVALS_TRIALS"],
  [["summary", "a.json", "--jsn"], "unknown option"],
  [["summary", "a.json", "--json", "--markdown"], "cannot be used with"],
  [["summary", "a.json", "b.json"], "there is no results file at b.json"],
  [["summary", "package.json"], "package.json is not a Vitest JSON report"],
  [["compare", "a.json"], "there is no saved run"],
])("exits with 2 on %j", async (args, says) => {
  const { exitCode, output } = await createProject({ "a.json": RESULTS }).cli(...args);

  expect([exitCode, output]).toEqual([2, expect.stringContaining(says)]);
});

it.each(["run", "runs", "summary", "compare", "recordings", "init"])(
  "has help for %s",
  async (command) => {
    expect(await createProject({}).cli(command, "--help")).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining(`Usage: vitest-evals ${command}`),
    });
  },
);

describe("init", () => {
  it.each(TOOLCHAINS)(
    "gives a CommonJS project an eval that passes on the %s toolchain",
    async (toolchain) => {
      const project = createProject({ "package.json": "{}" }, toolchain);
      await project.cli("init");
      const [, ...args] = JSON.parse(project.read("package.json")).scripts.evals.split(" ");
      const run = await project.cli(...args);

      expect(run.output).toContain("PASS  2 evals · 2 passed");
      expect((await project.cli("summary")).exitCode).toBe(0);
      expect(project.contents(".github")).toEqual({});
    },
  );

  it("overwrites nothing, and keeps the style of package.json", async () => {
    const manifest = '\ufeff{\r\n\t"scripts": {\r\n\t\t"evals": "mine"\r\n\t}\r\n}\r\n';
    const project = createProject({ "package.json": manifest, "vitest.evals.config.ts": "mine" });
    await project.cli("init", "--workflow");
    const once = project.contents(".");
    const { stdout } = await project.cli("init", "--action", "acme/evals@v1");

    expect(stdout).toContain("that workflow does not use acme/evals@v1");
    expect(project.contents(".")).toEqual(once);
    expect(project.read("vitest.evals.config.ts")).toBe("mine");
    expect(project.read("package.json")).toMatch(
      /^\ufeff{\r\n\t"scripts": {\r\n\t\t"evals": "mine",\r\n\t\t"evals:record"[\s\S]*}\r\n$/,
    );
  });

  it("writes the workflow of a package at the root of its monorepo, for its package manager", async () => {
    const project = createProject({ "pnpm-lock.yaml": "", "apps/bot/package.json": "{}" }).commit();
    const args = [project.module("vitest-evals/bin.js"), "init", "--action", "acme/evals@v1"];
    const { stdout } = await start(project.node, args, { cwd: project.path("apps/bot") }).done;
    const { steps } = parse(project.read(".github/workflows/evals-apps-bot.yml")).jobs.evals;

    expect(stdout).not.toContain("warning");
    expect(steps[2]).toEqual({ run: expect.stringMatching(/pnpm install$/) });
    expect(steps.find(({ name }) => name === "Run evals")).toMatchObject({
      run: "pnpm run evals",
      "working-directory": "apps/bot",
    });
    expect(steps.at(-1)).toMatchObject({
      if: expect.stringContaining("!cancelled()"),
      uses: "acme/evals@v1",
      with: { results: "vitest-results.jsonl" },
    });
  });

  it("writes no step that could fetch the registry's package", async () => {
    const project = createProject({});
    await project.cli("init", "--workflow");
    const { steps } = parse(project.read(".github/workflows/evals.yml")).jobs.evals;

    expect(steps.flatMap(({ run = "" }) => run.match(/npx \S+/) ?? [])).toEqual(["npx --no"]);
  });

  it("does not bring back the sample to a project that has evals of its own", async () => {
    const project = createProject({ "vitest.evals.config.ts": "", "src/own.eval.ts": "" });
    await project.cli("init", "--workflow");

    expect(project.contents("evals")).toEqual({});
    expect(project.read(".github/workflows/evals.yml")).toContain("REPLAY_MODE: auto");
  });

  it.each([
    ["file:../clone/tarballs/vitest-evals-1.0.0.tgz", true],
    ["file:vendor/vitest-evals-1.0.0.tgz", false],
  ])("knows whether a workflow will miss %s", async (range, isWarned) => {
    const manifest = JSON.stringify({ devDependencies: { "vitest-evals": range } });
    const { stdout } = await createProject({ "package.json": manifest }).cli("init", "--workflow");

    expect(stdout.includes("which the workflow may not find")).toBe(isWarned);
  });

  it("writes nothing when package.json is broken", async () => {
    const project = createProject({ "package.json": "{" });
    const before = project.contents(".");

    expect(await project.cli("init")).toMatchObject({
      exitCode: 2,
      output: expect.stringContaining("package.json is not valid JSON"),
    });
    expect(project.contents(".")).toEqual(before);
  });
});

it("warns about a case that passed without running anything", async () => {
  const run = await runEvals('describeEval("s", { harness: echo }, (it) => it("idle", () => {}));');
  expect(run.output).toContain("1 case passed without calling run() or a judge");
});

it("gives a CommonJS package a config that Vite loads as a module", async () => {
  const project = createProject({ "package.json": "{}" });
  await project.cli("init");

  expect(project.read("vitest.evals.config.mts")).toContain("evalsConfig");
});
