import type { ZodMiniType } from "zod/mini";
import { FrameworkError } from "../session/framework-error.ts";
import { childPath } from "../session/json-path.ts";
import { RESULTS_VERSION } from "./format.ts";
import { fromReport } from "./from-report.ts";
import { isLegacyCase } from "./legacy.ts";
import { mergeResults } from "./merge-results.ts";
import { legacyMetaSchema, metaSchema, reportSchema, testSchema } from "./schema.ts";
import type { Results } from "./types.ts";
import type { VitestReport, VitestTest } from "./vitest-report.ts";

export const HOW_TO_WRITE =
  "write it with --reporter=vitest-evals/reporter --reporter=json --outputFile.json=<file>";

/** Reads Vitest's JSON report from its parsed value. `name` is for messages. */
export function parseResults(report: unknown, name = "the report"): Results {
  check(reportSchema, report, name, "");
  for (const [fileIndex, file] of (report as VitestReport).testResults.entries()) {
    for (const [index, test] of file.assertionResults.entries()) {
      checkTest(test, name, `testResults[${fileIndex}].assertionResults[${index}]`);
    }
  }
  return mergeResults([{ files: [fromReport(report as VitestReport, name)] }]);
}

function checkTest(test: VitestTest, name: string, path: string): void {
  const version = test?.meta?.eval?.version;
  if (typeof version === "number" && version > RESULTS_VERSION) {
    throw new FrameworkError("ResultsFileError", `${name} has results of format ${version}`, {
      fix: `upgrade vitest-evals; this version reads up to format ${RESULTS_VERSION}`,
    });
  }
  check(testSchema, test, name, path);
  if (version !== undefined) check(metaSchema, test.meta, name, `${path}.meta`);
  else if (isLegacyCase(test)) check(legacyMetaSchema, test.meta, name, `${path}.meta`);
}

function check(schema: ZodMiniType, value: unknown, name: string, base: string): void {
  const issue = schema.safeParse(value).error?.issues[0];
  if (!issue) return;
  const path = issue.path.reduce(childPath, base) || "the top level";
  const problem =
    "expected" in issue ? `should be of type ${issue.expected}` : "has an invalid value";
  throw new FrameworkError(
    "ResultsFileError",
    `${name} is not a Vitest JSON report: ${path} ${problem}`,
    {
      fix: HOW_TO_WRITE,
    },
  );
}
