// What a worker knows, read from Vitest's globals. Its public API offers none of it to code that
// runs in a test, and importing Vitest here would make every entry need it.

import { sep } from "node:path";
import type { TestOptions } from "vitest";
import type { EqualityTester } from "../../base/settings/host.ts";

interface Worker {
  config?: {
    root?: string;
    testTimeout?: number;
    maxConcurrency?: number;
    repeats?: number;
    tags?: (TestOptions & { name: string; priority?: number })[];
  };
  filepath?: string;
  rpc?: { ensureModuleGraphEntry?(id: string, importer: string): Promise<void> };
}

const MATCHERS = Symbol.for("$$jest-matchers-object");

const globals = globalThis as {
  __vitest_worker__?: Worker;
  [MATCHERS]?: { customEqualityTesters?: EqualityTester[] };
};

/** The config of the project that this worker runs; empty outside Vitest. */
export function workerConfig(): NonNullable<Worker["config"]> {
  return globals.__vitest_worker__?.config ?? {};
}

/** The testers of `expect.addEqualityTesters`. */
export function equalityTesters(): EqualityTester[] {
  return globals[MATCHERS]?.customEqualityTesters ?? [];
}

/** Enters a file in the module graph as an import of the running test file, for watch mode. */
export async function watchFile(path: string): Promise<void> {
  const worker = globals.__vitest_worker__;
  if (!worker?.filepath) return;
  try {
    await worker.rpc?.ensureModuleGraphEntry?.(path.replaceAll(sep, "/"), worker.filepath);
  } catch {
    // A Vitest without this call can still run the suite.
  }
}
