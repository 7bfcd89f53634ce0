import { readFile } from "node:fs/promises";
import { decodeText } from "../session/decode-text.ts";
import { FrameworkError } from "../session/framework-error.ts";
import { mergeResults } from "./merge-results.ts";
import { HOW_TO_WRITE, parseResults } from "./parse-results.ts";
import type { Results } from "./types.ts";

/** Reads and merges results files. One that is missing or broken rejects, by name. */
export async function readResults(paths: string | readonly string[]): Promise<Results> {
  const parts: Results[] = [];
  for (const path of [paths].flat()) parts.push(parseResults(await readJson(path), path));
  return mergeResults(parts);
}

async function readJson(path: string): Promise<unknown> {
  const refuse = (problem: string): FrameworkError =>
    new FrameworkError("ResultsFileError", `${path} ${problem}`, { fix: HOW_TO_WRITE });
  let text: string;
  try {
    text = decodeText(await readFile(path)).trim();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw refuse(code === "ENOENT" ? "does not exist" : `cannot be read: ${message}`);
  }
  try {
    return JSON.parse(text);
  } catch {
    if (!text) throw refuse("is empty");
    throw refuse(text.startsWith("{") ? "is cut short or is not valid JSON" : "is not JSON");
  }
}
