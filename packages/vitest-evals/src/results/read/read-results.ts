import { FrameworkError, isFrameworkError } from "../../base/errors/framework-error.ts";
import { textChunks } from "../../base/text/decode-text.ts";
import { isSavedRun, readSavedRun } from "../saved/read-saved-run.ts";
import type { Results, ResultsFile } from "../types.ts";
import { Abridger } from "./abridge.ts";
import { FileBuilder } from "./file-builder.ts";
import { mergeResults } from "./merge-results.ts";
import { checkReport, checkTest, HOW_TO_WRITE } from "./parse-results.ts";
import { ReportSplitter } from "./report-splitter.ts";

/** Options of `readResults`. */
export interface ReadResultsOptions {
  /** When false, only the numbers and an excerpt of each failure are kept, so any size fits. */
  transcripts?: boolean;
  /** A field of the metadata that is kept without transcripts too, to slice by. */
  by?: string | undefined;
}

/** Reads and merges saved runs and Vitest's JSON. A file that is missing or broken rejects, by name. */
export async function readResults(
  paths: string | readonly string[],
  { transcripts = true, by }: ReadResultsOptions = {},
): Promise<Results> {
  const abridger = transcripts ? undefined : new Abridger(by);
  const keep = abridger?.abridge.bind(abridger);
  const files: ResultsFile[] = [];
  for (const path of [paths].flat()) {
    try {
      files.push(
        await (isSavedRun(path)
          ? readSavedRun(path, keep)
          : readReport(path, new FileBuilder(path, keep))),
      );
    } catch (error) {
      throw isFrameworkError(error)
        ? error
        : refusal(path, describe(error as NodeJS.ErrnoException));
    }
  }
  return mergeResults([{ files }]);
}

async function readReport(path: string, builder: FileBuilder): Promise<ResultsFile> {
  let count = 0;
  const splitter = new ReportSplitter((json) =>
    builder.addTest(checkTest(JSON.parse(json), path, `tests[${count++}]`)),
  );
  let isBlank = true;
  for await (const text of textChunks(path)) {
    if (isBlank && /^\s*[^\s{[]/.test(text)) throw refusal(path, "is not JSON");
    isBlank &&= !text.trim();
    splitter.write(text);
  }
  if (isBlank) throw refusal(path, "is empty");
  if (splitter.isOpen) throw refusal(path, "is cut short");
  const report = checkReport(JSON.parse(splitter.outline), path);
  const places = report.testResults.reduce((sum, file) => sum + file.assertionResults.length, 0);
  if (places !== count) throw refusal(path, "is not a Vitest JSON report: a test is not an object");
  return builder.finish(report);
}

function describe({ code, message, name }: NodeJS.ErrnoException): string {
  if (code === "ENOENT") return "does not exist";
  if (code === "ERR_ENCODING_INVALID_ENCODED_DATA") return "is not valid UTF-8 or UTF-16";
  return name === "SyntaxError" ? "is not valid JSON" : `cannot be read: ${message}`;
}

function refusal(path: string, problem: string): FrameworkError {
  return new FrameworkError("ResultsFileError", `${path} ${problem}`, { fix: HOW_TO_WRITE });
}
