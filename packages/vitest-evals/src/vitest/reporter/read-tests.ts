import type { TestCase, TestModule, TestSuite } from "vitest/node";
import type { Redactor } from "../../redact/redact.ts";
import type { VitestTest } from "../../results/read/vitest-report.ts";
import { keyMaker } from "../../results/saved/lines.ts";

/** The titles of a test or suite and of those around it, outermost first. */
export function titlesOf(entity: TestCase | TestSuite | TestModule): string[] {
  return entity.type === "module" ? [] : [...titlesOf(entity.parent), entity.name];
}

/** A test as Vitest's JSON will have it, so that a saved run and that file give the same numbers. */
export function toVitestTest(test: TestCase, redactor: Redactor): VitestTest {
  const { state, errors } = test.result();
  const { eval: stored, harness } = test.meta();
  return {
    ancestorTitles: titlesOf(test.parent).map(redactor.name),
    title: redactor.text(test.name),
    status: state,
    duration: test.diagnostic()?.duration,
    failureMessages: errors?.map((error) => redactor.text(String(error.stack || error.message))),
    location: test.location,
    meta: { eval: stored, harness },
  };
}

/** Each test of a file with its key. */
export function keysOf(module: TestModule): Map<TestCase, string> {
  const keyOf = keyMaker(module.project.name, module.relativeModuleId);
  return new Map(Array.from(module.children.allTests(), (test) => [test, keyOf(titlesOf(test))]));
}
