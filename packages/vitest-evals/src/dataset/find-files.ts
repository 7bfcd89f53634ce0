import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { datasetError } from "./dataset-error.ts";

/** The absolute paths that a path, URL or glob names, in the same order on every machine. */
export async function findFiles(path: string | URL, root: string): Promise<string[]> {
  if (typeof path === "string" ? /^https?:/.test(path) : path.protocol !== "file:") {
    throw datasetError(String(path), undefined, "only local files are read", "download it first");
  }
  const name = typeof path === "string" && !path.startsWith("file:") ? path : fileURLToPath(path);
  const literal = resolve(root, name);
  const stats = /[*?]/.test(name) ? undefined : statSync(literal, { throwIfNoEntry: false });
  if (stats?.isFile()) return [literal];
  if (stats)
    throw datasetError(
      name,
      undefined,
      "this is not a file",
      "name a file, or use a glob such as cases/*.csv",
    );
  const { glob } = await import("tinyglobby");
  const pattern = process.platform === "win32" ? name.replaceAll("\\", "/") : name;
  const ignore = name.includes("node_modules") ? [] : ["**/node_modules/**"];
  const found = await glob(pattern, {
    cwd: root,
    absolute: true,
    expandDirectories: false,
    ignore,
  });
  // Excel keeps a lock file beside a workbook that is open.
  const files = found.filter((file) => !basename(file).startsWith("~$"));
  if (files.length > 0) return files.sort();
  const fix = `start a relative path at ${root}, or pass new URL("./file", import.meta.url)`;
  throw datasetError(name, undefined, "no file matches", fix);
}
