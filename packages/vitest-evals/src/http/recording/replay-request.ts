import { STATUS_CODES } from "node:http";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { andThen } from "../../base/async/maybe-promise.ts";
import { toJsonObject, toJsonValue } from "../../base/json/to-json-value.ts";
import type { JsonObject } from "../../base/json/types.ts";
import { type Redactor, redactorFor, withKnownSecrets } from "../../redact/redact.ts";
import { hashOf } from "../../replay/keys.ts";
import { Playback, Recorder } from "../../replay/sequence.ts";
import { RECORDING_FORMAT } from "../../replay/store.ts";
import type { ReplayMode } from "../../replay/types.ts";
import type { Exchange } from "../transport/interceptor.ts";
import { type ResponseHead, toHeaderMap } from "../transport/undici.ts";
import type { HttpRecording, HttpReplayConfig, HttpResponse } from "../types.ts";
import { caseFolder, HTTP_FILES, isResponse, readHttpFile } from "./http-file.ts";
import { httpMiss } from "./miss.ts";
import { credentialsOf, describeRequest } from "./request.ts";
import { chunksOf, isRecordable, redactResponse, toRecorded } from "./response.ts";

/** What replay has for a request: a response to serve, or a place for the live one. */
export type Lookup =
  { response: HttpResponse } | { keep(head?: ResponseHead, body?: Buffer): unknown };

type Sequence = Playback<{ response: HttpResponse }> | Recorder<HttpRecording>;

/** Finds the recording of a request. Throws on a miss in `strict` and on a corrupt file. */
export async function lookUp(
  { scope, url, options }: Exchange,
  body: Buffer,
  config: HttpReplayConfig,
  mode: ReplayMode,
): Promise<Lookup> {
  const base = redactorFor(process.env);
  const headers = toHeaderMap(options.headers);
  for (const secret of credentialsOf(url, headers, base)) scope.case.secrets.add(secret);
  const redactor = withKnownSecrets(base, scope.case.secrets);
  const request = describeRequest(options.method, url, headers, body, redactor);

  const keyed = config.key
    ? toJsonValue(await config.key(structuredClone(request)))
    : { ...request, url: request.url.replace(/^\w+:/, "") };
  if (keyed === undefined) throw new Error("key returned undefined");
  const metadata: JsonObject = {
    ...(config.version !== undefined && { version: config.version }),
    case: { ...scope.case.id, trial: scope.case.trial },
  };
  const cacheKey = hashOf({ request: keyed, version: null, ...metadata });
  const path = join(caseFolder(scope.case, base), `${cacheKey}.json`);

  const owner = scope.root;
  const open = (): Sequence => {
    const file = mode === "record" ? undefined : readHttpFile(path);
    if (file)
      return new Playback(owner, { path }, [{ response: file.response }, ...(file.repeats ?? [])]);
    if (mode === "strict") throw httpMiss(request, redactor.value(metadata), path);
    return new Recorder(owner, { path }, HTTP_FILES);
  };
  const sequence = (owner.repeats.get(path) as Sequence | undefined) ?? open();
  owner.repeats.set(path, sequence);
  if (!("reserve" in sequence)) return sequence.next();

  const fill = sequence.reserve();
  const stamp = { cacheKey, ...metadata, format: RECORDING_FORMAT };
  return {
    keep(head, bytes) {
      const response =
        head && bytes && isRecordable(head.status) ? toRecorded(head, bytes) : undefined;
      if (!response) return owner.ended ? undefined : fill(undefined);
      const recording: HttpRecording = {
        writtenAt: new Date().toISOString(),
        request: structuredClone(request),
        response,
        metadata: stamp,
      };
      return andThen(config.sanitize?.(recording), (sanitized) =>
        owner.ended ? undefined : fill(checked(sanitized ?? recording, redactor)),
      );
    },
  };
}

function checked(given: HttpRecording, redactor: Redactor): HttpRecording {
  const { writtenAt, request, response, metadata } = (toJsonObject(given) ?? {}) as HttpRecording;
  if (!request || !isResponse(response))
    throw new Error("sanitize must return the whole recording");
  return {
    writtenAt,
    request: redactor.value(request),
    response: redactResponse(response, redactor),
    metadata: redactor.value(metadata ?? {}),
  };
}

/** Sends a recorded response, giving the app a turn between the events of a stream. */
export async function serve({ client }: Exchange, response: HttpResponse): Promise<void> {
  client.head({
    status: response.status,
    statusText: STATUS_CODES[response.status] ?? "",
    headers: response.headers,
  });
  for (const chunk of chunksOf(response)) {
    if (response.events) await nextTurn();
    client.data(chunk);
  }
  client.end();
}
