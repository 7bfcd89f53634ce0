import { closeSync, constants, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
/** Appends the lines of a run to one file. After a failed write it says so once, and writes no more. */
export class RunWriter {
  readonly path: string;
  readonly #onFailure: (error: Error) => void;
  #hasFailed = false;

  constructor(path: string, onFailure: (error: Error) => void) {
    this.path = path;
    this.#onFailure = onFailure;
  }

  get hasFailed(): boolean {
    return this.#hasFailed;
  }

  /** Makes the file in one step, so that it is never found without its start. */
  start(text: string, prepare: () => void): void {
    const temporary = `${this.path}.${process.pid}.tmp`;
    this.#attempt(() => {
      prepare();
      try {
        writeFileSync(temporary, text);
        renameSync(temporary, this.path);
      } finally {
        rmSync(temporary, { force: true });
      }
    });
  }

  append(text: string): void {
    // Without the flag to create it: a file that was removed would come back without its start.
    this.#attempt(() => {
      const file = openSync(this.path, constants.O_WRONLY | constants.O_APPEND);
      try {
        writeFileSync(file, text);
      } finally {
        closeSync(file);
      }
    });
  }

  #attempt(write: () => void): void {
    if (this.#hasFailed) return;
    try {
      write();
    } catch (error) {
      this.#hasFailed = true;
      this.#onFailure(error as Error);
    }
  }
}
