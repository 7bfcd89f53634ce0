import { resolve } from "node:path";
import { checkBaseline } from "../compare/compare.ts";
import { pairCases } from "../compare/pair-cases.ts";
import { isUnfinishedCase } from "../evidence.ts";
import { matchResultsFiles } from "../read/find-results.ts";
import { isRescored } from "../read/from-stamp.ts";
import type { ReadResultsOptions } from "../read/read-results.ts";
import { readResults } from "../read/read-results.ts";
import { isPartial, missingShards } from "../summary/shards.ts";
import type { Results } from "../types.ts";
import type { RunsFolder, SavedRun } from "./runs-folder.ts";

/** The results that a run is compared with. */
export interface Baseline {
  /** `given` and `saved` were chosen by the user; `earlier` was found. */
  kind: "given" | "saved" | "earlier";
  paths: string[];
  results: Results;
}

/** A baseline that the user chose, or a note when it is not there yet. */
export async function chosenBaseline(
  folder: RunsFolder,
  given: string | undefined,
  options: ReadResultsOptions,
): Promise<{ baseline?: Baseline; note?: string }> {
  const saved = given === undefined ? folder.baseline() : undefined;
  const pattern = given === undefined ? saved?.path : folder.pathOf(given);
  if (pattern === undefined) return {};
  const { files } = await matchResultsFiles([pattern]);
  if (files.length === 0) return { note: `There is no baseline at ${pattern} yet.` };
  const results = await readResults(files, options);
  checkBaseline(results);
  return {
    baseline: {
      kind: saved ? "saved" : "given",
      paths: files.map((file) => resolve(file)),
      results,
    },
  };
}

/** Reads a run of the folder, unless it is damaged or has just been removed. */
export function readIfSound(
  { path }: SavedRun,
  options: ReadResultsOptions = { transcripts: false },
): Promise<Results | undefined> {
  return readResults(path, options).catch(() => undefined);
}

/**
 * The newest of some runs that has the candidate's cases. A run of everything has them even if
 * some were added since; failing such a run, it is the one that has the most.
 */
export async function earlierBaseline(
  runs: readonly SavedRun[],
  candidate: Pick<Results, "cases">,
  read: (run: SavedRun) => Promise<Results | undefined> = readIfSound,
): Promise<Baseline | undefined> {
  let best: { baseline: Baseline; paired: number } | undefined;
  for (const run of runs) {
    const results = await read(run);
    if (!results || isRescored(results)) continue;
    const finished = results.cases.filter((each) => !isUnfinishedCase(each));
    const { pairs, added } = pairCases(finished, candidate.cases, {
      isPartial: !coversEverything(results),
    });
    const baseline: Baseline = { kind: "earlier", paths: [run.path], results };
    if (pairs.length > (best?.paired ?? 0)) best = { baseline, paired: pairs.length };
    if (pairs.length > 0 && (added.length === 0 || coversEverything(results))) break;
  }
  return best?.baseline;
}

function coversEverything(results: Results): boolean {
  return !isPartial(results) && whyIncomplete(results) === undefined;
}

/** Why some of a run's cases may be missing from it, if they may. */
export function whyIncomplete({ files, cases, failures }: Results): string | undefined {
  if (failures.some(({ kind }) => kind === "run") || cases.some(isUnfinishedCase))
    return "it did not finish";
  if (failures.some(({ kind }) => kind === "file" || kind === "hook"))
    return "a file or a hook failed";
  if (missingShards(files).length > 0) return "it is only a shard";
  return cases.every(({ outcome }) => outcome === "skipped") ? "no evals ran" : undefined;
}
