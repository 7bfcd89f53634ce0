import { afterAll, beforeAll, vi } from "vitest";
import { workerConfig } from "../internals/worker.ts";

/** The most cases that run at once under `"auto"`. */
const MAX_CASES = 512;

const UNLIMITED = 1_000_000;
let usualLimit = 5;

/**
 * Call while collecting, around a suite. Vitest fixes its limit for the whole file when collection
 * ends, and reads it again for each group of tests; so it is lifted for the first and put back for
 * the second.
 */
export function liftFileLimit(): void {
  const current = workerConfig().maxConcurrency;
  if (current !== undefined && current !== UNLIMITED) usualLimit = current;
  vi.setConfig({ maxConcurrency: UNLIMITED });
  beforeAll(() => vi.setConfig({ maxConcurrency: usualLimit }));
}

/** Call inside a suite, to set Vitest's limit while the suite runs. */
export function limitSuite(concurrency: number | "auto"): void {
  beforeAll(() =>
    vi.setConfig({ maxConcurrency: concurrency === "auto" ? MAX_CASES : concurrency }),
  );
  afterAll(() => vi.setConfig({ maxConcurrency: usualLimit }));
}
