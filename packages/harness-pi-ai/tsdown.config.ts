import { defineConfig } from "tsdown";

export default defineConfig({
  entry: "src/index.ts",
  target: "node20.19",
  fixedExtension: false,
  dts: true,
});
