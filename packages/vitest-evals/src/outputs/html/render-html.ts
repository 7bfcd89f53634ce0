import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Report } from "@vitest-evals/report-ui/model";
import { countOf, formatCount } from "../../base/text/format-numbers.ts";
import { compareResults, pairRuns } from "../../results/compare/compare.ts";
import { limitsFor } from "../../results/saved/reuse.ts";
import { summarize } from "../../results/summary/summarize.ts";
import type { Results } from "../../results/types.ts";
import { caseViewOf } from "./case-view.ts";
import type { PastRun } from "./history.ts";
import { historyOf } from "./history.ts";
import { overviewOf } from "./overview.ts";
import { rowsOf } from "./rows.ts";

const ASSETS = new URL("report-ui/", import.meta.url);
const CHUNK_SIZE = 25;

function assets(extension: string): string {
  const names = readdirSync(ASSETS).filter((name) => name.endsWith(extension));
  return names
    .sort()
    .map((name) => readFileSync(new URL(name, ASSETS), "utf8"))
    .join("");
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** The start of a page that may run these scripts and no other, and loads nothing from elsewhere. */
export function pageHead(title: string, scripts: string[]): string {
  const hashes = scripts.map(
    (script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hashes.join(" ")}; style-src 'unsafe-inline'; img-src data:; connect-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${assets(".css")}</style>
`;
}

interface ReportOptions {
  baseline?: Results | undefined;
  earlier?: PastRun[];
  extraScripts?: string[] | undefined;
  /** The results are those so far, and have no verdict yet. */
  isLive?: boolean;
}

/** The parts of one self-contained page. The transcripts come last, so that it starts early. */
export function renderReport(
  results: Results,
  { baseline, earlier = [], extraScripts = [], isLive }: ReportOptions,
): string[] {
  const { cases } = results;
  const summary = summarize(results);
  const comparison =
    baseline && summary.total > 0
      ? compareResults(baseline, results, limitsFor(results))
      : undefined;
  const partners =
    comparison &&
    baseline &&
    new Map(pairRuns(baseline, results).pairs.map((pair) => [pair.candidate, pair.baseline]));
  const report: Report = {
    overview: overviewOf(results, summary, comparison),
    rows: rowsOf(cases, summary, partners, comparison),
    history: historyOf(results, earlier),
    chunkSize: CHUNK_SIZE,
  };
  if (isLive) {
    report.overview.status = "skipped";
    report.overview.headline = `Under way, unless it was interrupted: ${formatCount(summary.passed)} of ${countOf(summary.total, "finished case")} passed`;
  }
  const scripts = [assets(".js"), ...extraScripts];
  const parts = [
    pageHead(report.overview.headline, scripts),
    `<div id="app"></div><noscript>${escapeHtml(report.overview.headline)}. The report needs JavaScript.</noscript>\n`,
    `<script type="application/json" id="report">${JSON.stringify(report).replaceAll("<", "\\u003c")}</script>\n`,
    ...scripts.map((script) => `<script>${script}</script>\n`),
  ];
  for (let start = 0; start < cases.length; start += CHUNK_SIZE) {
    const views = cases
      .slice(start, start + CHUNK_SIZE)
      .map((each) => caseViewOf(each, partners?.get(each)));
    parts.push(
      `<script type="application/gzip" id="chunk-${start / CHUNK_SIZE}">${gzipSync(JSON.stringify(views)).toString("base64")}</script>\n`,
    );
  }
  return parts;
}
