import { defineConfig } from "tsdown";

export default defineConfig([
  {
    entry: ["src/entries/*.ts", "!src/entries/wire.ts"],
    target: "node20.19",
    fixedExtension: false,
    dts: true,
    // Each file costs every test worker time to load, and all entries need most of these folders.
    outputOptions: {
      codeSplitting: {
        groups: [
          {
            name: "core",
            test: /src[\\/](?:base|stats|session|redact|harness)[\\/](?!.*\.d\.ts$)/,
          },
        ],
      },
    },
  },
  {
    // The page of the web report, which `vitest-evals report` puts into each file.
    entry: "../report-ui/src/main.tsx",
    tsconfig: "../report-ui/tsconfig.json",
    outDir: "dist/report-ui",
    copy: "../report-ui/src/styles/*.css",
    platform: "browser",
    format: "iife",
    target: "es2023",
    minify: true,
    dts: false,
    env: { NODE_ENV: "production" },
    deps: { onlyBundle: ["preact", "@tanstack/virtual-core", "marked"] },
    outputOptions: {
      postBanner:
        "/*! Includes Preact (© Jason Miller), TanStack Virtual (© Tanner Linsley) and Marked (© MarkedJS, Christopher Jeffrey), all MIT. */",
    },
  },
]);
