import type { ZodMiniType } from "zod/mini";
import { FrameworkError } from "../../base/errors/framework-error.ts";
import { childPath } from "../../base/json/json-path.ts";
import { RESULTS_VERSION } from "../format.ts";
import type { Results } from "../types.ts";
import { fromReport } from "./file-builder.ts";
import { isLegacyCase } from "./legacy.ts";
import { mergeResults } from "./merge-results.ts";
import { legacyMetaSchema, metaSchema, reportSchema, testSchema } from "./schema.ts";
import type { VitestReport, VitestTest } from "./vitest-report.ts";

export const HOW_TO_WRITE =
  "write it with vitest-evals run --output <file>, or with --reporter=vitest-evals/reporter --reporter=json --outputFile.json=<file>";

/** Deeper values would overflow the stack of whatever walks them. */
const MAX_DEPTH = 1000;

/** Reads Vitest's JSON report from its parsed value. `name` is for messages. */
export function parseResults(report: unknown, name = "the report"): Results {
  const checked = checkReport(report, name);
  let count = 0;
  for (const file of checked.testResults)
    for (const test of file.assertionResults) checkTest(test, name, `tests[${count++}]`);
  return mergeResults([{ files: [fromReport(checked, name)] }]);
}

export function checkReport(report: unknown, name: string): VitestReport {
  checkShape(reportSchema, report, name, "");
  return report as VitestReport;
}

/** `path` says where in the file the test is. */
export function checkTest(test: VitestTest, name: string, path: string): VitestTest {
  const version = test?.meta?.eval?.version;
  if (typeof version === "number" && version > RESULTS_VERSION) {
    throw new FrameworkError("ResultsFileError", `${name} has results of format ${version}`, {
      fix: `upgrade vitest-evals; this version reads up to format ${RESULTS_VERSION}`,
    });
  }
  checkShape(testSchema, test, name, path);
  if (version !== undefined) checkShape(metaSchema, test.meta, name, `${path}.meta`);
  else if (isLegacyCase(test)) checkShape(legacyMetaSchema, test.meta, name, `${path}.meta`);
  return test;
}

function isDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (levels === 0) return true;
  if (Array.isArray(value)) return value.some((item) => isDeeper(item, levels - 1));
  // With `Object.values`, this check is a seventh of the time that a large file takes to read.
  for (const key in value) if (isDeeper(value[key as keyof object], levels - 1)) return true;
  return false;
}

export function checkShape(schema: ZodMiniType, value: unknown, name: string, base: string): void {
  if (isDeeper(value, MAX_DEPTH)) {
    throw new FrameworkError(
      "ResultsFileError",
      `${name} is nested deeper than the limit of ${MAX_DEPTH} levels${base && ` at ${base}`}`,
      { fix: "flatten what the tests put into task.meta" },
    );
  }
  const issue = schema.safeParse(value).error?.issues[0];
  if (!issue) return;
  const path = issue.path.reduce(childPath, base) || "the top level";
  const problem =
    "expected" in issue ? `should be of type ${issue.expected}` : "has an invalid value";
  throw new FrameworkError(
    "ResultsFileError",
    `${name} is not a ${base.startsWith("line") ? "saved run" : "Vitest JSON report"}: ${path} ${problem}`,
    {
      fix: HOW_TO_WRITE,
    },
  );
}
