import { isRecord } from "../../base/json/records.ts";
import type { JsonValue } from "../../base/json/types.ts";
import type { ModelCall } from "../../providers/model-call.ts";
import { hasPlaceholder, REDACTED } from "../../redact/placeholders.ts";
import type { Redactor } from "../../redact/redact.ts";
import { MIN_SECRET_LENGTH } from "../../redact/secrets.ts";
import type { SentRequest } from "../sent-request.ts";
import type { HttpRequest } from "../types.ts";

/** In a query these may be credentials, or as well the key of a ticket. */
const MAYBE_CREDENTIAL =
  /^(?:key|token|auth|sig|signature|x-(?:amz|goog)-(?:signature|credential))$/i;

/** The credentials that a request carries, which its response might repeat. A short one is a stand-in. */
export function credentialsOf(
  { url, headers }: SentRequest,
  { isSecretField }: Redactor,
): string[] {
  const inHeaders = Object.entries(headers).flatMap(([name, values]) =>
    isSecretField(name) ? values : [],
  );
  const inQuery = [...url.searchParams].flatMap(([name, value]) =>
    MAYBE_CREDENTIAL.test(name) || isSecretField(name) ? value : [],
  );
  return [...inHeaders.map((value) => value.replace(/^\w+ /, "")), ...inQuery].filter(
    (value) => value.length >= MIN_SECRET_LENGTH,
  );
}

/**
 * A request without what differs between machines and runs: its port, headers and secrets, and the
 * ids of its tool calls. With `hidesStandIns`, a short credential in the query is hidden too.
 */
export function describeRequest(
  { method, url, content, call }: SentRequest,
  redactor: Redactor,
  hidesStandIns: boolean = !!call,
): HttpRequest {
  const isHidden = (name: string, value: string): boolean =>
    redactor.isSecretField(name) ||
    (redactor.isOn &&
      MAYBE_CREDENTIAL.test(name) &&
      (hidesStandIns || value.length >= MIN_SECRET_LENGTH || hasPlaceholder(value)));
  const query = [...url.searchParams]
    .sort(([a], [b]) => (a < b ? -1 : Number(a > b)))
    .map(
      ([name, value]) =>
        `${encodeURIComponent(name)}=${isHidden(name, value) ? REDACTED : encodeURIComponent(redactor.text(value))}`,
    )
    .join("&");
  const request: HttpRequest = {
    method,
    url: `${url.protocol}//${url.hostname}${redactor.text(url.pathname)}${query && `?${query}`}`,
  };
  if (content !== undefined)
    request.body = redactor.value(call ? withNumberedCalls(content, call) : content);
  return request;
}

/** Where a provider sends no id for a call, clients make one up, and another on every run. */
function withNumberedCalls(content: JsonValue, { api, request }: ModelCall): JsonValue {
  const ids = api
    .prompt(request)
    .flatMap((event) => (event.type === "tool_call" && event.id ? event.id : []));
  if (ids.length === 0) return content;
  const numbers = new Map([...new Set(ids)].map((id, index) => [id, `call ${index + 1}`]));
  // What a tool was given and gave is data, whatever its fields are named.
  const isData = (key: string): boolean => ["args", "arguments", "response", "json"].includes(key);
  const number = (value: JsonValue, key: string, depth: number): JsonValue => {
    if (typeof value === "string") return (/id$/i.test(key) && numbers.get(value)) || value;
    if (Array.isArray(value)) return value.map((item) => number(item, key, depth + 1));
    if (!isRecord(value) || isData(key) || (key === "input" && depth > 2)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, item]) => [name, number(item, name, depth + 1)]),
    );
  };
  return number(content, "", 0);
}

/** Keys are sorted before they are hashed, but a model writes a schema's properties in their order. */
export function withPropertyOrder(value: JsonValue, key = ""): JsonValue {
  if (Array.isArray(value)) return value.map((item) => withPropertyOrder(item));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([name, item]): [string, JsonValue] => [
    name,
    withPropertyOrder(item, name),
  ]);
  return key === "properties" && Object.values(value).every(isRecord)
    ? entries
    : Object.fromEntries(entries);
}
