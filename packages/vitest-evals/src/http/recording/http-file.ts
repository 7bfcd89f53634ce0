import { join } from "node:path";
import { isRecord } from "../../base/json/records.ts";
import type { CaseScope } from "../../harness/run-scope.ts";
import type { Redactor } from "../../redact/redact.ts";
import { hashOf } from "../../replay/keys.ts";
import type { RecordingKind } from "../../replay/sequence.ts";
import { recordingsDir } from "../../replay/settings.ts";
import { corruptRecording, readRecording } from "../../replay/store.ts";
import type { HttpRecording, HttpResponse } from "../types.ts";

/** No tool's folder can have this name. */
export const HTTP_FOLDER = "@http";

type Outcome = { response: HttpResponse };

/** A recording on disk: the first response, then that of each repeat of the request. */
export type HttpFile = HttpRecording & { repeats?: Outcome[] };

export const HTTP_FILES: RecordingKind<HttpRecording, Outcome> = {
  read: readHttpFile,
  callOf: ({ request }) => request,
  outcomeOf: ({ response }) => ({ response }),
};

/** The folder of one case's requests, named so that a person can find it. */
export function caseFolder({ id }: CaseScope, redactor: Redactor): string {
  const words =
    redactor
      .text(id?.titles.at(-1) ?? "")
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
  if (file === undefined || isHttpFile(file)) return file;
  throw corruptRecording(path, "it is not an HTTP recording");
}

function isHttpFile(file: unknown): file is HttpFile {
  if (!isRecord(file) || !isRecord(file.request)) return false;
  const { repeats = [] } = file;
  return Array.isArray(repeats) && [file, ...repeats].every((each) => isResponse(each?.response));
}

export function isResponse(response: unknown): boolean {
  if (!isRecord(response) || !isRecord(response.headers) || typeof response.status !== "number")
    return false;
  const { events = [], text = "", base64 = "" } = response;
  return (
    Array.isArray(events) &&
    [...events, text, base64, ...Object.values(response.headers)].every(
      (each) => typeof each === "string",
    )
  );
}
