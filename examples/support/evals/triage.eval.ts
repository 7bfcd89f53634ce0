import { aiSdkHarness } from "@vitest-evals/harness-ai-sdk";
import { expect } from "vitest";
import { describeEval, StructuredOutputJudge } from "vitest-evals";
import { Ticket, triage } from "../agent.ts";
import { OFFLINE_READY } from "./suite-options.ts";

const triageHarness = aiSdkHarness({
  name: "triage",
  run: ({ input, runtime }) => triage(input, runtime.signal),
});

describeEval(
  "triage",
  { ...OFFLINE_READY, harness: triageHarness, judges: [StructuredOutputJudge()] },
  (it) => {
    it.for([
      {
        name: "a refund",
        email: "Hello, the rug from A-1005 is the wrong colour and I want a refund.",
        expected: { topic: "refund", orderId: "A-1005", urgent: false },
      },
      {
        name: "a late parcel",
        email: "URGENT: A-1002 has still not arrived!",
        expected: { topic: "delivery", orderId: /^A-\d{4}$/, urgent: true },
      },
      {
        name: "anything else",
        email: "Do you have a shop in York?",
        expected: { topic: "other", orderId: null },
      },
    ])("$name", async ({ email, expected }, { run }) => {
      const result = await run(email, { metadata: { expected } });

      expect(result.output).toMatchSchema(Ticket);
    });
  },
);
