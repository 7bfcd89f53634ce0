import { spawn } from "node:child_process";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { configError } from "../base/errors/framework-error.ts";
import type { PastRun } from "../outputs/html/history.ts";
import { renderReport } from "../outputs/html/render-html.ts";
import { compareIfPaired } from "../results/compare/compare.ts";
import { isUnfinishedCase } from "../results/evidence.ts";
import { readResults } from "../results/read/read-results.ts";
import { readIfSound, whyIncomplete } from "../results/saved/baseline.ts";
import { INTERRUPTED } from "../results/saved/run-builder.ts";
import { RunsFolder } from "../results/saved/runs-folder.ts";
import type { Results } from "../results/types.ts";
import { defaultBaseline, resultsFiles } from "./choose-results.ts";

/** The flags that `report` and `serve` share. */
export interface ReportFlags {
  baseline?: string[];
  open?: boolean;
}

export async function buildReport(
  patterns: string[],
  { baseline }: ReportFlags,
  extraScripts?: string[],
): Promise<string[]> {
  const results = await readResults(await resultsFiles(patterns));
  // A served page follows the run. A written one stays, so there a run without an end has failed.
  if (extraScripts && results.failures.includes(INTERRUPTED)) {
    const cases = results.cases.filter((each) => !isUnfinishedCase(each));
    const failures = results.failures.filter((each) => each !== INTERRUPTED);
    return renderReport({ ...results, cases, failures }, { extraScripts, isLive: true });
  }
  const earlier = await earlierRuns(results);
  if (baseline)
    return renderReport(results, {
      baseline: await readResults(await resultsFiles(baseline)),
      earlier,
      extraScripts,
    });
  const found = patterns.length === 0 ? (await defaultBaseline(results, {}))?.results : undefined;
  return renderReport(results, {
    baseline: found && compareIfPaired(found, results) && found,
    earlier,
    extraScripts,
  });
}

/** The saved runs before one that is saved itself, oldest first. */
async function earlierRuns({ files }: Results): Promise<PastRun[]> {
  const saved = RunsFolder.around(process.cwd()).list();
  const at = saved.findIndex(
    ({ path }) => files.length === 1 && path === resolve(files[0]?.name ?? ""),
  );
  const runs: PastRun[] = [];
  for (const run of at < 0 ? [] : saved.slice(at + 1).reverse()) {
    const results = await readIfSound(run);
    if (results && !whyIncomplete(results)) runs.push({ name: run.id, results });
  }
  return runs;
}

export function openInBrowser(url: string): void {
  const openers: Record<string, string> = { darwin: "open", win32: "explorer" };
  spawn(openers[process.platform] ?? "xdg-open", [url], { detached: true, stdio: "ignore" })
    .on("error", () => console.error("No browser could be started; open it yourself."))
    .unref();
}

export async function report(
  patterns: string[],
  flags: ReportFlags & { output: string },
): Promise<void> {
  if (!/\.html?$/i.test(flags.output)) {
    throw configError(
      `${flags.output} is not the name of an HTML file`,
      "end it in .html, so that no results are overwritten",
    );
  }
  const parts = await buildReport(patterns, flags);
  const path = resolve(flags.output);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, parts);
  console.log(`Wrote ${pathToFileURL(path)}`);
  if (flags.open) openInBrowser(pathToFileURL(path).href);
}
