import type { CallSite } from "./call-site.ts";
import { WatchedPromise } from "./watched-promise.ts";

/** A `run()` or `toSatisfyJudge()` that the test has to wait for. */
export class Operation<T = unknown> {
  readonly name: string;
  readonly site: CallSite;
  /** What the test gets. */
  readonly promise: WatchedPromise<T>;
  isPending = true;
  readonly #onCutOff: ((reason: unknown) => void) | undefined;
  #reject!: (reason: unknown) => void;

  constructor(
    name: string,
    site: CallSite,
    work: Promise<T>,
    onCutOff?: (reason: unknown) => void,
  ) {
    this.name = name;
    this.site = site;
    this.#onCutOff = onCutOff;
    this.promise = WatchedPromise.from<T>((resolve, reject) => {
      this.#reject = reject;
      work.then(
        (value) => {
          this.isPending = false;
          resolve(value);
        },
        (error) => {
          this.isPending = false;
          reject(error);
        },
      );
    });
  }

  /** Ends it for the test, unless it has ended already. The work itself may go on. */
  cutOff(reason: unknown): void {
    if (!this.isPending) return;
    this.isPending = false;
    this.#onCutOff?.(reason);
    this.#reject(reason);
  }
}
