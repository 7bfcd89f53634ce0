import type { TestModule, TestSuite } from "vitest/node";
import { formatDuration } from "../../base/text/format-numbers.ts";

const LONG_MS = 20_000;
const FEWEST_CASES = 4;
const SUGGESTED = 8;

/** What `concurrency` would do for the serial suite that waited longest, if that was most of a long run. */
export function concurrencyHint(
  modules: readonly TestModule[],
  elapsedMs: number,
): string | undefined {
  const waited = (suite: TestSuite): number => suite.meta().evalIdleMs ?? 0;
  const [suite] = modules
    .flatMap((module) => [...module.children.allSuites()])
    .sort((a, b) => waited(b) - waited(a));
  if (!suite || waited(suite) < Math.max(LONG_MS, elapsedMs / 2)) return undefined;
  const tests = [...suite.children.allTests()].filter((test) => test.result().state !== "skipped");
  if (tests.length < FEWEST_CASES || tests.some(({ options }) => options.concurrent))
    return undefined;
  const atOnce = Math.min(SUGGESTED, tests.length);
  return `"${suite.name}" spent ${formatDuration(waited(suite))} waiting, one case at a time. With concurrency: ${atOnce} that would be about ${formatDuration(waited(suite) / atOnce)}, and "auto" finds what the provider allows.`;
}
