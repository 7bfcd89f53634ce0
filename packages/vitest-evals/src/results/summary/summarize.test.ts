import * as fc from "fast-check";
import { expect, it } from "vitest";
import { summarize } from "./summarize.ts";

const summaryOf = (cases) => summarize({ files: [], cases, failures: [], warnings: [] });

const anyCase = fc.record({
  suite: fc.constantFrom(["refunds"], ["orders"]),
  // Two suites of one name can give two variants the same index.
  variant: fc.constantFrom(
    {},
    { variant: "small", variantIndex: 0 },
    { variant: "tiny", variantIndex: 0 },
    { variant: "large", variantIndex: 1 },
  ),
  title: fc.constantFrom("a", "b", "c"),
  score: fc.constantFrom(0, 0.1, 0.7, 1),
});

const toCase = ({ suite, variant, title, score }) => {
  const outcome = score > 0.5 ? "passed" : "failed";
  return {
    ...variant,
    file: "a.eval.ts",
    suite,
    titles: [...suite, title],
    outcome,
    trials: [{ outcome, retries: 0, failures: [] }],
    scores: [{ name: "Judge", score }],
    avgScore: score,
    runs: [],
    recordings: [],
    judgeUsage: [],
  };
};

it("gives the same summary for cases in any order, with each in one suite", async () => {
  await fc.assert(
    fc.property(fc.array(anyCase.map(toCase), { maxLength: 30, size: "max" }), (cases) => {
      const summary = summaryOf(cases);

      expect(summaryOf(cases.toReversed())).toEqual(summary);
      expect(summary.suites.reduce((sum, { total }) => sum + total, 0)).toBe(cases.length);
    }),
    { seed: 1, numRuns: 100 },
  );
});
