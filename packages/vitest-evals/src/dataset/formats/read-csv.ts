import { CsvError, type Options, parse } from "csv-parse/sync";
import { datasetError } from "../dataset-error.ts";
import type { GridRow, Source } from "../types.ts";
import { headerByKeys, isBlank } from "./find-header.ts";
import { gridToSource, lineBreaksIn } from "./grid-to-source.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLED_ROWS = 50;
const NAMES_KEYS = SAMPLED_ROWS + 1;
const BASE: Options = { record_delimiter: ["\r\n", "\n", "\r"], relax_column_count: true };
const SEP_LINE = /^"?sep=([^\r\n])"?[,;\t]*(?=[\r\n])/i;

/** Reads delimited text. `usual` is the separator that the file's extension suggests. */
export function readCsv(
  file: string,
  text: string,
  keys: readonly string[],
  usual: string,
): Source {
  const content = text.replace(SEP_LINE, "");
  const delimiter = SEP_LINE.exec(text)?.[1] ?? detectDelimiter(file, content, keys, usual);
  const spaced = isSpaced(content, delimiter, keys);
  return gridToSource(
    file,
    toGrid(parseRecords(file, content, delimiter, spaced)),
    keys,
    delimiter,
    spaced,
  );
}

/** Whether the file is typed as `a, b, c`, with a space after each separator of its header. */
function isSpaced(text: string, delimiter: string, keys: readonly string[]): boolean {
  const rows = sample(text, delimiter);
  const header = rows[headerByKeys(rows, keys)] ?? rows.find((row) => row.cells.length > 1);
  const names = header?.cells.slice(1) ?? [];
  return names.length > 0 && names.every((name) => String(name).startsWith(" "));
}

/** The first non-blank rows, read without complaint. */
function sample(text: string, delimiter: string): GridRow[] {
  const lenient = { relax_quotes: true, skip_records_with_error: true, skip_empty_lines: true };
  const records = parse(text.slice(0, 2 ** 16), {
    ...BASE,
    ...lenient,
    delimiter,
    to: SAMPLED_ROWS,
  });
  return toGrid(records).filter((row) => !row.cells.every(isBlank));
}

function toGrid(records: string[][]): GridRow[] {
  let next = 1;
  return records.map((cells) => {
    const line = next;
    next += 1 + lineBreaksIn(cells);
    return { line, cells };
  });
}

function parseRecords(file: string, text: string, delimiter: string, trim: boolean): string[][] {
  // Tools that write TSV mostly leave quotes alone, where spreadsheets quote whole cells.
  const quote =
    delimiter !== "\t" ||
    /(?:^|\t)"[^"]*"(?:\t|$)/m.test(text.replace(/(?<=[^\t\r\n])""(?=[^\t\r\n])/g, "'"));
  const options = { ...BASE, delimiter, quote, trim };
  try {
    return parse(text, options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const to = Number(error.records);
    const before = to > 0 ? parse(text, { ...options, to }) : [];
    const line = before.reduce((sum, cells) => sum + 1 + lineBreaksIn(cells), 1);
    throw datasetError(
      file,
      { line, column: Number(error.index) + 1 },
      error.code === "CSV_QUOTE_NOT_CLOSED"
        ? "a quote opens here and is never closed"
        : "a quote stands in the middle of a cell",
      'put the whole cell in quotes, with no space around them, and write each quote inside as ""',
    );
  }
}

function detectDelimiter(
  file: string,
  text: string,
  keys: readonly string[],
  usual: string,
): string {
  const scores = DELIMITERS.map((delimiter) => fit(text, delimiter, keys));
  const best = Math.max(...scores);
  const winners = DELIMITERS.filter((_, index) => scores[index] === best);
  if (best === 0 || (usual === "\t" && winners.includes(usual))) return usual;
  if (winners.length === 1) return winners[0] as string;
  if (best >= NAMES_KEYS && winners.includes(usual)) return usual;
  throw datasetError(
    file,
    { line: 1, column: 1 },
    `cells could be separated by ${winners.map((each) => JSON.stringify(each)).join(" or ")}`,
    `add a first line that says which, such as sep=${winners[0]}`,
  );
}

/** How many rows a separator splits evenly. A header that names the schema's keys outweighs that. */
function fit(text: string, delimiter: string, keys: readonly string[]): number {
  const rows = sample(text, delimiter);
  const header = rows[headerByKeys(rows, keys)];
  if (header) return NAMES_KEYS * header.cells.length;
  const widths = rows.map((row) => row.cells.length);
  const counts = widths.map((width) => (width > 1 ? widths.filter((w) => w === width).length : 0));
  const even = Math.max(0, ...counts);
  return even * 2 >= rows.length || counts[0] ? even : 0;
}
