/** Lets cases start as long as fewer than some number, which may change, are running. */
export class CaseLimiter {
  readonly #limit: () => number;
  readonly #waiting: (() => void)[] = [];
  #running = 0;

  constructor(limit: () => number) {
    this.#limit = limit;
  }

  async run(body: () => Promise<void>): Promise<void> {
    await new Promise<void>((resolve) => {
      this.#waiting.push(resolve);
      this.admit();
    });
    try {
      await body();
    } finally {
      this.#running--;
      this.admit();
    }
  }

  /** Starts as many waiting cases as the limit allows now. */
  admit(): void {
    while (this.#waiting.length > 0 && this.#running < this.#limit()) {
      this.#running++;
      this.#waiting.shift()?.();
    }
  }
}
