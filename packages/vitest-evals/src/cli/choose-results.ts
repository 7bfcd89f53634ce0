import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { configError } from "../base/errors/framework-error.ts";
import { readRunSettings } from "../base/settings/run-settings.ts";
import { findResultsFiles } from "../results/read/find-results.ts";
import type { ReadResultsOptions } from "../results/read/read-results.ts";
import { readResults } from "../results/read/read-results.ts";
import type { Baseline } from "../results/saved/baseline.ts";
import { chosenBaseline, earlierBaseline, readIfSound } from "../results/saved/baseline.ts";
import { RunsFolder } from "../results/saved/runs-folder.ts";
import type { Results } from "../results/types.ts";

/** The files that arguments name, which may be the short names of saved runs. None means the latest. */
export async function resultsFiles(patterns: readonly string[]): Promise<string[]> {
  const folder = RunsFolder.around(process.cwd());
  if (patterns.length > 0) return findResultsFiles(patterns.map((each) => folder.pathOf(each)));
  const [latest] = folder.list();
  if (latest) return [latest.path];
  throw configError(
    `there is no saved run in ${folder.path}`,
    "run the evals first, or name a results file",
  );
}

/** What a run is compared with when no argument says: what it was compared with when it ran. */
export async function defaultBaseline(
  results: Results,
  options: ReadResultsOptions,
): Promise<Baseline | undefined> {
  const folder = RunsFolder.around(process.cwd());
  const { baseline: given } = readRunSettings(process.env);
  const [file] = results.files;
  const isOther = (baseline: Baseline | undefined): baseline is Baseline =>
    !!baseline && baseline.results.files.every(({ id }) => id !== file?.id);

  const paths = file?.stamp?.baseline;
  if (given === undefined && paths?.every((path) => existsSync(path))) {
    const isInFolder = paths.every((path) => dirname(path) === folder.path);
    const kind = !isInFolder ? "given" : paths[0] === folder.baseline()?.path ? "saved" : "earlier";
    const used: Baseline = { kind, paths, results: await readResults(paths, options) };
    if (isOther(used)) return used;
  }
  const { baseline } = await chosenBaseline(folder, given, options);
  if (isOther(baseline)) return baseline;
  const earlier = folder
    .list()
    .filter(({ path }) => path < folder.newPath("", file?.startTime ?? Date.now()));
  return earlierBaseline(earlier, results, (run) => readIfSound(run, options));
}
