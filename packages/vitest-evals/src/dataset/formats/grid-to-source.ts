import { setField } from "../../base/json/records.ts";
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
): Source {
  const lines = grid.filter((row) => !row.cells.every(isBlank));
  const start = findHeader(file, lines, keys);
  const header = lines[start] ?? { line: 1, cells: [] };
  const body = lines.slice(start + 1);
  const at = ({ line, cells }: GridRow, index: number): Position => ({
    line: line + (delimiter ? lineBreaksIn(cells.slice(0, index)) : 0),
    column: index + 1,
  });

  const names = header.cells.map((cell) => String(cell).trim());
  const seen = new Set<string>();
  for (const [index, name] of names.entries()) {
    if (name && seen.has(name)) {
      throw datasetError(file, at(header, index), `two columns are named "${name}"`, "rename one");
    }
    seen.add(name);
  }
  const width = names.findLastIndex(Boolean) + 1;
  // Data frames are saved with an unnamed index in front, which a schema cannot be asking for.
  const skipsIndex = keys.length > 0;

  const rows = body.map((row) => {
    const { cells } = row;
    if (cells.length < width) {
      const problem = `the row has ${cells.length} of the header's ${width} cells`;
      const fix = "add the missing cells, or quote a cell that holds a line break";
      throw datasetError(file, at(row, cells.length), problem, fix);
    }
    const record: Record<string, Cell> = {};
    for (const [index, cell] of cells.entries()) {
      const name = names[index];
      if (name) setField(record, name, cell);
      else if (!isBlank(cell) && !(index === 0 && skipsIndex)) {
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
