import { isRecord } from "../base/json/records.ts";
import type { Fields } from "./fields.ts";
import { at, fieldsOf, itemsOf, textOf } from "./fields.ts";
import type { ModelFailure } from "./types.ts";

const ACCOUNT_CODE =
  /insufficient_quota|billing_(?:error|hard_limit|not_active)|api_key_(?:invalid|expired)|invalid_api_key|authentication_?error|permission_(?:error|denied)|unauthenticated|account_deactivated|(?:accessdenied|expiredtoken|unrecognizedclient)exception/i;
/** Anthropic and Google report these under the code of an invalid request. */
const ACCOUNT_WORDS =
  /credit balance is too low|reached your specified .{0,20}usage limits|organization has been disabled|API key (?:not valid|expired)|enable billing|location is not supported/i;
const OVERLOAD_CODE =
  /overloaded|rate_?limit|too_many_requests|resource_exhausted|throttling|unavailable/i;
const PASSING_CODE =
  /server_?error|api_error|internal|timeout|deadline_exceeded|model(?:streamerror|notready)/i;
const LASTING_CODE =
  /invalid|context_length|validation|policy|content_filter|not_found|too_(?:large|small|long)|unsupported/i;
const OVERLOAD_STATUS = new Set([429, 503, 529]);

/** Whether an HTTP status says "try again" rather than giving an answer. */
export function isPassingStatus(status: unknown): boolean {
  return (
    typeof status === "number" &&
    (status === 408 || status === 429 || (status >= 500 && status < 600))
  );
}

/** The error that a body, or an event of a stream, reports. */
export function errorIn(payload: Fields): Fields | undefined {
  const exception = Object.keys(payload).find((key) => key.endsWith("Exception"));
  if (exception) return { type: exception, ...fieldsOf(payload[exception]) };
  const error = payload.error || at(payload, "response.error") || at(payload, "choices.0.error");
  if (error) return isRecord(error) ? error : { message: error, type: payload.error_type };
  if (payload.type === "error" || payload.object === "error" || payload.type === "response.failed")
    return payload;
  return at(payload, "choices.0.finish_reason") === "error"
    ? { message: "The model ended with an error." }
    : undefined;
}

/** What an error's codes and words say about its kind, where they say anything. */
export function kindOfError(error: Fields): ModelFailure["kind"] | undefined {
  const codes = codesOf(error);
  if (ACCOUNT_CODE.test(codes) || ACCOUNT_WORDS.test(textOf(error.message) ?? "")) return "account";
  const status = statusOf(error);
  if (status) return kindOfStatus(status);
  if (OVERLOAD_CODE.test(codes) || PASSING_CODE.test(codes)) return "passing";
  return LASTING_CODE.test(codes) ? "lasting" : undefined;
}

/** The failure of a response, if its status or its body reports one. */
export function failureOf(status: number, error: Fields | undefined): ModelFailure | undefined {
  if (status < 400 && !error) return undefined;
  const said = error && kindOfError(error);
  const ofStatus = status >= 400 ? kindOfStatus(status) : undefined;
  // An error of an unknown kind inside a success is not known to happen again.
  const kind =
    said === "account" || ofStatus === "lasting"
      ? (said ?? "lasting")
      : (ofStatus ?? said ?? "passing");
  const delay = itemsOf(error?.details).find((detail) => detail.retryDelay)?.retryDelay;
  const isBusy = OVERLOAD_STATUS.has(status) || OVERLOAD_STATUS.has(statusOf(error ?? {}) ?? 0);
  return {
    kind,
    message: textOf(error?.message) ?? `status ${status}`,
    isOverload:
      kind === "passing" && (isBusy || (status < 400 && OVERLOAD_CODE.test(codesOf(error ?? {})))),
    retryAfterMs: Number.parseFloat(textOf(delay) ?? "") * 1000 || undefined,
  };
}

function kindOfStatus(status: number): ModelFailure["kind"] {
  if (status >= 401 && status <= 403) return "account";
  return isPassingStatus(status) ? "passing" : "lasting";
}

function codesOf({ type, code, status, details }: Fields): string {
  return [type, code, status, ...itemsOf(details).map(({ reason }) => reason)]
    .filter(textOf)
    .join(" ");
}

/** Gateways pass on the status of the provider behind them. */
function statusOf({ code, status, status_code }: Fields): number | undefined {
  return [code, status, status_code]
    .map((each) => Number(textOf(each) ?? (typeof each === "number" && each)))
    .find((each) => each >= 400 && each < 600);
}
