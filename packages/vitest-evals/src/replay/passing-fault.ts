import { causeChain } from "../base/errors/summarize-error.ts";
import { isRecord } from "../base/json/records.ts";

const NAME = /Abort|Timeout|Connection(?:Error|Refused|Reset)|NetworkError|FetchError|RateLimit/;
const CODE =
  /^(?:E(?:CONN\w+|TIMEDOUT|PIPE|NOTFOUND|AI_AGAIN|(?:HOST|NET)(?:UNREACH|DOWN))|UND_ERR_\w+|ABORT_ERR|ERR_(?:NETWORK|CANCELED|SOCKET_\w+))$/;
const MESSAGE = new RegExp(
  [
    "^(?:fetch failed|failed to fetch|terminated)$",
    "socket hang up|network error|\\bE(?:CONNRE(?:SET|FUSED)|TIMEDOUT|NOTFOUND)\\b",
    "\\b(?:request|connection|operation) timed out|\\btimed out after \\d",
    "\\b(?:HTTP|status(?: code)?)[ :=]*(?:408|429|5\\d\\d)\\b",
    "(?:^|\\b(?:failed|error):? )(?:408|429|50[0234])\\b(?! [a-z])|^timed? ?out\\b|rate limit",
    "too many requests|internal server error|bad gateway|service unavailable|gateway time-?out",
  ].join("|"),
  "i",
);

/** Whether an HTTP status says "try again" rather than giving an answer. */
export function isPassingStatus(status: unknown): boolean {
  return (
    typeof status === "number" &&
    (status === 408 || status === 429 || (status >= 500 && status < 600))
  );
}

/** Whether an error says more about the moment than about the call, so is not worth recording. */
export function isPassingFault(error: unknown): boolean {
  return causeChain(error).some((link) => {
    const response = isRecord(link.response) ? link.response : {};
    const aws = isRecord(link.$metadata) ? link.$metadata : {};
    return (
      [
        link.status,
        link.statusCode,
        response.status,
        response.statusCode,
        link.code,
        aws.httpStatusCode,
      ].some(isPassingStatus) ||
      NAME.test(`${link.name} ${link.constructor?.name}`) ||
      CODE.test(String(link.code)) ||
      MESSAGE.test(String(link.message))
    );
  });
}
