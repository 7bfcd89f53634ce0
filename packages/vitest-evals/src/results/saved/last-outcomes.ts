import { resolve } from "node:path";
import { caseOf } from "../read/file-builder.ts";
import { isPartial } from "../summary/shards.ts";
import { readIfSound } from "./baseline.ts";
import { readCaseLines } from "./read-saved-run.ts";
import type { RunsFolder } from "./runs-folder.ts";

/** How each case ended when it last ran. */
export interface LastOutcomes {
  /** By key. */
  passed: Record<string, boolean>;
  /** The absolute paths of the files that had a failure outside evals. */
  failedFiles: string[];
  /** A run was meant to have every case, so one that is not in `passed` has not passed. */
  isWhole: boolean;
}

/** Goes back through the runs that had only some cases, as far as one that was meant to have all. */
export async function lastOutcomes(folder: RunsFolder): Promise<LastOutcomes> {
  const passed: Record<string, boolean> = {};
  const files = new Map<string, "failed" | "ran">();
  let isWhole = false;
  for (const run of folder.list()) {
    const results = await readIfSound(run);
    if (!results) continue;
    const root = results.files[0]?.stamp?.root ?? "";
    for (const { file } of results.failures) {
      const path = file && resolve(root, file).replaceAll("\\", "/");
      if (path && !files.has(path)) files.set(path, "failed");
    }
    for (const { key, test, path } of (await readCaseLines(run.path)).values()) {
      const outcome = caseOf(test, path)?.outcome ?? "skipped";
      if (outcome === "skipped") continue;
      passed[key] ??= outcome === "passed";
      if (!files.has(path)) files.set(path, "ran");
    }
    isWhole = !isPartial(results);
    if (isWhole) break;
  }
  return {
    passed,
    isWhole,
    failedFiles: [...files.keys()].filter((path) => files.get(path) === "failed"),
  };
}
