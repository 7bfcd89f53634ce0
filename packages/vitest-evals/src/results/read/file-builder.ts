import { redactorFor } from "../../redact/redact.ts";
import { parseStack } from "../failures.ts";
import type { EvalMeta, OutsideFailure, RunStamp } from "../format.ts";
import type { EvalCase, ResultsFile } from "../types.ts";
import { idOfRun, warningsOf } from "./from-stamp.ts";
import { isLegacyCase, migrateLegacyMeta } from "./legacy.ts";
import { toCase } from "./to-case.ts";
import { stacksOf, type VitestFile, type VitestReport, type VitestTest } from "./vitest-report.ts";

/** The case that a test of Vitest's report is, or nothing for an ordinary test. */
export function caseOf(test: VitestTest, path: string): EvalCase | undefined {
  if (isLegacyCase(test)) return toCase(test, migrateLegacyMeta(test, path), path);
  if (test.meta?.eval?.version === undefined || isLeftOut(test.meta.eval)) return undefined;
  return toCase(test, { eval: test.meta.eval as EvalMeta, harness: test.meta.harness }, path);
}

/** Whether a case was another shard's, or was not asked for. */
export function isLeftOut(stored: Partial<EvalMeta> | undefined): boolean {
  return stored?.inShard === false || stored?.omitted === true;
}

/** What is kept of a test until the path of its file, which comes after it, is known. */
type Entry = { failed: boolean; evalCase?: EvalCase; test?: VitestTest };

/** A report whose tests have been added, so that only their number matters. */
type ReportOutline = Omit<VitestReport, "testResults"> & { testResults: FileOutline[] };
type FileOutline = Omit<VitestFile, "assertionResults"> & { assertionResults: readonly unknown[] };

/** Sorts the tests of one report, as they come, into cases and failures outside evals. */
export class FileBuilder {
  readonly #name: string;
  readonly #keep: (evalCase: EvalCase) => EvalCase;
  readonly #entries: Entry[] = [];
  #stamp: RunStamp | undefined;
  #isOurs = false;

  constructor(name: string, keep: (evalCase: EvalCase) => EvalCase = (evalCase) => evalCase) {
    this.#name = name;
    this.#keep = keep;
  }

  addTest(test: VitestTest): void {
    const stored = test.meta?.eval;
    this.#stamp ??= test.meta?.evalRun;
    this.#isOurs ||= stored?.version !== undefined;
    const failed = test.status === "failed";
    // Otherwise the lines of its errors must be read from stack traces, which takes the path.
    const explainsItself = stored?.outcome !== "passed" && !!stored?.trials?.length;
    if (failed && !explainsItself) {
      this.#entries.push({ failed, test });
    } else {
      const evalCase = caseOf(test, "");
      this.#entries.push({ failed, evalCase: evalCase && this.#keep(evalCase) });
    }
  }

  finish(report: ReportOutline): ResultsFile {
    const stamp = this.#stamp;
    const cases: EvalCase[] = [];
    const failures: OutsideFailure[] = [...(stamp?.failures ?? [])];
    let next = 0;
    for (const file of report.testResults) {
      const entries = this.#entries.slice(next, next + file.assertionResults.length);
      next += entries.length;
      const found: OutsideFailure[] = [];
      for (const { test, evalCase } of entries) {
        if (test) found.push(...this.#placeFailed(test, file.name, cases, stamp));
        if (!evalCase) continue;
        evalCase.path = file.name;
        evalCase.file ||= file.name;
        cases.push(evalCase);
      }
      const isExplained = entries.some(
        ({ failed, evalCase }) => failed || (evalCase?.gate && evalCase.outcome !== "passed"),
      );
      if (!stamp) found.push(...fileFailures(file, isExplained));
      for (const failure of found) failures.push(withFile(failure, file.name, stamp));
    }

    const nothingFailed = cases.every(
      ({ outcome, gate }) => !gate && (outcome === "passed" || outcome === "skipped"),
    );
    if (report.success === false && next > 0 && failures.length === 0 && nothingFailed) {
      failures.push({ kind: "run", message: "Vitest reported the run as failed; see its log." });
    }
    const files = report.testResults.map((file) => `${file.name}:${file.assertionResults.length}`);
    return {
      name: this.#name,
      id:
        idOfRun(stamp) ??
        [
          report.startTime ?? this.#name,
          JSON.stringify([stamp?.shards, stamp?.caseShards]),
          ...files,
        ].join("\n"),
      startTime: stamp?.startTime ?? report.startTime,
      failedEmpty: (report.success === false && next === 0 && failures.length === 0) || undefined,
      stamp,
      cases,
      failures,
      warnings: this.#isOurs && !stamp ? [unstampedWarning(this.#name)] : warningsOf(stamp),
    };
  }

  /** Adds a failed test to `cases` if it is one, and returns its failures outside evals. */
  #placeFailed(
    test: VitestTest,
    path: string,
    cases: EvalCase[],
    stamp: RunStamp | undefined,
  ): OutsideFailure[] {
    const late = caseOf(test, path);
    if (!late) return stamp ? [] : testFailures("test", test, path);
    cases.push(this.#keep(late));
    // A stamp of 1.0, which has no id, does not list the hooks that failed around a case.
    return late.outcome === "passed" && !stamp?.id ? testFailures("hook", test, path) : [];
  }
}

function unstampedWarning(name: string): string {
  return `${name} was written without vitest-evals/reporter, so unhandled errors and the errors of hooks are missing from it. Add --reporter=vitest-evals/reporter.`;
}

function testFailures(kind: "hook" | "test", test: VitestTest, path: string): OutsideFailure[] {
  return stacksOf(test).map((stack) => {
    const { line = test.location?.line, ...error } = parseStack(stack, path);
    return { kind, titles: [...test.ancestorTitles, test.title], ...error, line };
  });
}

function fileFailures(file: FileOutline, isExplained: boolean): OutsideFailure[] {
  if (file.message)
    return [{ kind: file.assertionResults.length === 0 ? "file" : "hook", message: file.message }];
  if (file.status !== "failed" || isExplained) return [];
  return [{ kind: "hook", message: "The file failed outside its tests; see Vitest's log." }];
}

/** Adds the file, and redacts: these messages come from Vitest, not through a case. */
function withFile(
  failure: OutsideFailure,
  path: string,
  stamp: RunStamp | undefined,
): OutsideFailure {
  const prefix = `${stamp?.root}/`;
  const file = stamp && path.startsWith(prefix) ? path.slice(prefix.length) : path;
  return { ...failure, file, message: redactorFor(process.env).text(failure.message) };
}

/** Sorts a report that is in memory. */
export function fromReport(report: VitestReport, name: string): ResultsFile {
  const builder = new FileBuilder(name);
  for (const file of report.testResults)
    for (const test of file.assertionResults) builder.addTest(test);
  return builder.finish(report);
}
