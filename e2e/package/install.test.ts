import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";
import { AI_SDK_EVAL, FILES, OPENAI_AGENTS_EVAL, PI_EVAL } from "../support/installed-evals.ts";
import { REGISTRY_ENV, REPOSITORY, start } from "../support/project.ts";

// These projects install from the registry, far from the checkout and from any `node_modules`.
const home = mkdtempSync(join(tmpdir(), "vitest-evals-install-"));
afterAll(() => rmSync(home, { recursive: true, force: true }));

const PACKAGES = ["vitest-evals", "harness-ai-sdk", "harness-openai-agents", "harness-pi-ai"];
const NODES = {
  20: join(REPOSITORY, "e2e/previous/node_modules/node/bin"),
  24: dirname(process.execPath),
};
const tarball = (name) => join(home, `${name}.tgz`);

/** Runs a command on one version of Node, and fails the test unless it succeeds. */
async function sh(cwd, node, command, ...args) {
  const env = { ...REGISTRY_ENV, PATH: NODES[node] + delimiter + process.env.PATH };
  const { exitCode, output } = await start(command, args, { cwd, env }).done;
  expect(exitCode, `${command} ${args.join(" ")}\n${output}`).toBe(0);
  return output;
}

function emptyProject(name, node, manifest, files) {
  const root = join(home, name);
  const { module = "nodenext", ...rest } = manifest;
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2023",
    module,
  };
  mkdirSync(root);
  for (const [file, text] of Object.entries({
    "package.json": JSON.stringify({ name, ...rest }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    ...files,
  })) {
    writeFileSync(join(root, file), text);
  }
  return { root, sh: (...command) => sh(root, node, ...command) };
}

const NPM_INSTALL = [
  "npm",
  "install",
  "--save-dev",
  "--engine-strict",
  "--no-audit",
  "--no-fund",
  "--prefer-offline",
];

async function expectItWorks(project, evals) {
  const output = await project.sh(
    "node_modules/.bin/vitest",
    "run",
    "--reporter=vitest-evals/reporter",
    "--reporter=json",
    "--outputFile=results.json",
  );
  expect(output).toContain("|unit| unit.test.ts > adds");
  expect(output).toMatch(new RegExp(`PASS {2}${evals} evals? · ${evals} passed`));
  expect(await project.sh("node_modules/.bin/tsc")).toBe("");
  expect(await project.sh("node_modules/.bin/vitest-evals", "report", "results.json")).toContain(
    "report.html",
  );
}

beforeAll(async () => {
  // The packages are built, and building them again would pull `dist` from under other tests.
  for (const name of PACKAGES)
    await sh(
      join(REPOSITORY, "packages", name),
      24,
      "pnpm",
      "pack",
      "--config.ignore-scripts=true",
      "--out",
      tarball(name),
    );
});

it.each(PACKAGES)("%s satisfies publint and are-the-types-wrong", async (name) => {
  const bin = (tool) => join(REPOSITORY, "e2e/node_modules/.bin", tool);
  expect(await sh(home, 24, bin("publint"), "run", tarball(name), "--strict")).toContain(
    "All good",
  );
  await sh(home, 24, bin("attw"), tarball(name), "--profile", "esm-only", "--no-definitely-typed");
});

it("installs with npm on Node 20, Vitest 4.1, ai 6 and zod 3, in a CommonJS project", async () => {
  const project = emptyProject(
    "old",
    20,
    { module: "preserve" },
    { ...FILES, "sdk.eval.ts": AI_SDK_EVAL },
  );
  await project.sh(
    ...NPM_INSTALL,
    "vitest@4.1",
    "ai@6",
    "zod@3",
    "typescript@5",
    ...PACKAGES.slice(0, 2).map(tarball),
  );
  await expectItWorks(project, 2);
});

it("installs with pnpm on Node 24, Vitest 5, ai 7 and zod 4", async () => {
  const project = emptyProject(
    "new",
    24,
    { type: "module" },
    { ...FILES, "sdk.eval.ts": AI_SDK_EVAL },
  );
  await project.sh(
    "pnpm",
    "add",
    "-D",
    "vitest@5",
    "ai@7",
    "zod@4",
    "typescript@7",
    ...PACKAGES.slice(0, 2).map(tarball),
  );
  await expectItWorks(project, 2);
});

it("installs the OpenAI Agents and Pi adapters, with npm bringing their SDKs as peers", async () => {
  const files = { ...FILES, "agents.eval.ts": OPENAI_AGENTS_EVAL, "pi.eval.ts": PI_EVAL };
  const project = emptyProject("adapters", 24, { type: "module" }, files);
  const ours = ["vitest-evals", "harness-openai-agents", "harness-pi-ai"].map(tarball);
  await project.sh(...NPM_INSTALL, "vitest@5", "zod@4", "typescript@7", ...ours);
  await expectItWorks(project, 3);
});

it("adds under 15 MB and no install script to a project with Vitest and no SDK", async () => {
  const project = emptyProject("bare", 24, { type: "module" }, FILES);
  async function installed(...packages) {
    await project.sh(...NPM_INSTALL, ...packages);
    const files = readdirSync(join(project.root, "node_modules"), {
      recursive: true,
      withFileTypes: true,
    }).filter((entry) => entry.isFile());
    const lock = JSON.parse(readFileSync(join(project.root, "package-lock.json"), "utf8"));
    return {
      bytes: files.reduce(
        (sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size,
        0,
      ),
      scripts: Object.keys(lock.packages).filter((name) => lock.packages[name].hasInstallScript),
    };
  }
  const before = await installed("vitest@5", "typescript@7");
  const after = await installed(tarball("vitest-evals"));

  expect(after.bytes - before.bytes).toBeLessThan(15e6);
  expect(after.scripts).toEqual(before.scripts);
  await expectItWorks(project, 1);
});

it("installs the last commit from a git URL with pnpm, with an adapter", {
  timeout: 300_000,
}, async () => {
  const project = emptyProject(
    "git",
    24,
    { type: "module" },
    { ...FILES, "sdk.eval.ts": AI_SDK_EVAL },
  );
  const url = `git+${pathToFileURL(REPOSITORY)}`.replace(/\/$/, "");
  await project.sh(
    "pnpm",
    "add",
    "-D",
    `--allow-build=vitest-evals@${url}`,
    `--allow-build=@vitest-evals/harness-ai-sdk@${url}`,
    ...["vitest@5", "ai@7", "zod@4", "typescript@7"],
    `${url}#path:/packages/vitest-evals`,
    `${url}#path:/packages/harness-ai-sdk`,
  );
  await expectItWorks(project, 2);
});
