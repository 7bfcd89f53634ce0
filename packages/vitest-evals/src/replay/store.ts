import { randomUUID } from "node:crypto";
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { FrameworkError } from "../base/errors/framework-error.ts";
import { orNothing } from "../base/errors/or-nothing.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { host } from "../base/settings/host.ts";
import { decodeText } from "../base/text/decode-text.ts";

// The store is synchronous: a wrapper must know before it returns whether the recorded call gave
// a value, a promise or a stream, and writes within one worker can then never interleave.

/** The newest `metadata.format`. A file without one is of format 1. */
export const RECORDING_FORMAT = 2;

/** A path as transcripts and messages show it, the same on every machine. */
export function displayPath(path: string): string {
  return relative(host.projectRoot(), path).split(sep).join("/");
}

export function corruptRecording(path: string, problem: string): FrameworkError {
  return new FrameworkError(
    "CorruptRecordingError",
    `${displayPath(path)} is corrupt: ${problem}`,
    {
      fix: "restore or delete the file, or replace it with VITEST_EVALS_REPLAY_MODE=record",
    },
  );
}

/** The parsed content of a recording, or nothing when there is no such file. */
export function readRecording(path: string, newest: number = RECORDING_FORMAT): unknown {
  let text: string;
  try {
    text = decodeText(readFileSync(path));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    const undecodable = code === "ERR_ENCODING_INVALID_ENCODED_DATA";
    throw corruptRecording(
      path,
      undecodable ? "it is not valid UTF-8" : `it cannot be read (${code})`,
    );
  }
  let file: { metadata?: { format?: number } } | null;
  try {
    file = JSON.parse(text);
  } catch {
    throw corruptRecording(path, whyUnparseable(text));
  }
  const format = file?.metadata?.format ?? 1;
  if (format <= newest) return file;
  throw new FrameworkError("CorruptRecordingError", `${displayPath(path)} has format ${format}`, {
    fix: `upgrade vitest-evals; this version reads up to format ${newest}`,
  });
}

function whyUnparseable(text: string): string {
  if (/^(?:<{7}|={7}|>{7})/m.test(text)) return "it has merge conflict markers";
  if (text.startsWith("version https://git-lfs"))
    return "it is a Git LFS pointer; run git lfs pull";
  return text.trimEnd().endsWith("}") ? "it is not valid JSON" : "it is cut short";
}

/** Replaces a file in one step, so that no reader and no crash ever sees half of it. */
export function writeRecording(path: string, text: string): void {
  const temporary = `${path}.${randomUUID().slice(0, 8)}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(temporary, `${text}\n`);
      renameSync(temporary, path);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  } catch (error) {
    throw new FrameworkError("RecordingWriteError", `could not write ${displayPath(path)}`, {
      cause: summarizeError(error).message,
      fix: "make the folder writable, or point VITEST_EVALS_REPLAY_DIR elsewhere",
    });
  }
}

/** The paths of the recordings in a folder. */
export function listRecordings(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => name.endsWith(".json"));
    return names.sort().map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** Removes a recording if it is there, and its folder if that was the last. */
export function removeRecording(path: string): void {
  rmSync(path, { force: true });
  orNothing(() => rmdirSync(dirname(path)));
}
