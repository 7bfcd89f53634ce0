import { dirname } from "node:path";
import { FrameworkError } from "../base/errors/framework-error.ts";
import { canonicalJson } from "../base/json/canonical-json.ts";
import { childPath } from "../base/json/json-path.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";
import { editDistance } from "../base/text/edit-distance.ts";
import { preview } from "../base/text/preview.ts";
import { redactorFor } from "../redact/redact.ts";
import { displayPath, listRecordings } from "./store.ts";
import { readToolFile } from "./tool-file.ts";
import type { KeyedCall } from "./tool-keys.ts";

/** Recordings compared with a missed call; a miss in a huge folder must still be quick. */
const MAX_COMPARED = 2000;

/** The error for a call that `strict` cannot serve. */
export function replayMiss(call: KeyedCall, note?: string): FrameworkError {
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

function describeNearest(call: KeyedCall): string {
  const folder = dirname(call.path);
  // Recorded inputs are redacted, so this one must be too before the two are compared.
  const input = redactorFor(process.env).value(call.input);
  const start = canonicalJson(input).slice(0, 120);
  const nearest = nearestIn(folder, readToolFile, (file) => {
    const isSame = (part: string): boolean =>
      canonicalJson(call.metadata[part]) === canonicalJson(file.metadata?.[part]);
    const parts = ["version", "case"].filter((part) => !isSame(part)).map((part) => `the ${part}`);
    return {
      paths: [...differences(input, file.input, ""), ...parts],
      distance: () => editDistance(start, canonicalJson(file.input).slice(0, 120)),
    };
  });
  if (!nearest) return `none: ${displayPath(folder)} has no recordings`;
  const where = nearest.paths.slice(0, 5).join(", ") || "a redacted or sanitized value";
  return `${preview(nearest.file.input, 300)}  (differs at ${where})`;
}

/** The recording in a folder that differs at the fewest paths; `distance` breaks ties. */
export function nearestIn<TFile>(
  folder: string,
  read: (path: string) => TFile | undefined,
  compare: (file: TFile) => { paths: string[]; distance(): number },
): { file: TFile; paths: string[] } | undefined {
  let best: { file: TFile; paths: string[]; distance: number } | undefined;
  for (const path of listRecordings(folder).slice(0, MAX_COMPARED)) {
    let file: TFile | undefined;
    try {
      file = read(path);
    } catch {
      // A corrupt neighbour is reported when it is needed.
    }
    const found = file && compare(file);
    if (!file || !found || (best && found.paths.length > best.paths.length)) continue;
    const distance = found.distance();
    if (!best || found.paths.length < best.paths.length || distance < best.distance)
      best = { file, paths: found.paths, distance };
  }
  return best;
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
