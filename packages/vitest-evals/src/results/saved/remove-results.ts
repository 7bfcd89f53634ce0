import { lstatSync, rmSync } from "node:fs";
/** Removes a file that a run is about to write. What is no plain file, such as a pipe, is left. */
export function removeResults(path: string | undefined): void {
  try {
    if (path && lstatSync(path).isFile()) rmSync(path);
  } catch {
    // It is not there, or cannot be written either, which the writer reports.
  }
}
