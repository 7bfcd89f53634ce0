import { dirname } from "node:path";
import { canonicalJson } from "../session/canonical-json.ts";
import { editDistance } from "../session/edit-distance.ts";
import { FrameworkError } from "../session/framework-error.ts";
import { childPath } from "../session/json-path.ts";
import { preview } from "../session/preview.ts";
import { redactorFor } from "../session/redact.ts";
import type { JsonObject, JsonValue } from "../session/types.ts";
import { displayPath, listRecordings } from "./store.ts";
import { readToolFile, type ToolFile } from "./tool-file.ts";

/** Recordings compared with a missed call; a miss in a huge folder must still be quick. */
const MAX_COMPARED = 2000;

/** The call that has no recording. `metadata` holds the other parts of its key. */
export interface MissedCall {
  toolName: string;
  input: JsonValue;
  metadata: JsonObject;
  path: string;
}

/** The error for a call that `strict` cannot serve. */
export function replayMiss(call: MissedCall, note?: string): FrameworkError {
  return new FrameworkError(
    "ReplayMissError",
    `no recording of ${call.toolName} for ${preview(call.input, 300)}`,
    {
      nearest: describeNearest(call),
      ...(note ? { note } : {}),
      "to record": "run again with VITEST_EVALS_REPLAY_MODE=auto",
    },
  );
}

function describeNearest(call: MissedCall): string {
  const folder = dirname(call.path);
  // Recorded inputs are redacted, so this one must be too before the two are compared.
  const input = redactorFor(process.env).value(call.input);
  const start = canonicalJson(input).slice(0, 120);
  let best: { file: ToolFile; paths: string[]; distance: number } | undefined;
  for (const path of listRecordings(folder).slice(0, MAX_COMPARED)) {
    const file = readIfSound(path);
    if (!file) continue;
    const paths = differences(input, file.input, "");
    for (const part of ["version", "case"]) {
      const same = canonicalJson(call.metadata[part]) === canonicalJson(file.metadata?.[part]);
      if (!same) paths.push(`the ${part}`);
    }
    if (best && paths.length > best.paths.length) continue;
    const distance = editDistance(start, canonicalJson(file.input).slice(0, 120));
    if (!best || paths.length < best.paths.length || distance < best.distance) {
      best = { file, paths, distance };
    }
  }
  if (!best) return `none: ${displayPath(folder)} has no recordings`;
  const where = best.paths.slice(0, 5).join(", ") || "a redacted or sanitized value";
  return `${preview(best.file.input, 300)}  (differs at ${where})`;
}

function readIfSound(path: string): ToolFile | undefined {
  try {
    return readToolFile(path);
  } catch {
    return undefined;
  }
}

/** The paths at which two values differ. */
export function differences(
  a: JsonValue | undefined,
  b: JsonValue | undefined,
  path: string,
): string[] {
  if (a === b) return [];
  if (
    !a ||
    !b ||
    typeof a !== "object" ||
    typeof b !== "object" ||
    Array.isArray(a) !== Array.isArray(b)
  ) {
    return [path || "the input"];
  }
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].flatMap((key) =>
    differences(
      (a as JsonObject)[key],
      (b as JsonObject)[key],
      childPath(path, Array.isArray(a) ? Number(key) : key),
    ),
  );
}
