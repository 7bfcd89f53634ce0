import { redactorFor } from "../session/redact.ts";
import { parseStack } from "./failures.ts";
import type { EvalMeta, OutsideFailure, RunStamp } from "./format.ts";
import { isLegacyCase, migrateLegacyMeta } from "./legacy.ts";
import { toCase } from "./to-case.ts";
import type { EvalCase, ResultsFile } from "./types.ts";
import { stacksOf, type VitestFile, type VitestReport, type VitestTest } from "./vitest-report.ts";

/** The case that a test of Vitest's report is, or nothing for an ordinary test. */
export function caseOf(test: VitestTest, path: string): EvalCase | undefined {
  if (isLegacyCase(test)) return toCase(test, migrateLegacyMeta(test, path), path);
  if (test.meta?.eval?.version === undefined) return undefined;
  return toCase(test, { eval: test.meta.eval as EvalMeta, harness: test.meta.harness }, path);
}

/**
 * Sorts a report into cases and failures outside evals. The reporter passes its stamp as `known`,
 * because a run without a single test has nowhere to carry it.
 */
export function fromReport(report: VitestReport, name: string, known?: RunStamp): ResultsFile {
  const tests = report.testResults.flatMap((file) => file.assertionResults);
  const stamp = known ?? tests.find((test) => test.meta?.evalRun)?.meta?.evalRun;
  const cases: EvalCase[] = [];
  const failures: OutsideFailure[] = [...(stamp?.failures ?? [])];
  for (const file of report.testResults) {
    const found: OutsideFailure[] = [];
    for (const test of file.assertionResults) {
      const evalCase = caseOf(test, file.name);
      if (evalCase) cases.push(evalCase);
      if (evalCase?.outcome === "passed" && test.status === "failed") {
        found.push(...testFailures("hook", test, file.name));
      } else if (!evalCase && test.status === "failed" && !stamp) {
        found.push(...testFailures("test", test, file.name));
      }
    }
    if (!stamp) found.push(...fileFailures(file));
    for (const failure of found) failures.push(finish(failure, file.name, stamp));
  }

  const nothingFailed = cases.every(({ outcome }) => outcome === "passed" || outcome === "skipped");
  if (report.success === false && tests.length > 0 && failures.length === 0 && nothingFailed) {
    failures.push({ kind: "run", message: "Vitest reported the run as failed; see its log." });
  }
  const isOurs = tests.some((test) => test.meta?.eval?.version !== undefined);
  const files = report.testResults.map((file) => `${file.name}:${file.assertionResults.length}`);
  return {
    name,
    id: [report.startTime ?? name, JSON.stringify(stamp?.shards), ...files].join("\n"),
    stamp,
    cases,
    failures,
    warnings: isOurs && !stamp ? [unstampedWarning(name)] : [],
  };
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

function fileFailures(file: VitestFile): OutsideFailure[] {
  const tests = file.assertionResults;
  if (file.message) return [{ kind: tests.length === 0 ? "file" : "hook", message: file.message }];
  if (file.status !== "failed" || tests.some((test) => test.status === "failed")) return [];
  return [{ kind: "hook", message: "The file failed outside its tests; see Vitest's log." }];
}

/** Adds the file, and redacts: these messages come from Vitest, not through a case. */
function finish(
  failure: OutsideFailure,
  path: string,
  stamp: RunStamp | undefined,
): OutsideFailure {
  const prefix = `${stamp?.root}/`;
  const file = stamp && path.startsWith(prefix) ? path.slice(prefix.length) : path;
  return { ...failure, file, message: redactorFor(process.env).text(failure.message) };
}
