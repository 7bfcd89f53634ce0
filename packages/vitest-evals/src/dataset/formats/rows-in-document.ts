import { isRecord } from "../../base/json/records.ts";
import { datasetError } from "../dataset-error.ts";
import type { Path } from "../types.ts";

/** The list of rows in a document: the document itself, or the value of its only key. */
export function rowsInDocument(file: string, document: unknown): { rows: unknown[]; base: Path } {
  if (Array.isArray(document)) return { rows: document, base: [] };
  const [only, ...others] = isRecord(document) ? Object.entries(document) : [];
  if (only && others.length === 0 && Array.isArray(only[1]))
    return { rows: only[1], base: [only[0]] };
  throw datasetError(
    file,
    { line: 1, column: 1 },
    "the file does not hold a list of rows",
    "write a list, or an object whose only key holds the list",
  );
}
