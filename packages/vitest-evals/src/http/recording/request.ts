import { toJsonValue } from "../../base/json/to-json-value.ts";
import type { JsonValue } from "../../base/json/types.ts";
import { REDACTED, type Redactor } from "../../redact/redact.ts";
import type { HeaderMap } from "../transport/undici.ts";
import type { HttpRequest } from "../types.ts";

/** In a query these are credentials, though as the name of a field they mostly are not. */
const SECRET_PARAMETER =
  /^(?:key|token|auth|sig|signature|x-amz-(?:signature|credential|security-token))$/i;

const isSecretParameter = (name: string, redactor: Redactor): boolean =>
  redactor.isOn && (SECRET_PARAMETER.test(name) || redactor.isSecretField(name));

/** The credentials that a request carries, which its response might repeat. */
export function credentialsOf(url: URL, headers: HeaderMap, redactor: Redactor): string[] {
  const inHeaders = Object.entries(headers)
    .filter(([name]) => redactor.isSecretField(name))
    .flatMap(([, values]) => values);
  const inQuery = [...url.searchParams]
    .filter(([name]) => isSecretParameter(name, redactor))
    .map(([, value]) => value);
  return [...inHeaders.map((value) => value.replace(/^\w+ /, "")), ...inQuery];
}

/** A request without what differs between machines and runs: its port, headers and secrets. */
export function describeRequest(
  method: string,
  url: URL,
  headers: HeaderMap,
  body: Buffer,
  redactor: Redactor,
): HttpRequest {
  const parameters = [...url.searchParams]
    .sort(([a], [b]) => (a < b ? -1 : Number(a > b)))
    .map(
      ([name, value]) =>
        `${encodeURIComponent(name)}=${isSecretParameter(name, redactor) ? REDACTED : encodeURIComponent(redactor.text(value))}`,
    );
  const request: HttpRequest = {
    method,
    url: `${url.protocol}//${url.hostname}${redactor.text(url.pathname)}${parameters.length > 0 ? `?${parameters.join("&")}` : ""}`,
  };
  if (body.length > 0)
    request.body = redactor.value(readContent(body, String(headers["content-type"])));
  return request;
}

function readContent(body: Buffer, contentType: string): JsonValue {
  // A form's boundary is random.
  const boundary = /boundary="?([^";]+)/.exec(contentType)?.[1];
  const bytes = boundary
    ? Buffer.from(body.toString("latin1").replaceAll(boundary, "boundary"), "latin1")
    : body;
  const text = asText(bytes);
  return text === undefined ? (toJsonValue(bytes) as string) : (asJson(text) ?? text);
}

export function asText(bytes: Buffer): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The object or list in a text, unless it is none or has an integer that parsing would round. */
export function asJson(text: string): JsonValue | undefined {
  if (!/^\s*[[{]/.test(text) || /[:[,]\s*-?\d{16,}\s*[,\]}]/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
