import type { TestCase, TestModule, TestSuite } from "vitest/node";
import type { VitestReport, VitestTest } from "../results/vitest-report.ts";

/** The titles of a test or suite and of those around it, outermost first. */
export function titlesOf(entity: TestCase | TestSuite | TestModule): string[] {
  return entity.type === "module" ? [] : [...titlesOf(entity.parent), entity.name];
}

/** A test as Vitest's JSON will have it, so that the terminal and the file give the same numbers. */
export function toVitestTest(test: TestCase): VitestTest {
  const { state, errors } = test.result();
  return {
    ancestorTitles: titlesOf(test.parent),
    // The task's name, which is the one that gets redacted.
    title: (test as unknown as { task: { name: string } }).task.name,
    // A test that was never reached, as after a cancel, has no diagnostic.
    status: state === "pending" && !test.diagnostic() ? "skipped" : state,
    duration: test.diagnostic()?.duration,
    failureMessages: errors?.map((error) => error.stack || error.message),
    location: test.location,
    meta: test.meta() as VitestTest["meta"],
  };
}

export function toVitestReport(modules: readonly TestModule[]): VitestReport {
  return {
    testResults: modules.map((module) => ({
      name: module.moduleId,
      status: module.state(),
      message: module.errors()[0]?.message,
      assertionResults: Array.from(module.children.allTests(), toVitestTest),
    })),
  };
}
