import { causeChain } from "../base/errors/summarize-error.ts";
import { isRecord } from "../base/json/records.ts";
import { errorIn, isPassingStatus, kindOfError } from "../providers/failures.ts";
import type { Fields } from "../providers/fields.ts";
import { itemsOf, textOf } from "../providers/fields.ts";
import { payloadIn } from "../providers/wire/text.ts";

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

/** What a provider said in a stream or a body reaches the app as a field of the SDK's error, or as its message. */
function isProvidersFault(link: Fields): boolean {
  const inMessage = payloadIn(/{[\s\S]*/.exec(textOf(link.message) ?? "")?.[0] ?? "");
  const said = itemsOf([link.error, link.data, inMessage]).map((each) => errorIn(each) ?? each);
  const isBare = !(link instanceof Error) && "type" in link;
  // A tool's own 403 is often its answer, such as that a user may not see an order.
  const kinds = [...said, isBare ? link : { message: link.message }].map((error) =>
    kindOfError(error),
  );
  return (
    kinds.includes("account") ||
    kinds.includes("passing") ||
    [link.status, link.statusCode].some((status) => status === 401 || status === 402)
  );
}

/** Whether an error says more about the moment or the account than about the call, so is not worth recording. */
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
      isProvidersFault(link) ||
      NAME.test(`${link.name} ${link.constructor?.name}`) ||
      CODE.test(String(link.code)) ||
      MESSAGE.test(String(link.message))
    );
  });
}
