import * as zlib from "node:zlib";
import type { Redactor } from "../../redact/redact.ts";
import { isPassingStatus } from "../../replay/passing-fault.ts";
import type { HeaderMap, ResponseHead } from "../transport/undici.ts";
import type { HttpResponse } from "../types.ts";
import { asJson, asText } from "./request.ts";

/** Headers that are about the connection, the account or the moment, and would churn every diff. */
const UNRECORDED_HEADER =
  /^(?:age|alt-svc|connection|content-(?:encoding|length)|date|expires|keep-alive|nel|report-to|server|set-cookie|strict-transport-security|transfer-encoding|vary|via)$|^(?:cf|openai|anthropic|x-envoy|x-amzn?|x-ms|x-vercel)-|ratelimit|request-?id|trace|timing|-(?:time|ms)$/;

/** How the streams of known APIs begin, and the event without which they are not whole. */
const STREAM_ENDINGS: [opening: RegExp, closing: RegExp][] = [
  [/"object": ?"chat\.completion\.chunk"/, /^data: ?\[DONE]\s*$/m],
  [/"type": ?"message_start"/, /"type": ?"message_stop"/],
  [/"type": ?"response\.created"/, /"type": ?"response\.(?:completed|incomplete)"/],
];
const ERROR_EVENT = /^event: ?error\s*$|^data: ?{\s*"error": ?[{"]/m;
const ENDS_WITH_BLANK_LINE = /(?:\r?\n){2}$/;

export const isEventStream = (headers: HeaderMap): boolean =>
  /event-stream/.test(String(headers["content-type"]));

/** Whether a status is the server's answer to the request, rather than to the moment or the key. */
export function isRecordable(status: number): boolean {
  return !isPassingStatus(status) && status !== 401 && status !== 403;
}

/** A body without its content encoding. It may be the start of one. */
export function decompress(headers: HeaderMap, bytes: Buffer): Buffer {
  const codings = String(headers["content-encoding"] ?? "")
    .toLowerCase()
    .split(/\s*,\s*/);
  return codings.reduceRight((body, coding) => {
    if (body.length === 0) return body;
    if (/gzip|deflate/.test(coding))
      return zlib.unzipSync(body, { finishFlush: zlib.constants.Z_SYNC_FLUSH });
    if (coding === "br")
      return zlib.brotliDecompressSync(body, {
        finishFlush: zlib.constants.BROTLI_OPERATION_FLUSH,
      });
    return coding === "zstd" ? zlib.zstdDecompressSync(body) : body;
  }, bytes);
}

/** Whether a stream has sent the event that ends it. Clients stop reading there. */
export function hasClosingEvent(headers: HeaderMap, tail: string): boolean {
  return (
    isEventStream(headers) &&
    ENDS_WITH_BLANK_LINE.test(tail) &&
    STREAM_ENDINGS.some(([, closing]) => closing.test(tail))
  );
}

/** A response as it is recorded, or nothing for a stream that failed or was cut short. */
export function toRecorded(
  { status, headers }: ResponseHead,
  body: Buffer,
): HttpResponse | undefined {
  const kept = Object.entries(headers)
    .filter(([name]) => !UNRECORDED_HEADER.test(name))
    .sort();
  const head = {
    status,
    headers: Object.fromEntries(kept.map(([name, value]) => [name, String(value)])),
  };
  const text = asText(body);
  if (text === undefined)
    return isEventStream(headers) ? undefined : { ...head, base64: body.toString("base64") };
  if (isEventStream(headers))
    return isWhole(text) ? { ...head, events: text.split(/(?<=\n\r?\n)/) } : undefined;
  if (/ndjson|jsonl/.test(String(headers["content-type"])))
    return { ...head, events: text.split(/(?<=\n)/) };
  const json = asJson(text);
  return json === undefined ? { ...head, text } : { ...head, json };
}

function isWhole(stream: string): boolean {
  if (ERROR_EVENT.test(stream)) return false;
  const known = STREAM_ENDINGS.find(([opening]) => opening.test(stream));
  // Some servers that speak OpenAI's protocol never send its last event.
  const hasFinished = /"finish_reason": ?"/.test(stream) && ENDS_WITH_BLANK_LINE.test(stream);
  return known ? known[1].test(stream) || hasFinished : ENDS_WITH_BLANK_LINE.test(stream);
}

export function redactResponse(
  { base64, ...response }: HttpResponse,
  redactor: Redactor,
): HttpResponse {
  return { ...redactor.value(response), ...(base64 !== undefined && { base64 }) };
}

/** The chunks in which a recorded response is sent. */
export function chunksOf({ json, text = "", events, base64 }: HttpResponse): Buffer[] {
  if (base64 !== undefined) return [Buffer.from(base64, "base64")];
  return (events ?? [json === undefined ? text : JSON.stringify(json)])
    .filter(Boolean)
    .map((chunk) => Buffer.from(chunk));
}
