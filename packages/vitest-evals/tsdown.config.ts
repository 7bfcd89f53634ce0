import { defineConfig } from "tsdown";

export default defineConfig({
  entry: {
    index: "src/index.ts",
    adapter: "src/adapter/index.ts",
    cli: "src/cli/main.ts",
    markdown: "src/markdown/index.ts",
    config: "src/config/index.ts",
    dataset: "src/dataset/index.ts",
    harness: "src/harness/index.ts",
    judges: "src/judges/index.ts",
    replay: "src/replay/index.ts",
    reporter: "src/reporter/index.ts",
    results: "src/results/index.ts",
  },
  target: "node20.19",
  fixedExtension: false,
  dts: true,
});
