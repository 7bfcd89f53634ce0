import { readFile, stat } from "node:fs/promises";
import { extname } from "node:path";
import { datasetError } from "../dataset-error.ts";
import { MAX_BYTES, MAX_YAML_BYTES, MEGABYTE } from "../limits.ts";
import type { Source } from "../types.ts";
import { decodeFile } from "./decode-file.ts";
import { readJson, readJsonLines } from "./read-json.ts";

const EXTENSIONS = [".csv", ".tsv", ".json", ".jsonl", ".ndjson", ".yaml", ".yml", ".xlsx"];

/** Reads the file at `path` by its extension. `file` is what messages call it. */
export async function readSource(
  path: string,
  file: string,
  keys: readonly string[],
): Promise<Source> {
  const extension = extname(path).toLowerCase();
  if (!EXTENSIONS.includes(extension)) {
    const fix = `save it as one of ${EXTENSIONS.join(", ")}`;
    throw datasetError(file, undefined, `"${extension}" is not a known format`, fix);
  }
  const isYaml = extension === ".yaml" || extension === ".yml";
  const limit = isYaml ? MAX_YAML_BYTES : MAX_BYTES;
  if ((await stat(path)).size > limit) {
    const problem = `the file is larger than the limit of ${limit / MEGABYTE} MB`;
    throw datasetError(file, undefined, problem, "split it, and load the parts with a glob");
  }
  const bytes = await readFile(path);
  if (extension === ".xlsx") return (await import("./read-xlsx.ts")).readXlsx(file, bytes, keys);
  const text = decodeFile(file, bytes);
  if (text.startsWith("version https://git-lfs")) {
    throw datasetError(
      file,
      undefined,
      "this is a Git LFS pointer, not the data",
      "run git lfs pull",
    );
  }
  if (isYaml) return (await import("./read-yaml.ts")).readYaml(file, text);
  if (extension === ".json") return readJson(file, text);
  if (extension === ".jsonl" || extension === ".ndjson") return readJsonLines(file, text);
  return (await import("./read-csv.ts")).readCsv(
    file,
    text,
    keys,
    extension === ".tsv" ? "\t" : ",",
  );
}
