export type Path = readonly PropertyKey[];

/** In a table, `column` counts cells; elsewhere it counts characters. Both start at 1. */
export interface Position {
  line: number;
  column: number;
}

/** The rows of one file, before any schema has seen them. */
export interface Source {
  file: string;
  rows: unknown[];
  locate(row: number, path: Path): Position;
  /** Set for tables, whose text may stand for any type. */
  table?: { delimiter?: string };
  /** How a number or boolean was written, in formats that guess the type of bare text. */
  spelling?(row: number, path: Path): string | undefined;
}

/** What the caller asks of a file. */
export interface Wanted {
  /** Those of the schema, or none. */
  keys: readonly string[];
  sheet?: string | undefined;
  key?: string | undefined;
}

export type Cell = string | number | boolean;

/** One row of a table, and the line that it starts on. */
export interface GridRow {
  line: number;
  cells: Cell[];
  /** What is wrong with a cell, by its index. It matters only if the cell is asked for. */
  faults?: Map<number, string> | undefined;
}
