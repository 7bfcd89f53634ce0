import { positionAt } from "../dataset-error.ts";
import type { Path, Position, Source } from "../types.ts";
import { rowsInDocument } from "./rows-in-document.ts";
import { scanJson } from "./scan-json.ts";

export function readJson(file: string, text: string): Source {
  const span = [0, text.length] as const;
  const isEmpty = text.trim() === "";
  if (!isEmpty) scanJson(file, text, span);
  const { rows, base } = rowsInDocument(file, isEmpty ? [] : JSON.parse(text));
  return { file, rows, locate: (row, path) => find(file, text, span, [...base, row, ...path]) };
}

export function readJsonLines(file: string, text: string): Source {
  const spans: [number, number][] = [];
  const rows: unknown[] = [];
  // Starting at `\S` also passes over the byte-order marks of files that were joined.
  for (const { 0: line, index } of text.matchAll(/\S[^\r\n]*/g)) {
    const span: [number, number] = [index, index + line.length];
    scanJson(file, text, span);
    spans.push(span);
    rows.push(JSON.parse(line));
  }
  return { file, rows, locate: (row, path) => find(file, text, spans[row] ?? [0, 0], path) };
}

/** Where a value is, or the innermost value around it when it is missing. */
function find(file: string, text: string, span: readonly [number, number], target: Path): Position {
  let found = span[0];
  scanJson(file, text, span, (path, offset) => {
    if (path.every((key, index) => key === target[index])) found = offset;
  });
  return positionAt(text, found);
}
