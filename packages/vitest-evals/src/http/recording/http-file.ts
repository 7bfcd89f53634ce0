import { join } from "node:path";
import { jsonByLines } from "../../base/json/json-by-lines.ts";
import { isRecord } from "../../base/json/records.ts";
import type { CaseId } from "../../harness/run-scope.ts";
import { formatOf } from "../../providers/wire/body.ts";
import type { Frame } from "../../providers/wire/frames.ts";
import { decodeFrame, encodeFrame } from "../../providers/wire/frames.ts";
import { hashOf } from "../../replay/keys.ts";
import type { RecordingKind, Timed } from "../../replay/sequence.ts";
import { recordingsDir } from "../../replay/settings.ts";
import { corruptRecording, readRecording } from "../../replay/store.ts";
import type { HttpRecording, HttpResponse } from "../types.ts";
import { bodyOf } from "./response.ts";

/** No tool's folder can have this name. */
export const HTTP_FOLDER = "@http";

type Outcome = Timed<{ response: HttpResponse }>;

/** Down to the messages of a request, which get a line each. */
const DEPTH_IN_LINES = 4;

/** A recording on disk: the first response, then that of each repeat of the request. */
export type HttpFile = HttpRecording & { repeats?: Outcome[] };

export const HTTP_FILES: RecordingKind<HttpRecording, Outcome> = {
  read: readHttpFile,
  callOf: ({ request }) => request,
  outcomeOf: ({ response }) => ({ response }),
  toText: (file) => jsonByLines(eachResponse(file as HttpFile, withReadableFrames), DEPTH_IN_LINES),
};

/** The folder of one case's requests, named so that a person can find it. */
export function caseFolder(id: CaseId | undefined, text: (title: string) => string): string {
  const words =
    text(id?.titles.at(-1) ?? "")
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return join(
    recordingsDir(),
    HTTP_FOLDER,
    `${words.join("-").slice(0, 40) || "case"}-${hashOf(id ?? null).slice(0, 8)}`,
  );
}

export function readHttpFile(path: string): HttpFile | undefined {
  const file = readRecording(path);
  if (file === undefined) return undefined;
  if (isHttpFile(file)) return eachResponse(file, withBinaryFrames);
  throw corruptRecording(path, "it is not an HTTP recording");
}

type StoredResponse = HttpResponse & { frames?: Frame[] };

function eachResponse(
  file: HttpFile,
  change: (response: StoredResponse) => StoredResponse,
): HttpFile {
  const changed = <T extends Outcome>(each: T): T => ({ ...each, response: change(each.response) });
  return { ...changed(file), ...(file.repeats && { repeats: file.repeats.map(changed) }) };
}

/** Bedrock's frames are stored as text, if that gives their bytes back. */
function withReadableFrames(response: HttpResponse): StoredResponse {
  const { base64: _, ...head } = response;
  if (formatOf(response.headers["content-type"]) !== "frames") return response;
  const readable = {
    ...head,
    frames: bodyOf(response).messages.flatMap(({ bytes }) => decodeFrame(bytes) ?? []),
  };
  return withBinaryFrames(readable).base64 === response.base64 ? readable : response;
}

function withBinaryFrames({ frames, ...response }: StoredResponse): HttpResponse {
  return frames
    ? { ...response, base64: Buffer.concat(frames.map(encodeFrame)).toString("base64") }
    : response;
}

function isHttpFile(file: unknown): file is HttpFile {
  if (!isRecord(file) || !isRecord(file.request)) return false;
  const { repeats = [] } = file;
  return Array.isArray(repeats) && [file, ...repeats].every((each) => isResponse(each?.response));
}

export function isResponse(response: unknown): boolean {
  if (!isRecord(response) || !isRecord(response.headers) || typeof response.status !== "number")
    return false;
  const { events = [], text = "", base64 = "", frames = [] } = response;
  return (
    Array.isArray(frames) &&
    frames.every((frame) => isRecord(frame?.headers) && typeof frame.body === "string") &&
    Array.isArray(events) &&
    [...events, text, base64, ...Object.values(response.headers)].every(
      (each) => typeof each === "string",
    )
  );
}
