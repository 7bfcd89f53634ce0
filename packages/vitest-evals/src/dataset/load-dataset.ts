import { relative } from "node:path";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  checkOption,
  checkOptions,
  is,
  type OptionRules,
  oneOf,
  required,
} from "../base/errors/check-options.ts";
import { SCHEMA_RULE } from "../base/errors/standard-schema.ts";
import { isRecord } from "../base/json/records.ts";
import { host } from "../base/settings/host.ts";
import { checkRows } from "./cells/check-rows.ts";
import { schemaFields } from "./cells/schema-fields.ts";
import { datasetError } from "./dataset-error.ts";
import { findFiles } from "./find-files.ts";
import { readSource } from "./formats/read-source.ts";
import { sampleRows } from "./sample-rows.ts";
import type { Source } from "./types.ts";

/** Options of `loadDataset`. Every row is checked, also those that are then left out. */
export interface DatasetOptions<Schema extends StandardSchemaV1 | undefined = undefined> {
  /** Types and checks each row. Text cells become what it asks for. */
  schema?: Schema;
  /** The name of the sheet that holds the rows, in a workbook. */
  sheet?: string | undefined;
  /** The key that holds the rows, in JSON or YAML. Dots lead to a nested one. */
  key?: string | undefined;
  /** Keeps the first rows, after sampling. */
  limit?: number | undefined;
  /** Keeps this many rows, drawn at random and left in their order. */
  sample?: number | undefined;
  /** Decides which rows `sample` draws. The default is 0, so every run draws the same. */
  seed?: number | undefined;
}

const RULES: OptionRules<DatasetOptions> = {
  schema: SCHEMA_RULE,
  sheet: is.text,
  key: is.text,
  limit: is.count,
  sample: is.count,
  seed: is.whole,
};

const PATH_RULE = required(
  oneOf(is.text, { expects: "a URL", accepts: (value) => value instanceof URL }),
);

/**
 * Reads rows for `it.for` from CSV, TSV, JSON, JSONL, YAML or xlsx. The path may be a URL or a
 * glob; a relative one starts at the root of the Vitest project.
 */
export function loadDataset<Schema extends StandardSchemaV1>(
  path: string | URL,
  options: DatasetOptions<Schema> & { schema: Schema },
): Promise<StandardSchemaV1.InferOutput<Schema>[]>;
/** Without a schema, the cells of CSV and TSV stay text. */
export function loadDataset(
  path: `${string}.${"csv" | "tsv"}${"" | ".gz"}`,
  options?: DatasetOptions,
): Promise<Record<string, string>[]>;
/** Without a schema, values have the types that the file gives them. */
export function loadDataset(
  path: string | URL,
  options?: DatasetOptions,
): Promise<Record<string, unknown>[]>;
export async function loadDataset(
  path: string | URL,
  options: DatasetOptions<StandardSchemaV1 | undefined> = {},
): Promise<unknown[]> {
  checkOption("loadDataset", "the path", path, PATH_RULE);
  checkOptions("loadDataset", options, RULES);
  const { schema, sheet, key, limit, sample, seed = 0 } = options;
  const root = host.projectRoot();
  const files = await findFiles(path, root);
  // Before reading, so that mending a broken file re-runs the suite too.
  await Promise.all(files.map(host.watchFile));
  const fields = schema && (await schemaFields(schema));
  const parts: unknown[][] = [];
  for (const file of files) {
    const source = await readSource(file, relative(root, file), {
      keys: [...(fields?.keys() ?? [])],
      sheet,
      key,
    });
    if (source.rows.length === 0) {
      const fix = source.table ? "add rows under a header" : "add at least one row";
      throw datasetError(source.file, undefined, "the data set has no rows", fix);
    }
    parts.push(schema && fields ? await checkRows(source, schema, fields) : plainRows(source));
  }
  const rows = parts.flat();
  return (sample === undefined ? rows : sampleRows(rows, sample, seed)).slice(0, limit);
}

function plainRows({ file, rows, locate }: Source): unknown[] {
  const index = rows.findIndex((row) => !isRecord(row));
  if (index < 0) return rows;
  const fix = "give it named fields, or pass a schema that accepts it";
  throw datasetError(file, locate(index, []), "the row is not an object", fix);
}
