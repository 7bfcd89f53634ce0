import { resolve } from "node:path";
import { defaultExclude, defineConfig } from "vitest/config";

const previous = (path: string): string =>
  resolve(import.meta.dirname, "e2e/previous/node_modules", path);

const WIRE = "packages/vitest-evals/src/entries/wire.ts";
const SIMULATIONS = "packages/*/src/**/*simulation.test.ts";

/** These take minutes, and need the public data sets or a whole install from the registry. */
const SLOW = ["e2e/corpus/*.test.ts", "e2e/package/install.test.ts"];
const E2E = {
  globalSetup: "e2e/support/global-setup.ts",
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    // Most tests wait on a child process, so every core can have a worker.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["packages/*/src/**/*.test.ts"],
          exclude: [SIMULATIONS],
          setupFiles: WIRE,
          unstubEnvs: true,
        },
      },
      { test: { name: "simulation", include: [SIMULATIONS], setupFiles: WIRE } },
      {
        resolve: {
          alias: [
            { find: /^ai$/, replacement: previous("ai/dist/index.mjs") },
            { find: /^ai\/test$/, replacement: previous("ai/dist/test/index.mjs") },
          ],
        },
        test: {
          name: "ai 6",
          include: ["packages/harness-ai-sdk/src/**/*.test.ts"],
          unstubEnvs: true,
        },
      },
      {
        test: {
          name: "e2e",
          include: ["e2e/**/*.test.ts"],
          exclude: [...SLOW, ...defaultExclude],
          ...E2E,
        },
      },
      { test: { name: "slow", include: SLOW, ...E2E } },
    ],
  },
});
