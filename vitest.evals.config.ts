import { defineConfig } from "vitest/config";
import { evalsConfig } from "vitest-evals/config";

export default defineConfig({
  test: evalsConfig({
    include: ["examples/*/evals/**/*.eval.ts"],
    globalSetup: "examples/scripted-model/global-setup.ts",
  }),
});
