import type { RunnerTask, RunnerTestCase, RunnerTestFile, RunnerTestSuite } from "vitest";
import type { CaseId } from "../../harness/run-scope.ts";
import { redactorFor } from "../../redact/redact.ts";
import type { EvalMeta } from "../../results/format.ts";

const idsByFile = new WeakMap<RunnerTestFile, Map<RunnerTask, CaseId>>();

/** The titles of a suite and of those around it, outermost first. */
export function titlesOf(task: RunnerTestSuite | RunnerTestCase | undefined): string[] {
  return task && task !== task.file ? [...titlesOf(task.suite), task.name] : [];
}

/** What names a case. Vitest's own ids change whenever a test is added above. */
export function caseIdOf(test: RunnerTestCase): CaseId | undefined {
  const ids = idsByFile.get(test.file) ?? identifyAll(test.file);
  idsByFile.set(test.file, ids);
  return ids.get(test);
}

function identifyAll(file: RunnerTestFile): Map<RunnerTask, CaseId> {
  const ids = new Map<RunnerTask, CaseId>();
  const seen = new Map<string, number>();
  const visit = (task: RunnerTask): void => {
    if (task.type === "suite") {
      task.tasks.forEach(visit);
      return;
    }
    const titles = titlesOf(task);
    const key = JSON.stringify(titles);
    const duplicate = seen.get(key) ?? 0;
    seen.set(key, duplicate + 1);
    ids.set(task, { file: file.name, titles, ...(duplicate > 0 && { duplicate }) });
  };
  visit(file);
  return ids;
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
