import type { TestCase, TestModule, TestSuite } from "vitest/node";
import type { Redactor } from "../../redact/redact.ts";
import type { RunStamp } from "../../results/format.ts";
import { fromReport } from "../../results/read/file-builder.ts";
import { mergeResults } from "../../results/read/merge-results.ts";
import type { VitestTest } from "../../results/read/vitest-report.ts";
import type { Results } from "../../results/types.ts";

/** The tests of each file of a run. */
export type TestsByModule = readonly { module: TestModule; tests: readonly TestCase[] }[];

/** The titles of a test or suite and of those around it, outermost first. */
export function titlesOf(entity: TestCase | TestSuite | TestModule): string[] {
  return entity.type === "module" ? [] : [...titlesOf(entity.parent), entity.name];
}

/** A test as Vitest's JSON will have it, so that the terminal and the file give the same numbers. */
export function toVitestTest(test: TestCase, redactor: Redactor): VitestTest {
  const { state, errors } = test.result();
  const diagnostic = test.diagnostic();
  return {
    ancestorTitles: titlesOf(test.parent),
    title: redactor.text(test.name),
    // A test that was never reached, as after a cancel, has no diagnostic.
    status: state === "pending" && !diagnostic ? "skipped" : state,
    duration: diagnostic?.duration,
    failureMessages: errors?.map((error) => error.stack || error.message),
    location: test.location,
    meta: test.meta() as VitestTest["meta"],
  };
}

/** The results of a run that has ended. */
export function resultsOf(
  testsByModule: TestsByModule,
  stamp: RunStamp,
  redactor: Redactor,
): Results {
  const testResults = testsByModule.map(({ module, tests }) => ({
    name: module.moduleId,
    status: module.state(),
    message: module.errors()[0]?.message,
    assertionResults: tests.map((test) => toVitestTest(test, redactor)),
  }));
  return mergeResults([{ files: [fromReport({ testResults }, "this run", stamp)] }]);
}
