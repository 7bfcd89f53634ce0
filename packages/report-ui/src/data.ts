import type { CaseView, Report } from "./model.ts";

export const { overview, rows, history, chunkSize }: Report = JSON.parse(
  document.getElementById("report")?.textContent ?? "",
);

// The page starts before the browser has read the transcripts, which come last in the file.
const wholeFile = new Promise<unknown>((resolve) =>
  document.addEventListener("DOMContentLoaded", resolve),
);

export async function loadChunk(number: number): Promise<CaseView[]> {
  const find = (): HTMLElement | null => document.getElementById(`chunk-${number}`);
  if (!find()?.nextSibling) await wholeFile;
  const text = find()?.nextSibling && find()?.textContent;
  if (!text) throw new Error("This report is cut short. Download or write it again.");
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).json();
}

export async function loadCase(index: number): Promise<CaseView> {
  return (await loadChunk(Math.floor(index / chunkSize)))[index % chunkSize] as CaseView;
}

/** Goes through every case, with one chunk in memory at a time. */
export async function* everyCase(
  signal?: AbortSignal,
): AsyncIterable<[index: number, view: CaseView]> {
  for (let start = 0; start < rows.length && !signal?.aborted; start += chunkSize) {
    for (const [offset, view] of (await loadChunk(start / chunkSize)).entries())
      yield [start + offset, view];
  }
}

export function suiteName(index: number): string {
  const { name, variant } = overview.suites[index] ?? { name: "" };
  return variant === undefined ? name : `${name} [${variant}]`;
}
