import { readFile, stat } from "node:fs/promises";
import { extname } from "node:path";
import { gunzipSync } from "node:zlib";
import { datasetError } from "../dataset-error.ts";
import { MAX_BYTES, MAX_YAML_BYTES, MEGABYTE } from "../limits.ts";
import type { Source, Wanted } from "../types.ts";
import { decodeFile } from "./decode-file.ts";
import { readJson, readJsonLines } from "./read-json.ts";

const EXTENSIONS = [".csv", ".tsv", ".json", ".jsonl", ".ndjson", ".yaml", ".yml", ".xlsx"];

/** Reads the file at `path` by its extension. `file` is what messages call it. */
export async function readSource(path: string, file: string, wanted: Wanted): Promise<Source> {
  const name = path.replace(/\.gz$/i, "");
  const extension = extname(name).toLowerCase();
  if (!EXTENSIONS.includes(extension)) {
    const fix = `save it as one of ${EXTENSIONS.join(", ")}`;
    throw datasetError(file, undefined, `"${extension}" is not a known format`, fix);
  }
  const isYaml = extension === ".yaml" || extension === ".yml";
  const isWorkbook = extension === ".xlsx";
  const misplaced =
    (wanted.sheet && !isWorkbook && "sheet") ||
    (wanted.key && !isYaml && extension !== ".json" && "key");
  if (misplaced)
    throw datasetError(
      file,
      undefined,
      `a ${extension} file has no ${misplaced} to choose`,
      `remove the option "${misplaced}"`,
    );
  const bytes = await readBytes(path, file, isYaml ? MAX_YAML_BYTES : MAX_BYTES);
  if (isWorkbook) return (await import("./read-xlsx.ts")).readXlsx(file, bytes, wanted);

  const text = decodeFile(file, bytes);
  if (text.startsWith("version https://git-lfs")) {
    throw datasetError(
      file,
      undefined,
      "this is a Git LFS pointer, not the data",
      "run git lfs pull",
    );
  }
  if (isYaml) return (await import("./read-yaml.ts")).readYaml(file, text, wanted);
  if (extension === ".json") return readJson(file, text, wanted);
  if (extension === ".jsonl" || extension === ".ndjson") return readJsonLines(file, text, wanted);
  return (await import("./read-csv.ts")).readCsv(
    file,
    text,
    wanted.keys,
    extension === ".tsv" ? "\t" : ",",
  );
}

async function readBytes(path: string, file: string, limit: number): Promise<Buffer> {
  const tooLarge = (): Error =>
    datasetError(
      file,
      undefined,
      `the file is larger than the limit of ${limit / MEGABYTE} MB`,
      "split it, and load the parts with a glob",
    );
  if ((await stat(path)).size > limit) throw tooLarge();
  const bytes = await readFile(path);
  // By content, since browsers unpack a download and keep its name.
  if (bytes.toString("hex", 0, 2) !== "1f8b") return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: limit });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge();
    throw datasetError(
      file,
      undefined,
      "the gzip data is damaged or cut short",
      "download or compress it again",
    );
  }
}
