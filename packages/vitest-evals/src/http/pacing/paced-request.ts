import { setTimeout as sleep } from "node:timers/promises";
import { is } from "../../base/errors/check-options.ts";
import { FrameworkError } from "../../base/errors/framework-error.ts";
import { readNumber } from "../../base/settings/environment.ts";
import { formatDuration } from "../../base/text/format-numbers.ts";
import { decompress } from "../recording/response.ts";
import type { Exchange } from "../transport/interceptor.ts";
import type { HeaderMap, ResponseHead, Sink } from "../transport/undici.ts";
import { pacerFor } from "./pacer.ts";

/** Runs a wait that is not the app's doing. */
export type Pause = <T>(wait: Promise<T>) => Promise<T>;

const OVERLOADED = new Set([429, 503, 529]);
const PATIENCE_VARIABLE = "VITEST_EVALS_RATE_LIMIT_WAIT";
/** In seconds. A little over a minute, because most limits are per minute. */
const DEFAULT_PATIENCE = 65;
/** For a request that the provider refuses while it serves others, such as one that is too large. */
const MAX_REFUSALS = 60;

/** Sends a request when its provider has room, and again until the provider takes it. */
export async function sendPaced(
  { url, client }: Exchange,
  send: (sink: Sink) => Promise<void>,
  sink: Sink,
  pause: Pause,
): Promise<void> {
  const pacer = pacerFor(url.origin);
  const patience =
    (readNumber(process.env, PATIENCE_VARIABLE, is.count) ?? DEFAULT_PATIENCE) * 1000;
  for (let refusals = 0; ; refusals++) {
    const turn = await pause(pacer.turn(refusals > 0));
    const refusal = await sendOnce(send, sink).catch((error) => {
      turn.abandoned();
      throw error;
    });
    if (!refusal) return turn.succeeded();

    const asked = retryAfter(refusal.headers);
    const wait = asked ?? Math.min(8000, 250 * 2 ** refusals) * (0.75 + Math.random() / 2);
    const failingFor = performance.now() - (pacer.failingSince ?? performance.now());
    const isHopeless =
      failingFor + wait > patience ||
      refusals >= MAX_REFUSALS ||
      /insufficient_quota/.test(refusal.body);
    if (isHopeless) {
      turn.abandoned();
      throw new FrameworkError("RateLimitError", `${url.host} keeps answering ${refusal.status}`, {
        waited: `${formatDuration(failingFor)}${asked ? `, and it asks for ${formatDuration(asked)} more` : ""}`,
        answer: refusal.body.slice(0, 200),
        fix: `check the provider's status and your quota, or raise ${PATIENCE_VARIABLE} (in seconds)`,
      });
    }
    turn.refused(asked);
    pacer.resting++;
    await pause(sleep(wait, undefined, { signal: client.signal })).finally(() => pacer.resting--);
  }
}

/** Passes a response on, unless it is a refusal, which is returned instead. */
async function sendOnce(
  send: (sink: Sink) => Promise<void>,
  sink: Sink,
): Promise<(ResponseHead & { body: string }) | undefined> {
  let refusal: ResponseHead | undefined;
  const chunks: Buffer[] = [];
  await send({
    head(head) {
      if (OVERLOADED.has(head.status)) refusal = head;
      else sink.head(head);
    },
    data: (chunk) => (refusal ? chunks.push(chunk) : sink.data(chunk)),
    end: () => refusal || sink.end(),
  });
  return (
    refusal && { ...refusal, body: decompress(refusal.headers, Buffer.concat(chunks)).toString() }
  );
}

/** In milliseconds. The header holds seconds or a date; OpenAI adds one in milliseconds. */
function retryAfter({
  "retry-after": after,
  "retry-after-ms": exact,
}: HeaderMap): number | undefined {
  const readings = [Number(exact), Number(after) * 1000, Date.parse(String(after)) - Date.now()];
  const wait = readings.find(Number.isFinite);
  return wait === undefined ? undefined : Math.max(wait, 20);
}
