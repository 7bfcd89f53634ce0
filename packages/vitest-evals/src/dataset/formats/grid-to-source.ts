import { setField } from "../../base/json/records.ts";
import { askedFor } from "../cells/match-keys.ts";
import { datasetError, LINE_BREAK } from "../dataset-error.ts";
import type { Cell, GridRow, Position, Source } from "../types.ts";
import { findHeader, isBlank } from "./find-header.ts";

/** Lines that cells of delimited text add to their row. */
export function lineBreaksIn(cells: readonly Cell[]): number {
  let count = 0;
  for (const cell of cells) {
    if (typeof cell === "string" && LINE_BREAK.test(cell))
      count += cell.split(LINE_BREAK).length - 1;
  }
  return count;
}

/** Turns a table into rows named by its header. A sheet has no `delimiter`. */
export function gridToSource(
  file: string,
  grid: GridRow[],
  keys: readonly string[],
  delimiter?: string,
  isSpaced = false,
): Source {
  const lines = grid.filter((row) => !row.cells.every(isBlank));
  const start = findHeader(file, lines, keys, isSpaced);
  const header = lines[start] ?? { line: 1, cells: [] };
  const body = lines.slice(start + 1);
  const at = ({ line, cells }: GridRow, index: number): Position => ({
    line: line + (delimiter ? lineBreaksIn(cells.slice(0, index)) : 0),
    column: index + 1,
  });

  const isAsked = askedFor(keys);
  const seen = new Set<string>();
  const names = header.cells.map((cell, index) => {
    const name = String(cell).trim();
    const isRepeat = name && seen.has(name);
    if (isRepeat && isAsked(name))
      throw datasetError(file, at(header, index), `two columns are named "${name}"`, "rename one");
    seen.add(name);
    return isRepeat ? `${name} (column ${index + 1})` : name;
  });
  const width = names.findLastIndex(Boolean) + 1;

  // Data frames are saved with an unnamed index in front. A cell past the header's last is no
  // column, but the sign of a separator that lacks its quotes.
  const hasIndex = body.every(({ cells }) => /^\d+$/.test(String(cells[0])));
  const mayLackName = (index: number): boolean =>
    keys.length > 0 ? index < width || !delimiter : index === 0 && hasIndex;
  const rows = body.map((row) => {
    const { cells, faults } = row;
    for (const [index, problem] of faults ?? []) {
      if (isAsked(names[index]))
        throw datasetError(
          file,
          at(row, index),
          problem,
          "correct it in a spreadsheet and save the file",
        );
    }
    if (cells.length < width) {
      const problem = `the row has ${cells.length} of the header's ${width} cells`;
      const fix = "add the missing cells, or quote a cell that holds a line break";
      throw datasetError(file, at(row, cells.length), problem, fix);
    }
    const record: Record<string, Cell> = {};
    for (const [index, cell] of cells.entries()) {
      const name = names[index];
      if (name) setField(record, name, cell);
      else if (!isBlank(cell) && !mayLackName(index)) {
        const problem = `the header on line ${header.line} has no name for this cell`;
        const quote = delimiter ? `, or quote cells that hold ${JSON.stringify(delimiter)}` : "";
        throw datasetError(file, at(row, index), problem, `name the column${quote}`);
      }
    }
    return record;
  });

  return {
    file,
    rows,
    table: delimiter ? { delimiter } : {},
    locate(row, [name]) {
      const index = names.indexOf(name as string);
      if (name !== undefined && index < 0) return at(header, width);
      return at(body[row] as GridRow, Math.max(0, index));
    },
    spelling(row, [name, ...inner]) {
      const cell = rows[row]?.[name as string];
      return cell === undefined || inner.length > 0 ? undefined : String(cell);
    },
  };
}
