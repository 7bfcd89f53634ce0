export const MEGABYTE: number = 2 ** 20;

/** For a file, and for what is unzipped from a workbook. */
export const MAX_BYTES: number = 100 * MEGABYTE;

/** YAML's syntax tree takes about a hundred times the memory of its text. */
export const MAX_YAML_BYTES: number = 10 * MEGABYTE;

export const MAX_DEPTH = 100;

/** Values that YAML aliases may add to a file. */
export const MAX_ALIASED_VALUES = 1_000_000;

/** Cells of a workbook, counting the empty ones, which take no space in the file. */
export const MAX_CELLS = 10_000_000;
