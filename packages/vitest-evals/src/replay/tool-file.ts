import { definedFields, isRecord } from "../base/json/records.ts";
import type { RecordingKind, Timed } from "./sequence.ts";
import { corruptRecording, readRecording } from "./store.ts";
import type { RecordedOutcome, ToolRecording } from "./types.ts";

/** A recording on disk: the first call, then what each repeat of it gave. */
export type ToolFile = ToolRecording & { repeats?: Timed<RecordedOutcome>[] };

/** Tools' files have only gained fields. */
export const TOOL_FORMAT = 1;

export const TOOL_FILES: RecordingKind<ToolRecording, RecordedOutcome> = {
  read: readToolFile,
  callOf: ({ input }) => input,
  outcomeOf,
  toText: (file) => JSON.stringify(file, null, 2),
};

function outcomeOf({ output, error, chunks, returned }: RecordedOutcome): RecordedOutcome {
  return definedFields({ output, error, chunks, returned });
}

/** What a file's calls gave, in order. */
export function outcomesOf(file: ToolFile): Timed<RecordedOutcome>[] {
  return [
    definedFields({ ...outcomeOf(file), durationMs: file.durationMs }),
    ...(file.repeats ?? []),
  ];
}

/** The checked recording at a path, or nothing when there is no such file. */
export function readToolFile(path: string): ToolFile | undefined {
  const file = readRecording(path, TOOL_FORMAT);
  if (file === undefined) return undefined;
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
