import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** The nearest of a folder and those around it that passes a test. */
export function findUp(folder: string, test: (folder: string) => boolean): string | undefined {
  if (test(folder)) return folder;
  return dirname(folder) === folder ? undefined : findUp(dirname(folder), test);
}

/** The git checkout that a folder is in. */
export function repositoryAround(folder: string): string | undefined {
  return findUp(folder, (each) => existsSync(join(each, ".git")));
}
