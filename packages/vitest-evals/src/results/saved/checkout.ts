import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { fstatSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { definedFields } from "../../base/json/records.ts";
import { repositoryAround } from "../../base/settings/find-up.ts";
import { peekText } from "../../base/text/decode-text.ts";
import type { Checkout } from "../format.ts";
import { SAVED_RUN_OPENING } from "./lines.ts";

/** A larger file is known by its size and time, since reading it would hold up every run. */
const MAX_HASHED_BYTES = 10 * 2 ** 20;
const NOT_CODE =
  /(?:^|\/)\.vitest(?:-evals|-reports)?\/|(?:^|\/)[\da-f]{64}\.json(?:\.\w+\.tmp)?$|\.log$/;
/** How Vitest's JSON and our web report begin. */
const WRITTEN_BY_A_RUN =
  /^{"numTotalTestSuites"|^<!doctype html>\n[\s\S]*content="default-src 'none'; script-src 'sha/;
/** How many fields stand before the path in each kind of entry of `git status`. */
const FIELDS_BEFORE_PATH: Partial<Record<string, number>> = { 1: 8, u: 10, "?": 1 };

/** The commit, branch and uncommitted changes around a folder; nothing outside git. */
export function readCheckout(folder: string): Checkout | undefined {
  const repository = repositoryAround(folder);
  const entries = repository && gitStatus(repository);
  if (!repository || !entries) return undefined;
  const header = (name: string): string | undefined => {
    const value = entries.find((entry) => entry.startsWith(`# branch.${name} `))?.split(" ")[2];
    // "(initial)" and "(detached)"
    return value?.startsWith("(") ? undefined : value;
  };
  const changed = entries
    .flatMap((entry) => {
      const skipped = FIELDS_BEFORE_PATH[entry.charAt(0)];
      return skipped ? entry.split(" ").slice(skipped).join(" ") : [];
    })
    .filter((name) => isCode(name, join(repository, name)))
    .sort();
  const hash = createHash("sha256");
  for (const name of changed) hash.update(`${name}\0`).update(stateOf(join(repository, name)));
  return definedFields({
    commit: header("oid"),
    branch: header("head") ?? (process.env.GITHUB_HEAD_REF || undefined),
    base: process.env.GITHUB_BASE_REF ? mergedInto(repository) : undefined,
    changes: changed.length > 0 ? hash.digest("hex").slice(0, 12) : undefined,
  });
}

function gitStatus(cwd: string): string[] | undefined {
  const flags = ["--porcelain=v2", "--branch", "--no-ahead-behind", "--no-renames", "-uall", "-z"];
  const paths = ["--", ".", ":(exclude,glob)**/node_modules/**"];
  return git(cwd, "--no-optional-locks", "status", ...flags, ...paths)?.split("\0");
}

/** The first parent of a merge commit. A shallow clone names it only in the commit's own text. */
function mergedInto(cwd: string): string | undefined {
  return /^tree \w+\nparent (\w+)\nparent /.exec(git(cwd, "cat-file", "commit", "HEAD") ?? "")?.[1];
}

function git(cwd: string, ...args: string[]): string | undefined {
  try {
    return execFileSync("git", args, {
      cwd,
      encoding: "utf8",
      stdio: ["ignore", "pipe", "ignore"],
      maxBuffer: 2 ** 28,
    });
  } catch {
    return undefined;
  }
}

function isCode(name: string, path: string): boolean {
  if (NOT_CODE.test(name) || isOwnOutput(path)) return false;
  const opening = peekText(path);
  return !SAVED_RUN_OPENING.test(opening) && !WRITTEN_BY_A_RUN.test(opening);
}

/** Whether this process prints to a file, as after `> out.txt`. */
function isOwnOutput(path: string): boolean {
  const file = statSync(path, { throwIfNoEntry: false });
  return [1, 2]
    .map((each) => fstatSync(each))
    .some(({ ino, dev }) => ino === file?.ino && dev === file.dev);
}

function stateOf(path: string): Buffer | string {
  try {
    const { size, mtimeMs } = statSync(path);
    return size > MAX_HASHED_BYTES ? `${size} ${mtimeMs}` : readFileSync(path);
  } catch {
    // It was deleted, or is a submodule.
    return "";
  }
}
