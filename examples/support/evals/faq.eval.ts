import { expect } from "vitest";
import { createHarness, describeEval, StructuredOutputJudge, toolCalls } from "vitest-evals";
import { answerFaq, type FaqAnswer } from "../faq.ts";

// A custom harness only has to return the output. Calls of `replayable` functions are added to it.
const faqHarness = createHarness<string, FaqAnswer>({
  name: "faq",
  run: async ({ input }) => ({ output: await answerFaq(input) }),
});

describeEval(
  "faq",
  { harness: faqHarness, judges: [StructuredOutputJudge({ match: "fuzzy" })] },
  (it) => {
    it("cites every source", async ({ run }) => {
      const result = await run("What about shipping and returns?", {
        metadata: { expected: { sources: ["shipping", "returns"], answer: /30 days/ } },
      });

      expect(toolCalls(result)).toMatchObject([{ name: "searchFaq" }]);
    });

    it("admits a gap", async ({ run }) => {
      await run("Do you sell gift cards?", {
        metadata: { expected: { sources: [], answer: /support team/ } },
      });
    });
  },
);
