import { askedFor } from "../cells/match-keys.ts";
import { positionAt } from "../dataset-error.ts";
import type { Path, Position, Source, Wanted } from "../types.ts";
import { rowsInDocument } from "./rows-in-document.ts";
import { parseJson } from "./scan-json.ts";

export function readJson(file: string, text: string, wanted: Wanted): Source {
  if (isJsonLines(text)) return readJsonLines(file, text, wanted);
  const span = [0, text.length] as const;
  const document = text.trim() === "" ? [] : parseJson(file, text, span, askedFor(wanted.keys));
  const { rows, pathOf } = rowsInDocument(file, document, wanted);
  return { file, rows, locate: (row, path) => find(file, text, span, pathOf(row, path)) };
}

/** Hugging Face's `to_json` writes JSON Lines, whatever the file is named. */
function isJsonLines(text: string): boolean {
  return /^\s*\{[^\r\n]*\}[ \t]*[\r\n]\s*\{/.test(text) && !/^[^\r\n]*[,[][ \t]*[\r\n]/.test(text);
}

export function readJsonLines(file: string, text: string, { keys }: Wanted): Source {
  const isAsked = askedFor(keys);
  // Starting at `\S` also passes over the byte-order marks of files that were joined.
  const spans = Array.from(
    text.matchAll(/\S[^\r\n]*/g),
    ({ 0: line, index }) => [index, index + line.length] as const,
  );
  const rows = spans.map((span) => parseJson(file, text, span, isAsked));
  return { file, rows, locate: (row, path) => find(file, text, spans[row] ?? [0, 0], path) };
}

/** Where a value is, or the innermost value around it when it is missing. */
function find(file: string, text: string, span: readonly [number, number], target: Path): Position {
  let found = span[0];
  parseJson(
    file,
    text,
    span,
    () => false,
    (path, offset) => {
      if (path.every((key, index) => key === target[index])) found = offset;
    },
  );
  return positionAt(text, found);
}
