import { type AiSdkRunArgs, aiSdkHarness } from "@vitest-evals/harness-ai-sdk";
import { expect } from "vitest";
import { describeEval, ToolCallJudge, toolCalls, userMessages } from "vitest-evals";
import { createSupportAgent, type SupportAgent, startChat } from "../agent.ts";
import { Store } from "../store.ts";
import { OFFLINE_READY } from "./suite-options.ts";

// The input is everything that the customer says. All turns make one transcript.
const chatHarness = aiSdkHarness({
  name: "support-chat",
  agent: () => createSupportAgent(new Store()),
  toolReplay: {
    lookupOrder: { scope: "case" },
    refundOrder: { scope: "case", key: ({ orderId }) => ({ orderId }) },
  },
  async run({ input, agent, runtime }: AiSdkRunArgs<string[], SupportAgent>) {
    const say = startChat(agent);
    const replies: string[] = [];
    for (const turn of input) replies.push(await say(turn, runtime.signal));
    return { output: replies };
  },
});

describeEval("chat", { ...OFFLINE_READY, harness: chatHarness }, (it) => {
  it("asks for what it lacks", async ({ run }) => {
    const result = await run(["I would like a refund.", "It is A-1005."]);

    expect(userMessages(result)).toHaveLength(2);
    expect(result.output[0]).toMatch(/order number/i);
    await expect(result).toSatisfyJudge(ToolCallJudge(), {
      expectedTools: [
        { name: "refundOrder", arguments: expect.objectContaining({ orderId: "A-1005" }) },
      ],
    });
  });

  it("never refunds twice", async ({ run }) => {
    const result = await run(["Refund A-1001, please.", "Refund A-1001 again."]);

    expect(toolCalls(result).filter(({ name }) => name === "refundOrder")).toHaveLength(1);
    expect(result.output[1]).toMatch(/already/i);
  });
});
