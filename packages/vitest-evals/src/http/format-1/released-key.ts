import { LABELLED, REDACTED } from "../../redact/placeholders.ts";
import type { SentRequest } from "../sent-request.ts";
import type { HttpRequest } from "../types.ts";
import { frozenRedactor } from "./frozen-redactor.ts";

const SECRET_PARAMETER =
  /^(?:key|token|auth|sig|signature|x-amz-(?:signature|credential|security-token))$/i;

/** A request as format 1 described it for its key. Like its redaction, this is frozen. */
export function releasedRequest(
  { method, url, headers, content }: SentRequest,
  known: Set<string>,
): HttpRequest {
  const names = frozenRedactor(process.env, []);
  const isSecretParameter = (name: string): boolean =>
    names.isOn && (SECRET_PARAMETER.test(name) || names.isSecretField(name));
  for (const [name, values] of Object.entries(headers))
    if (names.isSecretField(name))
      for (const value of [values].flat()) known.add(value.replace(/^\w+ /, ""));
  for (const [name, value] of url.searchParams) if (isSecretParameter(name)) known.add(value);

  const { text, value } = frozenRedactor(process.env, known);
  const query = [...url.searchParams]
    .sort(([a], [b]) => (a < b ? -1 : Number(a > b)))
    .map(
      ([name, each]) =>
        `${encodeURIComponent(name)}=${isSecretParameter(name) ? REDACTED : encodeURIComponent(text(each))}`,
    )
    .join("&");
  const request: HttpRequest = {
    method,
    url: `${url.protocol}//${url.hostname}${text(url.pathname)}${query && `?${query}`}`,
  };
  // A tool that was recorded again may have passed on a placeholder of today's kind.
  if (content !== undefined)
    request.body = value(JSON.parse(JSON.stringify(content).replace(LABELLED, REDACTED)));
  return request;
}
