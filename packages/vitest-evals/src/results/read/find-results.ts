import { statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { glob } from "tinyglobby";
import { FrameworkError } from "../../base/errors/framework-error.ts";
import { peekText } from "../../base/text/decode-text.ts";
import { isSavedRun } from "../saved/read-saved-run.ts";
import { RUNS_FOLDER } from "../saved/runs-folder.ts";
import { HOW_TO_WRITE } from "./parse-results.ts";

/** The files that paths, folders and globs name, each once, and the patterns that name none. */
export async function matchResultsFiles(
  patterns: readonly string[],
): Promise<{ files: string[]; unmatched: string[] }> {
  const files = new Map<string, string>();
  const unmatched: string[] = [];
  for (const pattern of patterns) {
    const found = await expand(pattern);
    if (found.length === 0) unmatched.push(pattern);
    for (const file of found.sort()) if (!files.has(resolve(file))) files.set(resolve(file), file);
  }
  return { files: [...files.values()], unmatched };
}

/** The files that paths, folders and globs name. A pattern that names none rejects, by name. */
export async function findResultsFiles(patterns: readonly string[]): Promise<string[]> {
  const { files, unmatched } = await matchResultsFiles(patterns);
  if (unmatched.length === 0) return files;
  throw new FrameworkError(
    "ResultsFileError",
    `there is no results file at ${unmatched.join(", ")}`,
    { fix: `${HOW_TO_WRITE}; if you did, see why that command stopped before it wrote one` },
  );
}

async function expand(pattern: string): Promise<string[]> {
  const stats = statSync(pattern, { throwIfNoEntry: false });
  if (stats && !stats.isDirectory()) return [pattern];
  const ignore = ["**/node_modules/**"];
  if (stats) {
    const names = await glob("**/*.{json,jsonl}", { cwd: pattern, ignore });
    // JSON Lines beside results are most often a data set.
    return names
      .map((name) => join(pattern, name))
      .filter((file) => file.endsWith(".json") || isSavedRun(file) || isCutRun(file));
  }
  const found = await glob(pattern.replaceAll("\\", "/"), {
    dot: true,
    absolute: true,
    expandDirectories: false,
    ignore,
  });
  const wantsRuns = pattern.replaceAll("\\", "/").includes(RUNS_FOLDER);
  return found
    .filter((file) => wantsRuns || !file.includes(`/${RUNS_FOLDER}/`))
    .map((file) => (relative("", file).startsWith("..") ? file : relative("", file)));
}

/** A run that was cut off in its first bytes must be refused, not passed over. */
function isCutRun(path: string): boolean {
  return '{"vitestEvalsRun":'.startsWith(peekText(path).trim());
}
