import { toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonValue } from "../base/json/types.ts";
import type { ModelCall } from "../providers/model-call.ts";
import { modelCallOf } from "../providers/model-call.ts";
import { asJson, payloadIn, utf8TextOf } from "../providers/wire/text.ts";
import { redactorFor } from "../redact/redact.ts";
import type { Exchange } from "./transport/interceptor.ts";
import type { HeaderMap } from "./transport/undici.ts";
import { toHeaderMap } from "./transport/undici.ts";

/** A request as the app sent it. */
export interface SentRequest {
  method: string;
  url: URL;
  headers: HeaderMap;
  /** Its JSON, or else its text, or else a digest of its bytes. */
  content?: JsonValue;
  /** Present for a model call. */
  call?: ModelCall;
}

export function readRequest({ url, options }: Exchange, body: Buffer): SentRequest {
  const { method } = options;
  const headers = toHeaderMap(options.headers);
  if (body.length === 0) return { method, url, headers };
  // A form's boundary is random.
  const boundary = /boundary="?([^";]+)/.exec(String(headers["content-type"]))?.[1];
  const bytes = boundary
    ? Buffer.from(body.toString("latin1").replaceAll(boundary, "boundary"), "latin1")
    : body;
  const text = utf8TextOf(bytes);
  const content = text === undefined ? (toJsonValue(bytes) as string) : (asJson(text) ?? text);
  const fields = typeof content === "string" ? payloadIn(content) : content;
  return { method, url, headers, content, call: modelCallOf(method, url.pathname, fields) };
}

/** A request in a message: without its query, which may hold a secret or differ every time. */
export function endpointOf({ method, url }: Pick<SentRequest, "method" | "url">): string {
  return `${method} ${url.hostname}${redactorFor(process.env).text(url.pathname)}`;
}
