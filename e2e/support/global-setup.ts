import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const REPOSITORY = join(import.meta.dirname, "../..");

/**
 * Lays out one `node_modules` per toolchain, which every throwaway project below it shares. Our
 * packages are copied rather than linked, so that Vitest loads them as it does for a user.
 */
export default function setup(project) {
  const sandbox = realpathSync(mkdtempSync(join(tmpdir(), "vitest-evals-e2e-")));
  for (const [toolchain, home] of Object.entries({ current: "e2e", previous: "e2e/previous" })) {
    const modules = join(sandbox, toolchain, "node_modules");
    for (const name of readdirSync(join(REPOSITORY, "packages"))) {
      copyPackage(join(REPOSITORY, "packages", name), modules);
    }
    const { devDependencies } = manifestOf(join(REPOSITORY, home));
    link(Object.keys(devDependencies), join(REPOSITORY, home), modules);
  }
  project.provide("sandbox", sandbox);
  return () => rmSync(sandbox, { recursive: true, force: true });
}

function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

function copyPackage(folder, modules) {
  const { name, files, dependencies = {}, private: isPrivate } = manifestOf(folder);
  if (isPrivate) return;
  for (const entry of ["package.json", ...files]) {
    cpSync(join(folder, entry), join(modules, name, entry), { recursive: true });
  }
  link(Object.keys(dependencies), folder, join(modules, name, "node_modules"));
}

function link(names, from, modules) {
  for (const name of names.filter((each) => !existsSync(join(modules, each)))) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(realpathSync(join(from, "node_modules", name)), join(modules, name), "junction");
  }
}
