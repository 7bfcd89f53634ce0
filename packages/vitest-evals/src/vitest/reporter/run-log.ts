import type { TestCase, TestModule } from "vitest/node";
import { toJsonObject } from "../../base/json/to-json-value.ts";
import type { Redactor } from "../../redact/redact.ts";
import type { RunStamp } from "../../results/format.ts";
import { isLeftOut } from "../../results/read/file-builder.ts";
import { mergeResults } from "../../results/read/merge-results.ts";
import type { CaseLine, EndLine, SavedLine } from "../../results/saved/lines.ts";
import { RunBuilder } from "../../results/saved/run-builder.ts";
import type { RunWriter } from "../../results/saved/run-writer.ts";
import type { EvalCase, Results } from "../../results/types.ts";
import { keysOf, toVitestTest } from "./read-tests.ts";

const LINES_PER_WRITE = 100;

/** One run as it unfolds: its results so far, and the files that they are saved to. */
export class RunLog {
  readonly #builder: RunBuilder;
  readonly #redactor: Redactor;
  readonly #writers: readonly RunWriter[];
  readonly #keys = new Map<TestCase, string>();
  /** The `meta` that each test had when its end was logged. Every update brings a new one. */
  readonly #logged = new Map<TestCase, object>();
  readonly #carried: Map<string, CaseLine>;
  #unwritten: string[] = [];

  constructor(
    stamp: RunStamp,
    writers: readonly RunWriter[],
    carried: readonly CaseLine[],
    redactor: Redactor,
  ) {
    this.#builder = new RunBuilder("this run", stamp);
    this.#redactor = redactor;
    this.#writers = writers;
    this.#carried = new Map(carried.map((line) => [line.key, line]));
    // At once, so that a resumed run which is interrupted too still has them.
    for (const line of carried) this.#add(line);
    this.flush();
  }

  get results(): Results {
    return mergeResults([{ files: [this.#builder.toFile()] }]);
  }

  /** Notes the cases that are to come, so that an interrupted run knows what it lacks. */
  addModule(module: TestModule): void {
    for (const [test, key] of keysOf(module)) {
      this.#keys.set(test, key);
      this.#addTest(test);
    }
  }

  /** Returns the case that a test is, if it is one. */
  addResult(test: TestCase): EvalCase | undefined {
    this.#logged.set(test, test.meta());
    return this.#addTest(test);
  }

  /** Takes in what no event has told, and gives Vitest's JSON the cases that were carried over. */
  catchUp(modules: readonly TestModule[]): void {
    for (const test of modules.flatMap((module) => [...module.children.allTests()])) {
      if (this.#logged.get(test) !== test.meta()) this.addResult(test);
      const carried = test.meta().eval?.omitted && this.#carried.get(this.#keyOf(test));
      if (carried) Object.assign(test.meta(), carried.test.meta);
    }
  }

  /** Ends the results. The files get their end only with the exit code. */
  close(stamp: RunStamp): void {
    this.#builder.end(stamp);
    this.flush();
  }

  writeEnd(line: EndLine): void {
    this.#write({ stamp: line.stamp, exitCode: line.exitCode });
    this.flush();
  }

  flush(): void {
    const lines = this.#unwritten;
    this.#unwritten = [];
    // In parts, since all the lines together may be more than a string can hold.
    for (let start = 0; start < lines.length; start += LINES_PER_WRITE) {
      const text = lines.slice(start, start + LINES_PER_WRITE).join("");
      for (const writer of this.#writers) writer.append(text);
    }
  }

  #keyOf(test: TestCase): string {
    if (!this.#keys.has(test))
      for (const [each, key] of keysOf(test.module)) this.#keys.set(each, key);
    return this.#keys.get(test) as string;
  }

  #addTest(test: TestCase): EvalCase | undefined {
    const { eval: stored, harness } = test.meta();
    if ((!stored && !harness) || isLeftOut(stored)) return undefined;
    const asJson = toVitestTest(test, this.#redactor);
    // What the 0.x package or a user's own code stores has not been redacted.
    if (stored?.version === undefined)
      asJson.meta = this.#redactor.value(toJsonObject(asJson.meta) ?? {});
    return this.#add({ key: this.#keyOf(test), path: test.module.moduleId, test: asJson });
  }

  #add(line: CaseLine): EvalCase | undefined {
    this.#write(line);
    return this.#builder.add(line);
  }

  #write(line: SavedLine): void {
    if (this.#writers.length === 0) return;
    // Results arrive in batches, and one write for a batch costs less than one for each.
    if (this.#unwritten.push(`${JSON.stringify(line)}\n`) === 1) setImmediate(() => this.flush());
  }
}
