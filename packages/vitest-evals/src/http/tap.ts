import { FrameworkError, isFrameworkError } from "../base/errors/framework-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { decompress, hasClosingEvent, isEventStream } from "./recording/response.ts";
import type { Exchange } from "./transport/interceptor.ts";
import type { ResponseHead, Sink } from "./transport/undici.ts";
import { usageInBody } from "./usage-in-body.ts";

export function faultOf(error: unknown): FrameworkError {
  return isFrameworkError(error)
    ? error
    : new FrameworkError("EvalConfigError", `httpReplay failed: ${summarizeError(error).message}`);
}

/** Passes a live response to the app as it arrives, and keeps it once it is whole. */
export class Tap implements Sink {
  readonly #exchange: Exchange;
  readonly #keep: ((head?: ResponseHead, body?: Buffer) => unknown) | undefined;
  readonly #chunks: Buffer[] = [];
  #head: ResponseHead | undefined;
  /** The event that is arriving. */
  #tail = "";
  #isSettled = false;
  /** What the app is still to be sent. It waits only while an asynchronous `sanitize` runs. */
  #saving: Promise<void> | undefined;

  constructor(
    exchange: Exchange,
    keep: ((head?: ResponseHead, body?: Buffer) => unknown) | undefined,
  ) {
    this.#exchange = exchange;
    this.#keep = keep;
  }

  head(head: ResponseHead): void {
    this.#head = head;
    this.#exchange.client.head(head);
  }

  data(chunk: Buffer): void {
    const { headers = {} } = this.#head ?? {};
    this.#chunks.push(chunk);
    this.#tail += chunk.toString("latin1");
    if (hasClosingEvent(headers, this.#tail)) this.#settle();
    this.#tail = isEventStream(headers) ? this.#tail.slice(this.#tail.lastIndexOf("\n\n") + 1) : "";
    this.#pass(() => this.#exchange.client.data(chunk));
  }

  end(): void {
    this.#settle();
    this.#pass(() => this.#exchange.client.end());
  }

  /** The response broke off, unless it is a compressed stream that the app had read to its end. */
  drop(): void {
    const { headers = {} } = this.#head ?? {};
    const isWhole =
      !this.#isSettled &&
      "content-encoding" in headers &&
      hasClosingEvent(headers, this.#body()?.toString() ?? "");
    this.#settle(isWhole);
  }

  #pass(step: () => void): void {
    if (this.#saving) this.#saving = this.#saving.then(step);
    else step();
  }

  #body(): Buffer | undefined {
    try {
      return decompress(this.#head?.headers ?? {}, Buffer.concat(this.#chunks));
    } catch {
      return undefined;
    }
  }

  #settle(isWhole = true): void {
    if (this.#isSettled) return;
    this.#isSettled = true;
    const { scope } = this.#exchange;
    const body = isWhole ? this.#body() : undefined;
    const addFault = (error: unknown): void => scope.addFault(faultOf(error));
    scope.addRequest({ replayed: false, usage: body && usageInBody(body.toString()) });
    try {
      const saved = this.#keep?.(this.#head, body);
      if (saved instanceof Promise) this.#saving = saved.then(undefined, addFault);
    } catch (error) {
      addFault(error);
    }
  }
}
