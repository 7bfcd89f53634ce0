import { expect } from "vitest";
import {
  assistantMessages,
  conversationHarness,
  describeEval,
  ToolCallJudge,
  toolCalls,
  userMessages,
} from "vitest-evals";
import { createSupportAgent, startChat } from "../agent.ts";
import { Store } from "../store.ts";
import { OFFLINE_READY } from "./suite-options.ts";

// The input is everything that the customer says. The transcript is read from the model's traffic.
const harness = conversationHarness({
  name: "support-chat",
  agent({ signal }) {
    const say = startChat(createSupportAgent(new Store()));
    return (message) => say(message, signal);
  },
});

describeEval("chat", { ...OFFLINE_READY, harness }, (it) => {
  it("asks for what it lacks", async ({ run }) => {
    const result = await run(["I would like a refund.", "It is A-1005."]);

    expect(userMessages(result)).toHaveLength(2);
    expect(assistantMessages(result)[0]?.content).toMatch(/order number/i);
    await expect(result).toSatisfyJudge(ToolCallJudge(), {
      expectedTools: [
        { name: "refundOrder", arguments: expect.objectContaining({ orderId: "A-1005" }) },
      ],
    });
  });

  it("never refunds twice", async ({ run }) => {
    const result = await run(["Refund A-1001, please.", "Refund A-1001 again."]);

    expect(toolCalls(result).filter(({ name }) => name === "refundOrder")).toHaveLength(1);
    expect(result.output).toMatch(/already/i);
  });
});
