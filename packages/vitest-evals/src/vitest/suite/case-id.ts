import type { RunnerTestCase, RunnerTestFile, RunnerTestSuite } from "vitest";
import { groupBy } from "../../base/collections/group-by.ts";
import type { CaseId } from "../../harness/run-scope.ts";
import { redactorFor } from "../../redact/redact.ts";
import type { EvalMeta } from "../../results/format.ts";
import { testsIn } from "./adopt-tests.ts";

type Identity = { id: CaseId; sharesTitle: boolean };

const byFile = new WeakMap<RunnerTestFile, Map<RunnerTestCase, Identity>>();

/** The titles of a suite and of those around it, outermost first. */
export function titlesOf(task: RunnerTestSuite | RunnerTestCase | undefined): string[] {
  return task && task !== task.file ? [...titlesOf(task.suite), task.name] : [];
}

/** What names a case. Vitest's own ids change whenever a test is added above. */
export function caseIdOf(test: RunnerTestCase): CaseId | undefined {
  return identityOf(test)?.id;
}

export function sharesTitle(test: RunnerTestCase): boolean {
  return identityOf(test)?.sharesTitle ?? false;
}

function identityOf(test: RunnerTestCase): Identity | undefined {
  const all = byFile.get(test.file) ?? identifyAll(test.file);
  byFile.set(test.file, all);
  return all.get(test);
}

function identifyAll(file: RunnerTestFile): Map<RunnerTestCase, Identity> {
  const all = new Map<RunnerTestCase, Identity>();
  for (const alike of groupBy(testsIn(file), (test) => JSON.stringify(titlesOf(test))).values()) {
    for (const [duplicate, test] of alike.entries()) {
      const id = { file: file.name, titles: titlesOf(test), ...(duplicate > 0 && { duplicate }) };
      all.set(test, { id, sharesTitle: alike.length > 1 });
    }
  }
  return all;
}

/** Where a suite is, as results give it. */
export function placeOf(
  file: RunnerTestFile,
  suite: string[],
): Pick<EvalMeta, "file" | "project" | "suite"> {
  return {
    file: file.name,
    project: file.projectName || undefined,
    suite: suite.map(redactorFor(process.env).text),
  };
}
