import { sep } from "node:path";

interface Worker {
  filepath?: string;
  rpc?: { ensureModuleGraphEntry?(id: string, importer: string): Promise<void> };
}

/**
 * Enters a file in Vitest's module graph as an import of the running test file, which makes watch
 * mode re-run that test file when it changes. Vitest has no public way to do this from a worker.
 */
export async function watchFile(path: string): Promise<void> {
  const worker = (globalThis as { __vitest_worker__?: Worker }).__vitest_worker__;
  if (!worker?.filepath) return;
  try {
    await worker.rpc?.ensureModuleGraphEntry?.(path.replaceAll(sep, "/"), worker.filepath);
  } catch {
    // A Vitest without this call can still run the suite.
  }
}
