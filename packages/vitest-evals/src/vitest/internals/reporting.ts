import { resolve } from "node:path";
import type { TestCase, TestModule, TestSuite, Vitest } from "vitest/node";
import { summarizeError } from "../../base/errors/summarize-error.ts";

// What a reporter needs and Vitest's API for reporters leaves out.

/** Vitest's JSON reporter reads `meta` the moment the run ends, so one that adds to it goes first. */
export function reportFirst(vitest: Vitest, reporter: object): void {
  const inside = vitest as { reporters?: object[] };
  inside.reporters &&= [reporter, ...inside.reporters.filter((each) => each !== reporter)];
}

/** Changes the title that Vitest's JSON gives a test or suite. Its `name` is a copy of it. */
export function retitle(test: TestCase | TestSuite, title: string): void {
  (test as unknown as { task: { name: string } }).task.name = title;
}

/** Whether the command line chose among the files. */
export function hasFileFilter(vitest: Vitest): boolean {
  const { filenamePattern } = vitest as { filenamePattern?: string[] };
  const { cliExclude, cliOptions } = vitest.config as {
    cliExclude?: string[];
    cliOptions?: { lastFailed?: boolean };
  };
  return !!filenamePattern?.length || !!cliExclude?.length || !!cliOptions?.lastFailed;
}

/** Whether a file has a test or suite marked `only`. The mark is gone once it has been applied. */
export function hasOnly(module: TestModule): boolean {
  return (module as { task?: { containsOnly?: boolean } }).task?.containsOnly === true;
}

/** Has the default reporter print what `detectAsyncLeaks` found, and returns how many. */
export function printLeaks(reporter: object): number {
  return (reporter as { printLeaksSummary?(): number }).printLeaksSummary?.() ?? 0;
}

/** Vitest reports a line that starts no test as an error of the file, known only by its words. */
export function isLineFilterError(error: { message: string }): boolean {
  return /^No test found in .* in lines? \d/.test(error.message);
}

/** Vitest only logs what goes wrong after a run, such as a teardown or a coverage threshold. */
export function overhearErrors({ logger }: Vitest, listener: (text: string) => void): void {
  const log = logger.error.bind(logger);
  logger.error = (...parts: unknown[]) => {
    listener(parts.map((part) => summarizeError(part).message).join(": "));
    log(...parts);
  };
}

/** The file that Vitest's JSON reporter will write, if it is on and has one. */
export function jsonOutputOf({ config }: Vitest): string | undefined {
  const json = config.reporters.find((each) => Array.isArray(each) && each[0] === "json");
  if (!Array.isArray(json)) return undefined;
  const { outputFile } = config;
  const file =
    (json[1] as { outputFile?: string }).outputFile ??
    (typeof outputFile === "string" ? outputFile : outputFile?.json);
  return file && resolve(config.root, file);
}

/** Whether a logged error is that of a teardown. Vitest 5 fails the run for it, and 4 does not. */
export function isTeardownError(logged: string): boolean {
  return logged.startsWith("error during close");
}
