import type { OutsideFailure, RunStamp } from "../format.ts";
import { caseOf } from "../read/file-builder.ts";
import { idOfRun, warningsOf } from "../read/from-stamp.ts";
import type { EvalCase, ResultsFile } from "../types.ts";
import type { CaseLine } from "./lines.ts";

export const INTERRUPTED: OutsideFailure = {
  kind: "run",
  message: "The run was interrupted, or is still going. To finish it: vitest-evals run --resume",
};

/** Turns the lines of a saved run into results, for the reporter that writes them and for readers. */
export class RunBuilder {
  readonly #name: string;
  readonly #keep: (evalCase: EvalCase) => EvalCase;
  /** A case that has not ended stays a line, since a later one will most likely replace it. */
  readonly #cases = new Map<string, EvalCase | CaseLine | undefined>();
  #stamp: RunStamp;
  #hasEnded = false;

  constructor(
    name: string,
    stamp: RunStamp,
    keep: (evalCase: EvalCase) => EvalCase = (each) => each,
  ) {
    this.#name = name;
    this.#stamp = stamp;
    this.#keep = keep;
  }

  /** Returns the case, if it has ended. */
  add(line: CaseLine): EvalCase | undefined {
    const isOpen = line.test.status === "pending";
    const evalCase = isOpen ? undefined : this.#read(line);
    this.#cases.set(line.key, isOpen ? line : evalCase);
    return evalCase;
  }

  end(stamp: RunStamp): void {
    this.#stamp = stamp;
    this.#hasEnded = true;
  }

  /** The run as it stands. */
  toFile(): ResultsFile {
    const stamp = this.#stamp;
    const cases = [...this.#cases.values()].flatMap(
      (each) => (each && "test" in each ? this.#read(each) : each) ?? [],
    );
    return {
      name: this.#name,
      id: idOfRun(stamp) ?? this.#name,
      startTime: stamp.startTime,
      stamp,
      // Workers end in any order.
      cases: cases.sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path)),
      failures: this.#hasEnded ? stamp.failures : [...stamp.failures, INTERRUPTED],
      warnings: warningsOf(stamp),
    };
  }

  #read({ test, path }: CaseLine): EvalCase | undefined {
    const evalCase = caseOf(test, path);
    return evalCase && this.#keep(evalCase);
  }
}
