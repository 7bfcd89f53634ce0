import { FrameworkError } from "../session/framework-error.ts";
import { definedFields, isRecord } from "../session/records.ts";
import { corruptRecording, displayPath, readRecording } from "./store.ts";
import type { RecordedOutcome, ToolRecording } from "./types.ts";

/** The `metadata.format` of the files written here. A file without one is of format 1. */
export const TOOL_FORMAT = 1;

/** A recording on disk: the first call, then what each repeat of it gave. */
export type ToolFile = ToolRecording & { repeats?: RecordedOutcome[] };

export function outcomeOf({ output, error, chunks, returned }: RecordedOutcome): RecordedOutcome {
  return definedFields({ output, error, chunks, returned });
}

/** What a file's calls gave, in order. */
export function outcomesOf(file: ToolFile): RecordedOutcome[] {
  return [outcomeOf(file), ...(file.repeats ?? [])];
}

/** The checked recording at a path, or nothing when there is no such file. */
export function readToolFile(path: string): ToolFile | undefined {
  const file = readRecording(path);
  if (file === undefined) return undefined;
  const format = isRecord(file) && isRecord(file.metadata) ? file.metadata.format : undefined;
  if (typeof format === "number" && format > TOOL_FORMAT) {
    throw new FrameworkError("CorruptRecordingError", `${displayPath(path)} has format ${format}`, {
      fix: `upgrade vitest-evals; this version reads up to format ${TOOL_FORMAT}`,
    });
  }
  if (!isToolFile(file)) throw corruptRecording(path, "it is not a tool recording");
  return file;
}

function isToolFile(file: unknown): file is ToolFile {
  if (!isRecord(file) || typeof file.toolName !== "string" || !isOutcome(file)) return false;
  return (
    file.repeats === undefined || (Array.isArray(file.repeats) && file.repeats.every(isOutcome))
  );
}

function isOutcome(outcome: unknown): boolean {
  if (!isRecord(outcome)) return false;
  const { error, chunks } = outcome;
  const errorIsSound =
    error === undefined || (isRecord(error) && typeof error.message === "string");
  return errorIsSound && (chunks === undefined || Array.isArray(chunks));
}
