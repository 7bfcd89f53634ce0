import type { Body } from "../../providers/wire/body.ts";
import { parseBody } from "../../providers/wire/body.ts";
import { redactBody } from "../../providers/wire/redact-body.ts";
import { asJson, utf8TextOf } from "../../providers/wire/text.ts";
import type { Redactor } from "../../redact/redact.ts";
import { withSecretsRestored } from "../../redact/redact.ts";
import type { ResponseHead } from "../transport/undici.ts";
import type { HttpResponse } from "../types.ts";

/** Headers that are about the connection, the account or the moment, and would churn every diff. */
const UNRECORDED_HEADER =
  /^(?:age|alt-svc|connection|content-(?:encoding|length)|date|expires|keep-alive|nel|report-to|server|set-cookie|strict-transport-security|transfer-encoding|vary|via)$|^(?:cf|openai|anthropic|x-envoy|x-amzn?|x-ms|x-vercel)-|ratelimit|request-?id|trace|timing|-(?:time|ms)$/;

/** A live response in the form of a recording. */
export function toRecorded({ status, headers }: ResponseHead, body: Body): HttpResponse {
  const kept = Object.entries(headers)
    .filter(([name]) => !UNRECORDED_HEADER.test(name))
    .map(([name, value]) => [name, String(value)])
    .sort();
  const chunks = body.messages.map(({ bytes }) => bytes);
  return { status, headers: Object.fromEntries(kept), ...contentOfChunks(body.format, chunks) };
}

function contentOfChunks(
  format: Body["format"],
  chunks: Buffer[],
): Omit<HttpResponse, "status" | "headers"> {
  const all = Buffer.concat(chunks);
  const text = format === "frames" ? undefined : utf8TextOf(all);
  if (text === undefined) return { base64: all.toString("base64") };
  if (format !== "whole") return { events: chunks.map(String) };
  const json = asJson(text);
  return json === undefined ? { text } : { json };
}

/** The body of a recorded response, taken apart. */
export function bodyOf({ headers, json, text = "", events, base64 }: HttpResponse): Body {
  const bytes =
    base64 === undefined
      ? Buffer.from(events?.join("") ?? (json === undefined ? text : JSON.stringify(json)))
      : Buffer.from(base64, "base64");
  return parseBody(headers["content-type"], bytes);
}

export function redactResponse(response: HttpResponse, redactor: Redactor): HttpResponse {
  const body = bodyOf(response);
  const { status, headers } = response;
  return {
    status,
    headers: redactor.value(headers),
    ...contentOfChunks(body.format, redactBody(body, redactor)),
  };
}

/** The chunks in which a recorded response is sent, with the secrets that today's environment has. */
export function chunksOf(response: HttpResponse): Buffer[] {
  return bodyOf(response).messages.flatMap(({ bytes, data = null, rewrite }) => {
    const restored = withSecretsRestored(data, process.env);
    return restored !== data ? rewrite(restored) : bytes.length > 0 ? bytes : [];
  });
}
