import { readResponse } from "../providers/model-call.ts";
import { parseBody, payloadsOf } from "../providers/wire/body.ts";
import type { Received } from "./recording/cassette.ts";
import type { SentRequest } from "./sent-request.ts";
import { decompress } from "./transport/decompress.ts";
import type { ResponseHead } from "./transport/undici.ts";

/** Reads as much of a live response as has arrived. Nothing, if its encoding is garbled. */
export function readLive(
  { call }: SentRequest,
  head: ResponseHead,
  chunks: readonly Buffer[],
): Omit<Received, "elapsedMs"> | undefined {
  const bytes = decompress(head.headers, Buffer.concat(chunks));
  if (!bytes) return undefined;
  const body = parseBody(head.headers["content-type"], bytes);
  const { payloads, isStream } = payloadsOf(body);
  return { head, body, reading: readResponse(call, head.status, payloads, isStream) };
}
