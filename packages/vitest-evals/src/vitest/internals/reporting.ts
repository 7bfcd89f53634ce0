import type { TestCase, TestModule, Vitest } from "vitest/node";

// What a reporter needs and Vitest's API for reporters leaves out.

/** Vitest's JSON reporter reads `meta` the moment the run ends, so one that adds to it goes first. */
export function reportFirst(vitest: Vitest, reporter: object): void {
  const inside = vitest as { reporters?: object[] };
  inside.reporters &&= [reporter, ...inside.reporters.filter((each) => each !== reporter)];
}

/** Changes the title that Vitest's JSON gives a test. `TestCase.name` is a copy of it. */
export function retitle(test: TestCase, title: string): void {
  (test as unknown as { task: { name: string } }).task.name = title;
}

/** Whether the command line named files to run or to leave out. */
export function hasFileFilter(vitest: Vitest): boolean {
  const { filenamePattern } = vitest as { filenamePattern?: string[] };
  const { cliExclude } = vitest.config as { cliExclude?: string[] };
  return !!filenamePattern?.length || !!cliExclude?.length;
}

/** Whether a file has a test or suite marked `only`. The mark is gone once it has been applied. */
export function hasOnly(module: TestModule): boolean {
  return (module as { task?: { containsOnly?: boolean } }).task?.containsOnly === true;
}

/** Has the default reporter print what `detectAsyncLeaks` found, and returns how many. */
export function printLeaks(reporter: object): number {
  return (reporter as { printLeaksSummary?(): number }).printLeaksSummary?.() ?? 0;
}
