import { setTimeout as sleep } from "node:timers/promises";
import { is } from "../../base/errors/check-options.ts";
import { FrameworkError } from "../../base/errors/framework-error.ts";
import { readNumber } from "../../base/settings/environment.ts";
import { formatDuration } from "../../base/text/format-numbers.ts";
import { shorten } from "../../base/text/preview.ts";
import type { ModelFailure } from "../../providers/types.ts";
import { formatOf, payloadsOf } from "../../providers/wire/body.ts";
import { readLive } from "../read-live.ts";
import type { SentRequest } from "../sent-request.ts";
import type { HeaderMap, ResponseHead, Sink } from "../transport/undici.ts";
import { pacerFor } from "./pacer.ts";

/** Runs a wait that is not the app's doing. */
export type Pause = <T>(wait: Promise<T>) => Promise<T>;

/** A request that waits for its turn. */
export interface PacedRequest {
  sent: SentRequest;
  signal: AbortSignal;
  send(sink: Sink): Promise<void>;
  pause: Pause;
}

type Refusal = ResponseHead & { failure: ModelFailure };

/** A refusal comes at once. After this many events without content, a stream is let through. */
const OPENING_EVENTS = 3;
const PATIENCE_VARIABLE = "VITEST_EVALS_RATE_LIMIT_WAIT";
/** In seconds. A little over a minute, because most limits are per minute. */
const DEFAULT_PATIENCE = 65;
/** For a request that the provider refuses while it serves others, such as one that is too large. */
const MAX_REFUSALS = 60;

/** Sends a request when its provider has room, and again until the provider takes it. */
export async function sendPaced(request: PacedRequest, sink: Sink): Promise<void> {
  const {
    sent: { url },
    signal,
    pause,
  } = request;
  const pacer = pacerFor(url.origin);
  const patience =
    (readNumber(process.env, PATIENCE_VARIABLE, is.count) ?? DEFAULT_PATIENCE) * 1000;
  for (let refusals = 0; ; refusals++) {
    const turn = await pause(pacer.turn(refusals > 0));
    const refusal = await sendOnce(request, sink).catch((error) => {
      turn.abandoned();
      throw error;
    });
    if (!refusal) return turn.succeeded();

    const asked = retryAfter(refusal.headers) ?? refusal.failure.retryAfterMs;
    const wait = asked ?? Math.min(8000, 250 * 2 ** refusals) * (0.75 + Math.random() / 2);
    const failingFor = performance.now() - (pacer.failingSince ?? performance.now());
    const isHopeless =
      failingFor + wait > patience ||
      refusals >= MAX_REFUSALS ||
      refusal.failure.kind === "account";
    if (isHopeless) {
      turn.abandoned();
      throw new FrameworkError("RateLimitError", `${url.host} keeps answering ${refusal.status}`, {
        waited: `${formatDuration(failingFor)}${asked ? `, and it asks for ${formatDuration(asked)} more` : ""}`,
        answer: shorten(refusal.failure.message, 200),
        fix: `check the provider's status and your quota, or raise ${PATIENCE_VARIABLE} (in seconds)`,
      });
    }
    turn.refused(asked);
    pacer.resting++;
    await pause(sleep(wait, undefined, { signal })).finally(() => pacer.resting--);
  }
}

/** Passes a response on, unless it is a refusal, which is returned instead. */
async function sendOnce({ sent, send }: PacedRequest, sink: Sink): Promise<Refusal | undefined> {
  /** The response, for as long as it may still prove to be a refusal. */
  let held: { head: ResponseHead; chunks: Buffer[] } | undefined;
  let refusal: Refusal | undefined;
  const release = (): void => {
    if (!held) return;
    sink.head(held.head);
    for (const chunk of held.chunks) sink.data(chunk);
    held = undefined;
  };
  const decide = (hasEnded: boolean): void => {
    if (!held || refusal) return;
    const { head, chunks } = held;
    const isStream = head.status < 400 && formatOf(head.headers["content-type"]) !== "whole";
    if (!isStream && !hasEnded) return;
    const { reading, body } = readLive(sent, head, chunks) ?? {};
    const failure = reading?.failure;
    const hasContent = reading?.events.some(
      (event) => event.type !== "message" || event.content || event.metadata,
    );
    if (failure && (failure.isOverload || head.status === 429) && !hasContent)
      refusal = { ...head, failure };
    else if (
      hasEnded ||
      failure ||
      hasContent ||
      !body ||
      payloadsOf(body).payloads.length > OPENING_EVENTS
    )
      release();
  };

  await send({
    head(head) {
      if (mayBeRetried(sent, head)) held = { head, chunks: [] };
      else sink.head(head);
    },
    data(chunk) {
      if (held) held.chunks.push(chunk);
      else sink.data(chunk);
      decide(false);
    },
    end() {
      decide(true);
      if (!refusal) sink.end();
    },
  }).catch((error) => {
    if (refusal) return;
    release();
    throw error;
  });
  return refusal;
}

/** Any other POST may have had its effect before the server failed, so only a 429 is sent again. */
function mayBeRetried({ call, method }: SentRequest, { status, headers }: ResponseHead): boolean {
  if (headers["x-should-retry"] === "false") return false;
  if (call || status === 429) return true;
  return status >= 500 && method !== "POST" && method !== "PATCH";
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
