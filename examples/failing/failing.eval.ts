// These evals fail on purpose, to show how each kind of failure reads: pnpm evals:failing
import { expect } from "vitest";
import { createHarness, describeEval, StructuredOutputJudge, ToolCallJudge } from "vitest-evals";
import { supportHarness } from "../support/evals/harness.ts";
import { GroundedAmounts } from "../support/evals/judges.ts";
import { answerFaq } from "../support/faq.ts";
import { trackParcel } from "../support/services.ts";

describeEval(
  "refunds",
  { harness: supportHarness, judges: [ToolCallJudge(), GroundedAmounts] },
  (it) => {
    it("passes, for contrast", async ({ run }) => {
      await run("Refund A-1001, please.", { metadata: { expectedTools: ["refundOrder"] } });
    });

    it("misses a tool call", async ({ run }) => {
      await run("Refund A-1003, please.", {
        metadata: { expectedTools: ["lookupOrder", "refundOrder"] },
      });
    });

    it("fails an assertion", async ({ run }) => {
      const result = await run("When will A-1002 arrive?", {
        metadata: { expectedTools: ["trackParcel"] },
      });

      expect(result.output).toContain("tomorrow");
    });

    it.skip("is skipped", () => {});
  },
);

const faqHarness = createHarness<string>({
  name: "faq",
  run: async ({ input }) => ({
    output: input.includes("P-") ? await trackParcel("P-13") : await answerFaq(input),
  }),
});

describeEval("faq", { harness: faqHarness, judges: [StructuredOutputJudge()] }, (it) => {
  it("has the wrong fields", async ({ run }) => {
    await run("How long is the warranty?", {
      metadata: { expected: { sources: ["returns"], answer: /3 years/ } },
    });
  });

  it("errors when the app throws", async ({ run }) => {
    await run("Where is parcel P-13?", { metadata: { expected: { city: "Leeds" } } });
  });
});
