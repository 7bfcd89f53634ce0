import type { TestCase, TestModule, TestSuite } from "vitest/node";
import type { RunStamp } from "../../results/format.ts";
import { caseOf, FileBuilder } from "../../results/read/file-builder.ts";
import { mergeResults } from "../../results/read/merge-results.ts";
import type { VitestTest } from "../../results/read/vitest-report.ts";
import { CaseGroups } from "../../results/summary/case-groups.ts";
import { type Summary, summarize, summarizeGrouped } from "../../results/summary/summarize.ts";
import type { EvalCase, Results } from "../../results/types.ts";
import { appended } from "../../session/appended.ts";

/** The tests of each file of a run. */
export type TestsByModule = readonly { module: TestModule; tests: readonly TestCase[] }[];

/** A run that has ended, with its numbers. */
export interface FinishedReport {
  results: Results;
  summary: Summary;
}

/** The titles of a test or suite and of those around it, outermost first. */
export function titlesOf(entity: TestCase | TestSuite | TestModule): string[] {
  return entity.type === "module" ? [] : appended(titlesOf(entity.parent), entity.name);
}

/** The runner's own record of a test, from which Vitest's JSON takes the title. */
export function taskOf(test: TestCase): { name: string } {
  return (test as unknown as { task: { name: string } }).task;
}

/** A test as Vitest's JSON will have it, so that the terminal and the file give the same numbers. */
export function toVitestTest(test: TestCase): VitestTest {
  const { state, errors } = test.result();
  const diagnostic = test.diagnostic();
  return {
    ancestorTitles: titlesOf(test.parent),
    title: taskOf(test).name,
    // A test that was never reached, as after a cancel, has no diagnostic.
    status: state === "pending" && !diagnostic ? "skipped" : state,
    duration: diagnostic?.duration,
    failureMessages: errors?.map((error) => error.stack || error.message),
    location: test.location,
    meta: test.meta() as VitestTest["meta"],
  };
}

/** Reads and counts the cases of a run as they end, so that little is left to do when it does. */
export class LiveReport {
  readonly #passed = new Map<TestCase, { meta: unknown; evalCase: EvalCase }>();
  readonly #groups = new CaseGroups();
  #counted = 0;

  /** The case that a test is, or nothing for an ordinary test. */
  read(test: TestCase, asJson: VitestTest): EvalCase | undefined {
    const evalCase = caseOf(asJson, test.module.moduleId);
    if (evalCase && asJson.status === "passed") {
      this.#passed.set(test, { meta: asJson.meta, evalCase });
      this.#groups.add(evalCase);
      this.#counted++;
    }
    return evalCase;
  }

  finish(testsByModule: TestsByModule, stamp: RunStamp): FinishedReport {
    const late: EvalCase[] = [];
    const builder = new FileBuilder("this run", (evalCase) => {
      late.push(evalCase);
      return evalCase;
    });
    let unchanged = 0;
    const add = (test: TestCase): void => {
      const read = this.#passed.get(test);
      // Each update from the worker brings a new `meta`, and a title may have been redacted since.
      if (read?.meta === test.meta() && taskOf(test).name === test.name) {
        builder.addPassed(read.evalCase);
        unchanged++;
      } else builder.addTest(toVitestTest(test));
    };
    const testResults = testsByModule.map(({ module, tests }) => {
      tests.forEach(add);
      const message = module.errors()[0]?.message;
      return { name: module.moduleId, status: module.state(), message, assertionResults: tests };
    });
    const results = mergeResults([{ files: [builder.finish({ testResults }, stamp)] }]);
    // A case cannot be taken out of a count, so one that has changed means counting afresh.
    if (unchanged !== this.#counted) return { results, summary: summarize(results) };
    for (const evalCase of late) this.#groups.add(evalCase);
    return { results, summary: summarizeGrouped(results, this.#groups) };
  }
}
