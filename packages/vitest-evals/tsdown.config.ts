import { defineConfig } from "tsdown";

/** What both a test's worker and the reporter load. */
const CORE = [
  "session/*",
  "stats/*",
  "harness/*",
  "replay/settings",
  "judges/standard-schema",
  "results/(failures|gate|format|group-by)",
];
const REPORTING = ["results/(summarize|file-builder|merge-results)", "terminal/summary-lines"];

/** A chunk takes the files that these match, and whatever they import that no earlier chunk has. */
function sources(patterns: string[]): RegExp {
  const paths = patterns.map((each) => each.replace("/", "[\\\\/]").replace("*", "[^.]*"));
  return new RegExp(`src[\\\\/](?:${paths.join("|")})\\.ts$`);
}

export default defineConfig([
  {
    entry: {
      index: "src/entries/index.ts",
      adapter: "src/entries/adapter.ts",
      cli: "src/cli/main.ts",
      markdown: "src/entries/markdown.ts",
      config: "src/entries/config.ts",
      dataset: "src/entries/dataset.ts",
      harness: "src/entries/harness.ts",
      judges: "src/entries/judges.ts",
      replay: "src/entries/replay.ts",
      reporter: "src/entries/reporter.ts",
      results: "src/entries/results.ts",
    },
    target: "node20.19",
    fixedExtension: false,
    dts: true,
    outputOptions: {
      // V8 keeps the text of each file, at two bytes a letter if one is not ASCII. Editors take the
      // doc comments from the declarations.
      comments: { jsdoc: false },
      charset: "ascii",
      // Each file costs every test worker time to load, and all entries need most of these.
      codeSplitting: {
        groups: [
          { name: "core", test: sources(CORE) },
          { name: "reporting", test: sources(REPORTING) },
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
    deps: { onlyBundle: ["preact", "@tanstack/virtual-core"] },
    outputOptions: {
      postBanner:
        "/*! Includes Preact (© Jason Miller) and TanStack Virtual (© Tanner Linsley), both MIT. */",
    },
  },
]);
