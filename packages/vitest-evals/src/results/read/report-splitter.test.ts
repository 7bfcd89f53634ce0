import * as fc from "fast-check";
import { expect, it } from "vitest";
import { ReportSplitter } from "./report-splitter.ts";

const awkward = fc.string({ unit: fc.constantFrom("\\", '"', "{", "}", "[", "]", "a", "é") });
const tests = fc.array(fc.record({ title: awkward, meta: fc.jsonValue({ maxDepth: 3 }) }), {
  maxLength: 3,
});

it("finds every test, wherever the chunks end", async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.record({ assertionResults: tests, name: awkward }), { maxLength: 3 }),
      fc.integer({ min: 1, max: 9 }),
      (testResults, size) => {
        const report = { snapshot: { files: [{ keys: [{}] }] }, testResults };
        const text = JSON.stringify(report, null, size % 2);
        const found = [];
        const splitter = new ReportSplitter((json) => found.push(JSON.parse(json)));
        for (let start = 0; start < text.length; start += size)
          splitter.write(text.slice(start, start + size));

        const outline = JSON.parse(splitter.outline);
        for (const file of outline.testResults)
          file.assertionResults = found.splice(0, file.assertionResults.length);
        expect(JSON.stringify(outline)).toBe(JSON.stringify(report));
        expect([found, splitter.isOpen]).toEqual([[], false]);
      },
    ),
    { seed: 8, numRuns: 300 },
  );
});
