import { relative } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { SerializedError, TestError } from "vitest";
import type { TestModule, TestRunEndReason, Vitest } from "vitest/node";
import { describeWithCauses } from "../../base/errors/summarize-error.ts";
import { definedFields } from "../../base/json/records.ts";
import type { Redactor } from "../../redact/redact.ts";
import { redactError } from "../../redact/redact-error.ts";
import { appFrames, lineInStack } from "../../results/failures.ts";
import type { EvalMeta, OutsideFailure } from "../../results/format.ts";
import { caseOf } from "../../results/read/file-builder.ts";
import { isLineFilterError } from "../internals/reporting.ts";
import { titlesOf, toVitestTest } from "./read-tests.ts";

/** A run that has ended, as Vitest hands it to reporters. */
export interface EndedRun {
  modules: readonly TestModule[];
  unhandledErrors: readonly SerializedError[];
  reason: TestRunEndReason;
}

type Found = [kind: OutsideFailure["kind"], error: TestError, path?: string, titles?: string[]];

/** All that went wrong in a run and is no case's own failure. */
export function outsideFailures(
  { config }: Vitest,
  run: EndedRun,
  redactor: Redactor,
): OutsideFailure[] {
  const found: Found[] = [
    ...run.modules.flatMap((module) => errorsOfModule(module, redactor)),
    ...run.unhandledErrors.map(
      (error): Found => ["unhandled", error, error.VITEST_TEST_PATH as string | undefined],
    ),
  ];
  const failures = found.map((each) => describe(each, config.root, redactor));

  const isSplit = (module: TestModule): boolean =>
    [...module.children.allTests()].some((test) => test.meta().eval?.inShard !== undefined);
  if (config.mergeReports && run.modules.some(isSplit)) {
    failures.push({
      kind: "run",
      message:
        "--merge-reports keeps only one shard of each file, so it loses cases that VITEST_EVALS_SHARD split. Set VITEST_EVALS_OUTPUT in each shard, and give all those files to `vitest-evals summary` or the action.",
    });
  }
  if (run.reason === "interrupted") {
    failures.push({
      kind: "run",
      message:
        "The run was stopped early, so some cases did not run. To finish it: vitest-evals run --resume",
    });
  }
  return failures;
}

function errorsOfModule(module: TestModule, redactor: Redactor): Found[] {
  const path = module.moduleId;
  const ownKind = module.children.size === 0 ? "file" : "hook";
  const found = module
    .errors()
    .map((error): Found => [isLineFilterError(error) ? "filter" : ownKind, error, path]);
  for (const suite of module.children.allSuites()) {
    // The summary works out the verdict of a gate for itself.
    for (const error of suite.errors().filter(({ name }) => name !== "GateError"))
      found.push(["hook", error, path, titlesOf(suite)]);
  }
  for (const test of module.children.allTests("failed")) {
    const { errors = [] } = test.result();
    const stored = test.meta().eval;
    if (stored?.version === undefined && caseOf(toVitestTest(test, redactor), path)) continue;
    const kind = stored?.trials ? "hook" : "test";
    for (const error of errors.filter((each) => !isStored(each, stored)))
      found.push([kind, error, path, titlesOf(test)]);
  }
  return found;
}

/** Whether a case has an error among its own failures. A stored message may be cut. */
function isStored(error: TestError, stored: EvalMeta | undefined): boolean {
  // What has no message is stored as its JSON, to which Vitest has added fields since.
  const opening = typeof error.message === "string" ? describeWithCauses(error).slice(0, 80) : "";
  return !!stored?.trials?.some(({ failures }) =>
    failures?.some(({ message }) => message.startsWith(opening)),
  );
}

const FILTER_FIX =
  "\nA failure is shown at the line that failed. Give the line on which its test starts, or use vitest-evals run --failed.";

function describe(
  [kind, error, path, titles]: Found,
  root: string,
  redactor: Redactor,
): OutsideFailure {
  redactError(error, redactor);
  return definedFields({
    kind,
    file: path && relative(root, path).replaceAll("\\", "/"),
    titles: titles?.map(redactor.text),
    name: error.name,
    message:
      stripVTControlCharacters(describeWithCauses(error)) + (kind === "filter" ? FILTER_FIX : ""),
    diff: error.diff && stripVTControlCharacters(error.diff),
    line:
      error.stacks?.find(({ file }) => file === path)?.line ??
      (path ? lineInStack(error.stack, path) : undefined),
    frames: appFrames(error.stack, root, path),
  });
}
