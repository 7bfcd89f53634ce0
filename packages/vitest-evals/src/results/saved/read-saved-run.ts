import { FrameworkError } from "../../base/errors/framework-error.ts";
import { isRecord } from "../../base/json/records.ts";
import { peekText, textChunks } from "../../base/text/decode-text.ts";
import { checkShape, checkTest } from "../read/parse-results.ts";
import { caseLineSchema, stampSchema } from "../read/schema.ts";
import type { VitestTest } from "../read/vitest-report.ts";
import type { EvalCase, ResultsFile } from "../types.ts";
import type { CaseLine, SavedLine } from "./lines.ts";
import { SAVED_RUN_OPENING, SAVED_RUN_VERSION } from "./lines.ts";
import { RunBuilder } from "./run-builder.ts";

/** Whether a file begins like a saved run. */
export function isSavedRun(path: string): boolean {
  return SAVED_RUN_OPENING.test(peekText(path));
}

/** Reads a saved run line by line, so that it may be larger than a string can be. */
export async function readSavedRun(
  path: string,
  keep?: (evalCase: EvalCase) => EvalCase,
): Promise<ResultsFile> {
  let builder: RunBuilder | undefined;
  for await (const line of savedLines(path)) {
    if ("vitestEvalsRun" in line) {
      if (builder) throw damaged(path, "holds more than one run");
      builder = new RunBuilder(path, line.stamp, keep);
    } else if ("key" in line) builder?.add(line);
    else builder?.end(line.stamp);
  }
  if (!builder) throw damaged(path, "is cut short");
  return builder.toFile();
}

/** The last line of each case whose key starts with a prefix. */
export async function readCaseLines(path: string, prefix = ""): Promise<Map<string, CaseLine>> {
  const lines = new Map<string, CaseLine>();
  for await (const line of savedLines(path, `{"key":"${prefix}`)) {
    if ("key" in line) lines.set(line.key, line);
  }
  return lines;
}

/** The checked lines that begin with `opening`. */
async function* savedLines(path: string, opening = ""): AsyncGenerator<SavedLine> {
  let number = 0;
  for await (const { text, isWhole } of textLines(path)) {
    number++;
    if (!text.startsWith(opening) || !text.trim()) continue;
    let line: unknown;
    try {
      line = JSON.parse(text);
    } catch {
      // A run that is killed may leave half a line at its end.
      if (!isWhole) return;
    }
    yield checked(line, path, number);
  }
}

function checked(line: unknown, path: string, number: number): SavedLine {
  const where = `line ${number}`;
  if (!isRecord(line)) throw damaged(path, `is not valid JSON at ${where}`);
  if (Number(line.vitestEvalsRun) > SAVED_RUN_VERSION) {
    throw new FrameworkError(
      "ResultsFileError",
      `${path} is a saved run of format ${line.vitestEvalsRun}`,
      {
        fix: `upgrade vitest-evals; this version reads up to format ${SAVED_RUN_VERSION}`,
      },
    );
  }
  if ("key" in line) {
    checkShape(caseLineSchema, line, path, where);
    checkTest(line.test as VitestTest, path, `${where}: test`);
  } else if ("vitestEvalsRun" in line || "exitCode" in line) {
    checkShape(stampSchema, line.stamp, path, `${where}: stamp`);
  } else {
    throw damaged(path, `has neither a start, a case nor an end at ${where}`);
  }
  return line as unknown as SavedLine;
}

async function* textLines(path: string): AsyncGenerator<{ text: string; isWhole: boolean }> {
  let start = "";
  for await (const chunk of textChunks(path)) {
    const parts = chunk.split("\n");
    const rest = parts.pop() ?? "";
    for (const part of parts) {
      yield { text: start + part, isWhole: true };
      start = "";
    }
    start += rest;
  }
  yield { text: start, isWhole: false };
}

function damaged(path: string, problem: string): FrameworkError {
  return new FrameworkError("ResultsFileError", `${path} ${problem}`, {
    fix: "restore the file as the reporter wrote it, or run the evals again",
  });
}
