import { globSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { REPOSITORY } from "../support/project.ts";

const PACKAGE = join(REPOSITORY, "packages/vitest-evals");

it("keeps at most twenty source files in a folder", () => {
  const sources = globSync("packages/*/src/**/*.{ts,tsx}", { cwd: REPOSITORY });
  const folders = Map.groupBy(
    sources.filter((file) => !file.includes(".test")),
    dirname,
  );

  expect(folders.size).toBeGreaterThan(20);
  expect([...folders].filter(([, files]) => files.length > 20).map(([name]) => name)).toEqual([]);
});

it("gives every folder its place in the linter's order of imports", () => {
  const config = readFileSync(join(PACKAGE, "biome.jsonc"), "utf8");
  const unplaced = readdirSync(join(PACKAGE, "src")).filter(
    (name) => !config.includes(`"src/${name}/**"`),
  );

  expect(unplaced).toEqual(["entries"]);
});
