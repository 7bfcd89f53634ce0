import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { globSync } from "tinyglobby";
import { configError } from "../base/errors/framework-error.ts";
import { isRecord } from "../base/json/records.ts";
import { findUp, repositoryAround } from "../base/settings/find-up.ts";
import { plainLine } from "../base/text/plain-text.ts";
import { CONFIG, FIRST_EVAL, SCRIPTS } from "./init-templates.ts";
import { type PackageManager, workflow } from "./init-workflow.ts";

const SAMPLE = "evals/first.eval.ts";
// Without `--no`, npx would fetch another publisher's package of this name when ours is missing.
const NPM: PackageManager = { name: "npm", install: "npm ci", exec: "npx --no" };
const BY_LOCKFILE: Record<string, PackageManager> = {
  "pnpm-lock.yaml": {
    name: "pnpm",
    install: "npm install --global pnpm && pnpm install",
    exec: "pnpm exec",
  },
  "yarn.lock": { name: "yarn", install: "corepack enable && yarn install", exec: "yarn" },
  "package-lock.json": NPM,
};

export function init(flags: { workflow?: boolean; action?: string }): void {
  if (flags.action !== undefined && !/^[\w./-]+(?:@[\w./-]+)?$/.test(flags.action)) {
    throw configError(
      `--action is ${JSON.stringify(flags.action)}`,
      "give an address such as your-org/vitest-evals@v1",
    );
  }
  const repository = repositoryAround(process.cwd());
  const { manager, folder } = findPackageManager(repository);
  // First, so that a broken package.json stops the command before it has written anything.
  const config = addScripts();
  // Whoever has replaced the sample with evals of their own does not want it back.
  const isSetUp =
    existsSync(config) && globSync("**/*.eval.*", { ignore: "**/node_modules" }).length > 0;
  addFile(config, CONFIG);
  if (!isSetUp || existsSync(SAMPLE)) addFile(SAMPLE, FIRST_EVAL);
  if (flags.workflow || flags.action) {
    const root = repository ?? folder;
    const fromRoot = (path: string): string => relative(root, path).replaceAll("\\", "/");
    const packageFolder = fromRoot(process.cwd());
    const name = ["evals", ...(packageFolder.match(/[\w.]+/g) ?? [])].join("-");
    const path = relative("", join(root, `.github/workflows/${name}.yml`));
    addFile(
      path,
      workflow({ manager, packageFolder, lockfileFolder: fromRoot(folder), action: flags.action }),
    );
    if (flags.action && !readFileSync(path, "utf8").includes(flags.action)) {
      console.log(
        `warning  that workflow does not use ${flags.action}. For one that does, remove it and run this again.`,
      );
    }
    warnAboutOutsideTarballs(root);
  }
  console.log(`\nNow run: ${manager.name} run evals`);
}

/** By the nearest lockfile, which in a monorepo is above the package. */
function findPackageManager(repository: string | undefined): {
  manager: PackageManager;
  folder: string;
} {
  const managerIn = (folder: string): PackageManager | undefined =>
    Object.entries(BY_LOCKFILE).find(([lockfile]) => existsSync(join(folder, lockfile)))?.[1];
  const isTop = (folder: string): boolean =>
    folder === repository || existsSync(join(folder, "pnpm-workspace.yaml"));
  const top = findUp(process.cwd(), isTop) ?? process.cwd();
  const folder = findUp(process.cwd(), (each) => !!managerIn(each) || each === top) ?? top;
  const manager = managerIn(folder);
  return manager ? { manager, folder } : { manager: NPM, folder: process.cwd() };
}

/** A workflow's checkout has only what is in the repository. */
function warnAboutOutsideTarballs(root: string): void {
  const { dependencies, devDependencies } = parseManifest(readFileSync("package.json", "utf8"));
  for (const [name, range] of Object.entries<unknown>({
    ...(dependencies as object),
    ...(devDependencies as object),
  })) {
    const tarball = name.includes("vitest-evals") && /^file:(.*\.tgz)$/.exec(String(range))?.[1];
    const path = tarball ? relative(root, tarball) : "";
    if (!path.startsWith("..") && !isAbsolute(path)) continue;
    console.log(
      plainLine(
        `warning  ${name} comes from ${tarball}, which the workflow may not find. Copy it into the repository and install it from there.`,
      ),
    );
  }
}

function addFile(path: string, content: string): void {
  if (existsSync(path)) {
    console.log(`kept     ${path}`);
    return;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { flag: "wx" });
  console.log(`created  ${path}`);
}

/** Adds the scripts that are missing, keeping the file's indentation and line ends. Names their config. */
function addScripts(): string {
  const text = existsSync("package.json")
    ? readFileSync("package.json", "utf8")
    : '{\n  "private": true,\n  "type": "module"\n}\n';
  const manifest = parseManifest(text);
  // Vite warns about a `.ts` config in a CommonJS package.
  const config = `vitest.evals.config.${manifest.type === "module" || existsSync("vitest.evals.config.ts") ? "ts" : "mts"}`;

  const scripts = { ...(manifest.scripts as object) };
  const missing = Object.entries(SCRIPTS).filter(([name]) => !(name in scripts));
  for (const name of Object.keys(SCRIPTS))
    console.log(`${name in scripts ? "kept   " : "added  "}  script ${name}`);
  if (missing.length === 0) return config;

  const [, before = "", after = ""] = /^(\s*)[\s\S]*?(\s*)$/.exec(text) ?? [];
  const indentation = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const json = JSON.stringify(
    { ...manifest, scripts: { ...scripts, ...Object.fromEntries(missing) } },
    null,
    indentation,
  );
  writeFileSync(
    "package.json",
    before + (text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json) + after,
  );
  return config;
}

function parseManifest(text: string): Record<string, unknown> {
  let manifest: unknown;
  try {
    manifest = text.includes("\ufffd") ? undefined : JSON.parse(text.trim());
  } catch (error) {
    throw configError(
      `package.json is not valid JSON: ${(error as Error).message}`,
      "repair it and run init again",
    );
  }
  if (isRecord(manifest) && (manifest.scripts === undefined || isRecord(manifest.scripts)))
    return manifest;
  throw configError(
    "package.json is not a UTF-8 file with an object of scripts",
    "repair it and run init again",
  );
}
