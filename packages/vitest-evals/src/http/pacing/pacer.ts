import { clearTimeout, setTimeout } from "node:timers";
import { now } from "../../base/async/now.ts";

const FIRST_WINDOW = 4;
const MAX_WINDOW = 256;
/** The window grows by this share in its first period without a refusal, and faster after. */
const GROWTH = 0.08;
/** It also grows by this many requests, so that workers which share a limit get even shares. */
const STEP = 1.5;
/** The periods after a refusal in which it does not grow. */
const REST = 0.3;
/** Providers count in seconds or longer, so throughput over less than this says little. */
const MIN_PERIOD_MS = 1000;

/** Leave to send one request. Exactly one of its methods must be called. */
export interface Turn {
  succeeded(): void;
  /** `retryAfter` holds back every request, if the provider is serving none at all. */
  refused(retryAfter?: number): void;
  /** The request broke off, which says nothing about the limit. */
  abandoned(): void;
}

/**
 * Finds how much one provider takes. It keeps a window of requests in flight, as TCP does: the
 * window doubles each round trip until the first refusal, then falls to what was really being
 * served and probes upward from there. A limit on requests per second shows as a window too, by
 * Little's law: the rate times the latency. It may then be a fraction, which spacing makes true.
 */
export class Pacer {
  #window = FIRST_WINDOW;
  #inFlight = 0;
  #latency: number | undefined;
  #refusedAt: number | undefined;
  #grownAt = 0;
  #nextSendAt = 0;
  #pausedUntil = 0;
  #timer: NodeJS.Timeout | undefined;
  /** When the recent successes ended. */
  #successes: number[] = [];
  readonly #queue: (() => void)[] = [];
  /** Since when every request has been refused. */
  failingSince: number | undefined;
  /** How many requests are waiting out a refusal. */
  resting = 0;

  /** How many cases it takes to keep the window full. */
  get casesWanted(): number {
    return Math.ceil(this.#window) * 2 + this.resting;
  }

  /** Resolves when a request may go. A retry goes first, so that none is put off for ever. */
  async turn(isRetry: boolean): Promise<Turn> {
    await new Promise<void>((resolve) => {
      this.#queue[isRetry ? "unshift" : "push"](resolve);
      this.#release();
    });
    const sentAt = now();
    const end = (learn: () => void): void => {
      this.#inFlight--;
      learn();
      this.#release();
    };
    return {
      succeeded: () => end(() => this.#onSuccess(sentAt)),
      refused: (retryAfter) => end(() => this.#onRefusal(retryAfter)),
      abandoned: () => end(() => {}),
    };
  }

  get #period(): number {
    return Math.max(MIN_PERIOD_MS, this.#latency ?? 0);
  }

  #recentSuccesses(): number {
    const since = now() - this.#period;
    this.#successes = this.#successes.filter((time) => time > since);
    return this.#successes.length;
  }

  #onSuccess(sentAt: number): void {
    const time = now();
    this.failingSince = undefined;
    this.#latency =
      this.#latency === undefined ? time - sentAt : this.#latency * 0.9 + (time - sentAt) * 0.1;
    if (this.#successes.push(time) % 1024 === 0) this.#recentSuccesses();
    const sinceGrown = Math.min(time - this.#grownAt, this.#period);
    this.#grownAt = time;
    // A window that is not being filled has not been tested, so it must not grow.
    if (this.#queue.length === 0) return;
    if (this.#refusedAt === undefined) {
      this.#window++;
    } else {
      const calmPeriods = (time - this.#refusedAt) / this.#period - REST;
      const perPeriod = this.#window * GROWTH * (1 + calmPeriods) + STEP;
      if (calmPeriods > 0) this.#window += perPeriod * (sinceGrown / this.#period);
    }
    this.#window = Math.min(this.#window, MAX_WINDOW);
  }

  #onRefusal(retryAfter = 0): void {
    this.#refusedAt = now();
    this.failingSince ??= this.#refusedAt;
    const latency = this.#latency ?? MIN_PERIOD_MS;
    const successes = this.#recentSuccesses();
    if (successes === 0 && this.#inFlight === 0) this.#pausedUntil = this.#refusedAt + retryAfter;
    const served = (Math.max(1, successes) / this.#period) * latency;
    this.#window = Math.min(this.#window, Math.max(served, this.#inFlight));
  }

  #release(): void {
    clearTimeout(this.#timer);
    while (this.#queue.length > 0 && this.#inFlight < Math.ceil(this.#window)) {
      const time = now();
      const wait = Math.max(this.#nextSendAt, this.#pausedUntil) - time;
      if (wait > 0) {
        this.#timer = setTimeout(() => this.#release(), wait);
        return;
      }
      if (this.#refusedAt !== undefined) {
        const gap = (this.#latency ?? 0) / this.#window;
        // Some slack may be made up, so that uneven latencies and late timers cost no throughput.
        this.#nextSendAt =
          Math.max(this.#nextSendAt, time - Math.max(gap, (this.#latency ?? 0) / 2)) + gap;
      }
      this.#inFlight++;
      this.#queue.shift()?.();
    }
  }
}

const pacers = new Map<string, Pacer>();

/** The pacer of a provider. All suites of a worker share it, as they share the limit. */
export function pacerFor(origin: string): Pacer {
  const pacer = pacers.get(origin) ?? new Pacer();
  pacers.set(origin, pacer);
  return pacer;
}

/** How many cases should be running for the busiest provider to be kept busy. */
export function casesWanted(): number {
  return Math.max(FIRST_WINDOW * 2, ...Array.from(pacers.values(), (pacer) => pacer.casesWanted));
}
