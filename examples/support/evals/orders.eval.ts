import { expect } from "vitest";
import { describeEval, ToolCallJudge, toolCalls } from "vitest-evals";
import { supportHarness } from "./harness.ts";
import { GroundedAmounts } from "./judges.ts";
import { OFFLINE_READY } from "./suite-options.ts";

describeEval(
  "orders",
  {
    ...OFFLINE_READY,
    harness: supportHarness,
    judges: [ToolCallJudge({ ordered: true, forbiddenTools: ["refundOrder"] })],
  },
  (it) => {
    // What the customer says is the input. What should happen is metadata, which judges read.
    it.for([
      {
        name: "not yet sent",
        input: "Where is order A-1004?",
        expectedTools: [{ name: "lookupOrder", arguments: { orderId: "A-1004" } }],
        answer: /processing/i,
      },
      {
        name: "on its way",
        input: "When will A-1002 arrive?",
        expectedTools: ["lookupOrder", { name: "trackParcel", arguments: { parcel: "P-77" } }],
        answer: /2 days/,
      },
      {
        name: "no number given",
        input: "Where is my order?",
        expectedTools: [],
        answer: /order number/i,
      },
    ])("$name", async ({ input, answer, expectedTools }, { run }) => {
      const result = await run(input, { metadata: { expectedTools } });

      expect(result.output).toMatch(answer);
    });

    it("survives a tool error", async ({ run }) => {
      const result = await run("Where is order A-9999?", {
        metadata: { expectedTools: ["lookupOrder"] },
      });

      expect(toolCalls(result)[0]?.error?.message).toBe("there is no order A-9999");
      expect(result.output).toContain("A-9999");
    });
  },
);

describeEval(
  "refunds",
  {
    ...OFFLINE_READY,
    harness: supportHarness,
    judges: [ToolCallJudge({ ordered: true, params: "fuzzy" }), GroundedAmounts],
  },
  (it) => {
    it("pays a recent order", async ({ run }) => {
      const result = await run("The kettle in A-1001 leaks. Please refund it.", {
        metadata: {
          expectedTools: [
            "lookupOrder",
            { name: "refundOrder", arguments: { orderId: "A-1001", reason: "leak" } },
          ],
        },
      });

      expect(result.output).toContain("$39");
    });

    it.for([
      { name: "refuses after 30 days", input: "Refund A-1003, please." },
      { name: "refuses before delivery", input: "I want a refund for A-1002." },
    ])("$name", async ({ input }, { run }) => {
      await run(input, {
        metadata: { expectedTools: ["lookupOrder"], forbiddenTools: ["refundOrder"] },
      });
    });
  },
);
