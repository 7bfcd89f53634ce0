import { once } from "node:events";
import { statSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { configError } from "../base/errors/framework-error.ts";
import { digest } from "../base/text/digest.ts";
import { escapeHtml, pageHead } from "../outputs/html/render-html.ts";
import { matchResultsFiles } from "../results/read/find-results.ts";
import { RunsFolder } from "../results/saved/runs-folder.ts";
import { buildReport, openInBrowser, type ReportFlags } from "./report.ts";

/** Polling also sees files that are replaced or new, and those on a mounted disk. */
const POLL_MS = 400;
/** A run under way changes its file all the time, and a page must stay long enough to be read. */
const REST_MS = 1500;

/** A page knows which results it shows, so that a change before it listens is not missed. */
const reloader = (version: string): string =>
  `new EventSource("/events").onmessage = ({ data }) => data === "${version}" || location.reload();`;

async function versionOf(patterns: string[]): Promise<string> {
  const folder = RunsFolder.around(process.cwd());
  const { files } = await matchResultsFiles(patterns.map((each) => folder.pathOf(each)));
  const stats = files.map((file) => statSync(file, { throwIfNoEntry: false }));
  return digest(JSON.stringify([files, stats.map((each) => [each?.mtimeMs, each?.size])]));
}

function errorPage({ message }: Error, script: string): string[] {
  const title = "The results cannot be read";
  return [
    pageHead(title, [script]),
    `<main><h1>${title}</h1><pre class="problem errored">${escapeHtml(message)}</pre><p>This page reloads when they change.</p></main><script>${script}</script>`,
  ];
}

export async function serve(
  patterns: string[],
  flags: ReportFlags & { port: string },
): Promise<void> {
  if (!/^\d+$/.test(flags.port) || Number(flags.port) > 65_535)
    throw configError(`${flags.port} is not a port`, "give --port a number up to 65535");
  const watched = [
    ...(patterns.length > 0 ? patterns : [RunsFolder.around(process.cwd()).path]),
    ...(flags.baseline ?? []),
  ];
  let version = await versionOf(watched);
  let page = await buildReport(patterns, flags, [reloader(version)]);
  const listeners = new Set<ServerResponse>();

  const server = createServer(({ url = "", headers }, response) => {
    // Another name that resolves to loopback would let a foreign page read the transcripts.
    if (!/^(?:localhost|127\.0\.0\.1)(?::\d+)?$/i.test(headers.host ?? "")) {
      response.writeHead(403).end("Open this report as localhost or 127.0.0.1.\n");
    } else if (url === "/events") {
      response
        .writeHead(200, { "content-type": "text/event-stream" })
        .write(`data: ${version}\n\n`);
      listeners.add(response.on("close", () => listeners.delete(response)));
    } else if (/^\/(?:\?|$)/.test(url)) {
      Readable.from(page).pipe(
        response.writeHead(200, {
          "content-type": "text/html; charset=utf-8",
          "cache-control": "no-store",
        }),
      );
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(Number(flags.port), "127.0.0.1"), "listening").catch((error) => {
    throw configError(
      `port ${flags.port} cannot be used (${error.code})`,
      "leave out --port to get a free one",
    );
  });
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  console.log(`Serving ${address}\nIt reloads when the results change. Press Ctrl+C to stop.`);
  if (flags.open) openInBrowser(address);

  for (;;) {
    await sleep(POLL_MS);
    const latest = await versionOf(watched);
    if (latest === version) continue;
    page = await buildReport(patterns, flags, [reloader(latest)]).catch((error) =>
      errorPage(error, reloader(latest)),
    );
    version = latest;
    for (const listener of listeners) listener.write(`data: ${version}\n\n`);
    await sleep(REST_MS);
  }
}
