import { isRecord } from "../../base/json/records.ts";
import { preview } from "../../base/text/preview.ts";
import { valueAt } from "../cells/fit-row.ts";
import { keyMatcher } from "../cells/match-keys.ts";
import { datasetError } from "../dataset-error.ts";
import type { Path, Wanted } from "../types.ts";

interface Rows {
  rows: unknown[];
  /** Where a value of a row is in the document. */
  pathOf(row: number, path: Path): Path;
}

type Entry = [string, unknown];

const START = { line: 1, column: 1 };
const isIndex = (name: string): boolean => /^\d+$/.test(name);

/** The rows of a JSON or YAML document, or of the part that `key` names. */
export function rowsInDocument(file: string, document: unknown, { key, keys }: Wanted): Rows {
  const base =
    key === undefined ? [] : isRecord(document) && key in document ? [key] : key.split(".");
  const part = valueAt(document, base);
  if (part === undefined)
    throw datasetError(
      file,
      START,
      `there is no key "${key}" among ${preview(Object.keys(document ?? {}))}`,
      "correct the option key",
    );
  const found = Array.isArray(part)
    ? listAt(part, [])
    : isRecord(part) && rowsInObject(file, part, keys);
  if (found)
    return { rows: found.rows, pathOf: (row, path) => [...base, ...found.pathOf(row, path)] };
  throw datasetError(
    file,
    START,
    "the file does not hold a list of rows",
    'write a list, or say where it is with { key: "…" }',
  );
}

function listAt(rows: unknown[], base: Path): Rows {
  return { rows, pathOf: (row, path) => [...base, row, ...path] };
}

function rowsInObject(
  file: string,
  object: Record<string, unknown>,
  keys: readonly string[],
): Rows | undefined {
  const entries = Object.entries(object);
  const [first] = entries;
  if (entries.length === 1 && Array.isArray(first?.[1])) return listAt(first[1], [first[0]]);
  // A key that the schema names is a column, whatever it holds.
  const keyOf = keyMatcher(keys);
  const hasColumns = entries.some(([name]) => keyOf(name));
  return (
    (hasColumns ? undefined : listOfRecords(file, entries, keys)) ??
    split(object) ??
    byColumn(entries) ??
    byIndex(entries)
  );
}

/** The one list of objects beside other keys, or the only one whose rows have a key of the schema. */
function listOfRecords(file: string, entries: Entry[], keys: readonly string[]): Rows | undefined {
  const keyOf = keyMatcher(keys);
  const lists = entries.flatMap(([name, rows]) =>
    Array.isArray(rows) && isRecord(rows[0])
      ? { name, rows, fits: Object.keys(rows[0]).some(keyOf) }
      : [],
  );
  const fitting = lists.filter(({ fits }) => fits);
  const [best, ...rivals] = fitting.length > 0 ? fitting : lists;
  if (!best || rivals.length === 0) return best && listAt(best.rows, [best.name]);
  const names = [best, ...rivals].map(({ name }) => name).join(", ");
  throw datasetError(
    file,
    START,
    `several keys could hold the rows: ${names}`,
    `choose one, as with { key: ${JSON.stringify(best.name)} }`,
  );
}

/** pandas' `orient="split"`. */
function split({ columns, data, index: labels }: Record<string, unknown>): Rows | undefined {
  if (
    !Array.isArray(columns) ||
    !Array.isArray(data) ||
    !data.every((row) => Array.isArray(row) && row.length === columns.length)
  )
    return undefined;
  return {
    rows: data.map((row, at) => {
      const label = valueAt(labels, [at]);
      return {
        ...(typeof label === "string" && { index: label }),
        ...Object.fromEntries(columns.map((name, index) => [name, row[index]])),
      };
    }),
    pathOf: (row, [name, ...inner]) => ["data", row, columns.indexOf(name), ...inner],
  };
}

/** pandas' default, and lists of one length as `to_dict` gives them. */
function byColumn(entries: Entry[]): Rows | undefined {
  const labelsOf = (column: unknown): string[] =>
    typeof column === "object" ? Object.keys(column ?? {}) : [];
  const labels = labelsOf(entries[0]?.[1]);
  const isTable =
    labels.length > 0 &&
    labels.every(isIndex) &&
    entries.every(([, column]) => labelsOf(column).join() === labels.join());
  if (!isTable) return undefined;
  return {
    rows: labels.map((label) =>
      Object.fromEntries(entries.map(([name, column]) => [name, valueAt(column, [label])])),
    ),
    pathOf: (row, [name = "", ...inner]) => [
      name,
      Array.isArray(entries[0]?.[1]) ? row : (labels[row] ?? ""),
      ...inner,
    ],
  };
}

/** pandas' `orient="index"`. */
function byIndex(entries: Entry[]): Rows | undefined {
  if (entries.length === 0 || !entries.every(([name, row]) => isIndex(name) && isRecord(row)))
    return undefined;
  return {
    rows: entries.map(([, row]) => row),
    pathOf: (row, path) => [entries[row]?.[0] ?? "", ...path],
  };
}
