import { keyMatcher } from "../cells/match-keys.ts";
import { datasetError } from "../dataset-error.ts";
import type { Cell, GridRow } from "../types.ts";

const ROWS_SEARCHED = 20;

export const isBlank = (cell: Cell | undefined): boolean => String(cell ?? "").trim() === "";

const filled = (row: GridRow): Cell[] => row.cells.filter((cell) => !isBlank(cell));

/** How many of the schema's keys each of the first rows names. */
export function keysNamed(rows: GridRow[], keys: readonly string[]): number[] {
  const keyOf = keyMatcher(keys);
  return rows
    .slice(0, ROWS_SEARCHED)
    .map((row) => new Set(row.cells.map((cell) => keyOf(String(cell))).filter(Boolean)).size);
}

/** The index of the first row that names the most keys of the schema, or -1 if none names any. */
export function headerByKeys(rows: GridRow[], keys: readonly string[]): number {
  const counts = keysNamed(rows, keys);
  return counts.indexOf(Math.max(1, ...counts));
}

/** The index of the header among a table's non-blank rows. What is above it is a title. */
export function findHeader(
  file: string,
  rows: GridRow[],
  keys: readonly string[],
  isSpaced: boolean,
): number {
  const named = headerByKeys(rows, keys);
  if (named >= 0) return named;
  let widest = 0;
  let onlyTitles = true;
  for (const [index, row] of rows.slice(0, ROWS_SEARCHED).entries()) {
    const names = filled(row);
    const above = rows[index - 1];
    const looksLikeHeader = names.every((name) => typeof name === "string" && /\p{L}/u.test(name));
    if (above && names.length > widest && looksLikeHeader) {
      if (row.line > above.line + 1 && index < rows.length - 1) return index;
      if (onlyTitles) return checkTitle(file, rows[0] as GridRow, row, isSpaced) ?? index;
    }
    widest = Math.max(widest, names.length);
    onlyTitles &&= names.length === 1 && !isBlank(row.cells[0]);
    if (!onlyTitles && rows[index + 1]?.cells.length === row.cells.length && widest > 2) break;
  }
  return 0;
}

/**
 * A lone word could as well head a single column whose cells hold unquoted separators, and so could
 * any line above separators that are spaced as in prose.
 */
function checkTitle(file: string, title: GridRow, header: GridRow, isSpaced: boolean): undefined {
  const text = String(title.cells[0]).trim();
  if (title.cells.length > 1 || text.startsWith("#") || (!isSpaced && /\s/.test(text))) return;
  throw datasetError(
    file,
    { line: header.line, column: 2 },
    `line ${title.line} could be a title, or the header of a single column`,
    "pass a schema, put a blank line under a title, or quote cells that hold the separator",
  );
}
