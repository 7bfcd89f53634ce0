import { spawn } from "node:child_process";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { configError } from "../base/errors/framework-error.ts";
import { renderReport } from "../outputs/html/render-html.ts";
import { compareIfPaired } from "../results/compare/compare.ts";
import { readResults } from "../results/read/read-results.ts";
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
  if (baseline)
    return renderReport(results, await readResults(await resultsFiles(baseline)), extraScripts);
  const found = patterns.length === 0 ? (await defaultBaseline(results, {}))?.results : undefined;
  return renderReport(results, found && compareIfPaired(found, results) && found, extraScripts);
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
