import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { renderMarkdown } from "vitest-evals/markdown";
import { compareResults, distributionsOf, readResults, summarize } from "vitest-evals/results";
import { createProject } from "../support/project.ts";

const sample = (path) => readFileSync(join(import.meta.dirname, "../formats", path), "utf8");
const WRONG = [undefined, null, true, -1, 0.5, 1e21, "", "text", [], [null], ["text"], {}, [{}]];

/** Every place in a value, as its container and its key. */
function placesIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

describe.each([
  ["Vitest's JSON", [sample("1/results.json")]],
  ["a saved run", sample("2/run.jsonl").trim().split("\n")],
])("%s", (_, lines) => {
  it("is read or refused by name, whichever of its values is wrong", async () => {
    const project = createProject({});
    const change = fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(...WRONG));

    await fc.assert(
      fc.asyncProperty(change, async ([at, wrong]) => {
        const values = lines.map((line) => JSON.parse(line));
        const places = values.flatMap(placesIn);
        const [container, key] = places[at % places.length];
        container[key] = wrong;
        project.write({ damaged: `${values.map((each) => JSON.stringify(each)).join("\n")}\n` });
        try {
          const results = await readResults(project.path("damaged"));
          distributionsOf(results);
          const comparison = compareResults(results, results);
          expect(renderMarkdown(results, summarize(results), { comparison })).toMatch(/^## /);
        } catch (error) {
          expect(error.name, `${key}: ${error.stack}`).toBe("ResultsFileError");
        }
      }),
      { seed: 21, numRuns: 1000 },
    );
  });

  it("is refused when it is nested 100,000 deep", async () => {
    const deep = `"meta":{"deep":${"[".repeat(100_000)}${"]".repeat(100_000)},`;
    const text = lines.join("\n").replace(/"meta":\s*\{(?=\s*")/, deep);

    await expect(readResults(createProject({ deep: text }).path("deep"))).rejects.toThrow(
      "nested deeper than the limit of 1000 levels",
    );
  });
});
