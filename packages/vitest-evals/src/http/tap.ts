import { now } from "../base/async/now.ts";
import { FrameworkError, isFrameworkError } from "../base/errors/framework-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { errorIn } from "../providers/failures.ts";
import { apiOf } from "../providers/model-call.ts";
import type { ModelApi } from "../providers/types.ts";
import type { Body } from "../providers/wire/body.ts";
import { formatOf, parseBody, payloadsOf } from "../providers/wire/body.ts";
import { readLive } from "./read-live.ts";
import type { Keep, Received } from "./recording/cassette.ts";
import type { SentRequest } from "./sent-request.ts";
import type { Exchange } from "./transport/interceptor.ts";
import type { ResponseHead, Sink } from "./transport/undici.ts";

export function faultOf(error: unknown): FrameworkError {
  return isFrameworkError(error)
    ? error
    : new FrameworkError("EvalConfigError", `httpReplay failed: ${summarizeError(error).message}`);
}

/** Passes a live response to the app as it arrives, and hands it over once it is whole. */
export class Tap implements Sink {
  readonly #exchange: Exchange;
  readonly #sent: SentRequest;
  readonly #keep: Keep;
  readonly #chunks: Buffer[] = [];
  #head: ResponseHead | undefined;
  #startedAt = now();
  /** The event that is arriving. */
  #tail = "";
  #api: ModelApi | undefined;
  /** How many chunks there were when it was last handed over. */
  #handedOver: number | undefined;
  #endedInFailure = false;
  #isDropped = false;
  /** What the app is still to be sent. It waits only while an asynchronous `sanitize` runs. */
  #saving: Promise<void> | undefined;

  constructor(exchange: Exchange, sent: SentRequest, keep: Keep) {
    this.#exchange = exchange;
    this.#sent = sent;
    this.#keep = keep;
  }

  /** Whether a stream has begun, and was not read to its end. */
  get isLeftOpen(): boolean {
    return (
      !!this.#head &&
      formatOf(this.#head.headers["content-type"]) !== "whole" &&
      this.#handedOver === undefined
    );
  }

  /** The request is being sent, perhaps after a wait that is no part of its time. */
  begin(): void {
    this.#startedAt = now();
  }

  head(head: ResponseHead): void {
    this.#head = head;
    // An app that leaves a stream early has still acted on what it read.
    this.#exchange.client.signal.addEventListener("abort", () => {
      if (this.#sent.call && this.isLeftOpen && !this.#isDropped) this.#handOver();
    });
    this.#exchange.client.head(head);
  }

  data(chunk: Buffer): void {
    this.#chunks.push(chunk);
    // Clients stop reading at the last event, and the run may be over before the connection is.
    if (this.#handedOver === undefined && this.#endsStream(chunk)) this.#handOver();
    this.#pass(() => this.#exchange.client.data(chunk));
  }

  end(): void {
    const hasMore = this.#endedInFailure && this.#handedOver !== this.#chunks.length;
    if (this.#handedOver === undefined || hasMore) this.#handOver();
    this.#pass(() => this.#exchange.client.end());
  }

  /** The response broke off, unless it is a compressed stream that the app had read to its end. */
  drop(): void {
    this.#isDropped = true;
    if (this.#handedOver !== undefined) return;
    const body = this.#head && readLive(this.#sent, this.#head, this.#chunks)?.body;
    if (body && body.format !== "whole" && !body.isRagged && this.#hasLastEvent(body))
      this.#handOver();
    else this.#tell(undefined);
  }

  #endsStream(chunk: Buffer): boolean {
    const { headers = {} } = this.#head ?? {};
    const format = formatOf(headers["content-type"]);
    if ((format !== "events" && format !== "lines") || "content-encoding" in headers) return false;
    this.#tail += chunk.toString("latin1");
    if (chunk.at(-1) !== 0x0a) return false;
    const body = parseBody(headers["content-type"], Buffer.from(this.#tail, "latin1"));
    if (body.isRagged) return false;
    this.#tail = "";
    return this.#hasLastEvent(body);
  }

  #hasLastEvent(body: Body): boolean {
    const { payloads } = payloadsOf(body);
    this.#api ??= apiOf(this.#sent.call, payloads);
    return payloads.some((event) => !!this.#api && (this.#api.isLast?.(event) || errorIn(event)));
  }

  #handOver(): void {
    this.#handedOver = this.#chunks.length;
    const read = this.#head && readLive(this.#sent, this.#head, this.#chunks);
    this.#endedInFailure = !!read?.reading.failure;
    this.#tell(read && { ...read, elapsedMs: now() - this.#startedAt });
  }

  #tell(received: Received | undefined): void {
    const addFault = (error: unknown): void => this.#exchange.scope.addFault(faultOf(error));
    try {
      const saved = this.#keep(received);
      if (saved instanceof Promise)
        this.#saving = Promise.all([this.#saving, saved]).then(() => {}, addFault);
    } catch (error) {
      addFault(error);
    }
  }

  #pass(step: () => void): void {
    if (this.#saving) this.#saving = this.#saving.then(step);
    else step();
  }
}
