import type { MaybePromise } from "../base/async/maybe-promise.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";

/** A request as a recording keeps it: redacted, without headers, and with no port in its URL. */
export type HttpRequest = {
  method: string;
  url: string;
  /** Parsed when it is JSON. */
  body?: JsonValue;
};

/** A response as a recording keeps it. It has at most one of the four kinds of body. */
export type HttpResponse = {
  status: number;
  headers: Record<string, string>;
  json?: JsonValue;
  text?: string;
  /** The events of a stream, each as it was sent. */
  events?: string[];
  base64?: string;
};

/** The recording of one request. */
export type HttpRecording = {
  writtenAt: string;
  request: HttpRequest;
  response: HttpResponse;
  /** How long the response took. Absent for one that was instant. */
  durationMs?: number;
  metadata?: JsonObject;
};

/** How a suite's requests are recorded. */
export interface HttpReplayConfig {
  /** As `httpReplay: "models"`: only model calls are replayed, and they make the transcript. */
  models?: boolean;
  /** Which requests to record and replay. The default is all of them. */
  match?(url: URL): boolean;
  /** The part of a request that identifies it within its case. It gets a copy. */
  key?(request: HttpRequest): unknown;
  /** Changes a copy of the recording before it is written. */
  sanitize?(recording: HttpRecording): MaybePromise<HttpRecording | undefined>;
  /** Change it to leave every older recording behind. */
  version?: string | number;
}
