import { clearTimeout, setTimeout } from "node:timers";
import { now } from "../../base/async/now.ts";

/** A test's timeout that stops while the test waits for a provider to have room. */
export class CaseClock {
  readonly #timeout: number;
  #left: number;
  #startedAt = 0;
  #pauses = 0;
  #timer: NodeJS.Timeout | undefined;
  #onTimeout: (() => void) | undefined;

  constructor(timeout: number) {
    this.#timeout = timeout;
    this.#left = timeout;
  }

  /** Runs a test's body, and rejects as Vitest would when its time is up. */
  time<T>(body: () => T, onTimeout: (error: Error) => void): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.#onTimeout = () => {
        const error = new Error(
          `Test timed out in ${this.#timeout}ms, not counting waits for the provider.`,
        );
        onTimeout(error);
        reject(error);
      };
      this.#resume();
      Promise.resolve(body()).then(resolve, reject);
    }).finally(() => {
      this.#onTimeout = undefined;
      clearTimeout(this.#timer);
    });
  }

  async pause<T>(wait: Promise<T>): Promise<T> {
    if (this.#pauses++ === 0 && this.#onTimeout) {
      clearTimeout(this.#timer);
      this.#left -= now() - this.#startedAt;
    }
    try {
      return await wait;
    } finally {
      this.#pauses--;
      this.#resume();
    }
  }

  #resume(): void {
    const isLimited = this.#timeout > 0 && Number.isFinite(this.#timeout);
    if (this.#pauses > 0 || !this.#onTimeout || !isLimited) return;
    this.#startedAt = now();
    this.#timer = setTimeout(this.#onTimeout, Math.max(0, this.#left));
  }
}
