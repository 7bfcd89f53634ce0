import { defineConfig } from "tsdown";

// A runner installs nothing, so everything goes into one file.
export default defineConfig({
  entry: "src/main.ts",
  target: "node24",
  dts: false,
  deps: { onlyBundle: false },
  outputOptions: { codeSplitting: false },
});
