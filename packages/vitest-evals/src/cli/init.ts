import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { configError } from "../session/framework-error.ts";
import { isRecord } from "../session/records.ts";
import { CONFIG, FIRST_EVAL, type PackageManager, scriptsFor, workflow } from "./init-templates.ts";

const NPM: PackageManager = { name: "npm", install: "npm ci", exec: "npx" };
const BY_LOCKFILE: Record<string, PackageManager> = {
  "pnpm-lock.yaml": {
    name: "pnpm",
    install: "npm install --global pnpm && pnpm install",
    exec: "pnpm exec",
  },
  "yarn.lock": { name: "yarn", install: "corepack enable && yarn install", exec: "yarn" },
};

export function init(flags: { workflow?: boolean; action?: string }): void {
  if (flags.action !== undefined && !/^[\w./-]+(?:@[\w./-]+)?$/.test(flags.action)) {
    throw configError(
      `--action is ${JSON.stringify(flags.action)}`,
      "give an address such as your-org/vitest-evals@v1",
    );
  }
  const manager =
    Object.entries(BY_LOCKFILE).find(([lockfile]) => existsSync(lockfile))?.[1] ?? NPM;
  // First, so that a broken package.json stops the command before it has written anything.
  const config = addScripts();
  addFile(config, CONFIG);
  addFile("evals/first.eval.ts", FIRST_EVAL);
  if (flags.workflow || flags.action)
    addFile(".github/workflows/evals.yml", workflow(manager, config, flags.action));
  console.log(`\nNow run: ${manager.name} run evals`);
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
  const wanted = scriptsFor(config);
  const scripts = { ...(manifest.scripts as object) };
  const missing = Object.entries(wanted).filter(([name]) => !(name in scripts));
  for (const name of Object.keys(wanted))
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
