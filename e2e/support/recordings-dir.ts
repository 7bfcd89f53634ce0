import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, vi } from "vitest";

/** Gives each test an empty recordings directory. Returns a function that gives its path. */
export function useRecordingsDir() {
  let dir;
  beforeEach(() => {
    dir = mkdtempSync(join(tmpdir(), "recordings-"));
    vi.stubEnv("VITEST_EVALS_REPLAY_DIR", dir);
    return () => {
      vi.unstubAllEnvs();
      rmSync(dir, { recursive: true });
    };
  });
  return () => dir;
}

export function setMode(mode) {
  vi.stubEnv("VITEST_EVALS_REPLAY_MODE", mode);
}
