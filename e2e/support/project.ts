import { execFileSync, spawn } from "node:child_process";
import {
  existsSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";

export const REPOSITORY = join(import.meta.dirname, "../..");

/** `current` is Vitest 5 and `ai` 7 on Node 24; `previous` is Vitest 4.1 and `ai` 6 on Node 20. */
export const TOOLCHAINS = ["current", "previous"];

const CONFIG = `
import { defineConfig } from "vitest/config";
import { evalsConfig } from "vitest-evals/config";
export default defineConfig({ test: evalsConfig() });
`;

/** What most eval files here start with: a harness that answers with its input, and a fixed judge. */
export const PRELUDE = `
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, afterEach, aroundEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { createHarness, createJudge, describeEval, StructuredOutputJudge, ToolCallJudge, toolCalls } from "vitest-evals";
import { executeWithReplay, replayable } from "vitest-evals/replay";
const echo = createHarness({ name: "echo", run: ({ input }) => ({ output: input, usage: { totalTokens: 10 } }) });
const app = createHarness({ name: "app", run: async ({ input, ...context }) => ({ output: await input(context) }) });
const fixed = (score, name = "Fixed") => createJudge(name, () => ({ score, metadata: { rationale: "because " + name } }));
const AsOutput = createJudge("AsOutput", ({ output }) => ({ score: output }));
`;

/** What a process needs to reach the package registry through a proxy. */
export const REGISTRY_ENV = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS };

/** Starts a process with none of the variables of the test run around it. */
export function start(command, args, { cwd, env = {} }) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|GITHUB_|NODE_|TEST$|CI$|FORCE_COLOR|npm_|pnpm_)/i.test(name),
  );
  const child = spawn(command, args, {
    cwd,
    env: {
      ...Object.fromEntries(inherited),
      NO_COLOR: "1",
      NODE_COMPILE_CACHE: join(inject("sandbox"), "compile-cache"),
      ...env,
    },
  });
  const running = { child, output: "", stdout: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => {
    running.output += text;
    running.stdout += text;
  });
  child.stderr.setEncoding("utf8").on("data", (text) => {
    running.output += text;
  });
  running.done = new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (exitCode) =>
      resolve({ exitCode, output: running.output, stdout: running.stdout }),
    );
  });
  return running;
}

/** A throwaway project with the built packages installed. */
export function createProject(files, toolchain = "current") {
  const home = join(inject("sandbox"), toolchain);
  const root = mkdtempSync(join(home, "project-"));
  const node =
    toolchain === "current" ? process.execPath : join(home, "node_modules/node/bin/node");
  const project = {
    root,
    node,
    path: (name) => join(root, name),
    module: (name) => join(home, "node_modules", name),
    read: (name) => readFileSync(join(root, name), "utf8"),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(dirname(join(root, name)), { recursive: true });
        writeFileSync(join(root, name), content);
      }
    },
    /** Every file below a folder, by its path from the project's root. */
    contents(folder = ".vitest-evals/recordings") {
      if (!existsSync(join(root, folder))) return {};
      const entries = readdirSync(join(root, folder), { recursive: true, withFileTypes: true });
      const names = entries
        .filter((entry) => entry.isFile())
        .map((entry) => join(entry.parentPath, entry.name).slice(root.length + 1));
      return Object.fromEntries(names.sort().map((name) => [name, project.read(name)]));
    },
    startVitest: (args, options) =>
      start(node, [project.module("vitest/vitest.mjs"), ...args], { cwd: root, ...options }),

    cli: (...args) =>
      start(node, [project.module("vitest-evals/bin.js"), ...args], { cwd: root }).done,

    /** Starts `vitest-evals run`. */
    startEvals: (args = [], env = {}) =>
      start(node, [project.module("vitest-evals/bin.js"), "run", ...args], { cwd: root, env }),
    evals: (args, env) => project.startEvals(args, env).done,

    /** The paths of the saved runs, oldest first. */
    savedRuns: () => globSync(".vitest-evals/runs/*.jsonl", { cwd: root }).sort().map(project.path),
    git: (...args) =>
      execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
        cwd: root,
        encoding: "utf8",
      }),
    commit() {
      project.write({ ".gitignore": "node_modules\n" });
      for (const args of [
        ["init", "-q", "-b", "main"],
        ["add", "-A"],
        ["commit", "-qm", "Change"],
      ])
        project.git(...args);
      return project;
    },

    /** Runs Vitest to its end. `mode` is the replay mode. */
    async run({
      args = [],
      env = {},
      mode,
      reporters = ["vitest-evals/reporter", "json"],
      resultsFile = "results.json",
      cwd = root,
    } = {}) {
      const resultsPath = join(root, resultsFile);
      rmSync(resultsPath, { force: true });
      const flags = [
        ...reporters.map((name) => `--reporter=${name}`),
        `--outputFile.json=${resultsPath}`,
      ];
      const variables = mode === undefined ? env : { VITEST_EVALS_REPLAY_MODE: mode, ...env };
      const finished = await project.startVitest(["run", ...flags, ...args], {
        env: variables,
        cwd,
      }).done;
      const report = existsSync(resultsPath)
        ? JSON.parse(readFileSync(resultsPath, "utf8"))
        : undefined;
      const tests = report?.testResults.flatMap((file) => file.assertionResults) ?? [];
      return {
        ...finished,
        resultsPath,
        report,
        tests,
        /** The one test with this title, with its `meta` and its failure text at hand. */
        test(title) {
          const found = tests.filter((each) => each.title === title);
          if (found.length !== 1)
            throw new Error(`${found.length} tests are named "${title}"\n${finished.output}`);
          const [{ meta, ...test }] = found;
          return { ...test, ...meta, failure: test.failureMessages.join("\n") };
        },
      };
    },
  };
  project.write({ "package.json": '{ "type": "module" }', "vitest.config.ts": CONFIG, ...files });
  return project;
}

/** Runs one eval file that starts with the prelude. */
export function runEvals(source, { toolchain, ...options } = {}) {
  return createProject({ "a.eval.ts": PRELUDE + source }, toolchain).run(options);
}
