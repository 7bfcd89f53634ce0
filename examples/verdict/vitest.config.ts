import { defineConfig } from "vitest/config";
import { evalsConfig } from "vitest-evals/config";

export default defineConfig({
  root: import.meta.dirname,
  test: evalsConfig({ globalSetup: "../scripted-model/global-setup.ts" }),
});
