import { aiSdkHarness } from "@vitest-evals/harness-ai-sdk";
import { createSupportAgent } from "../agent.ts";
import { Store } from "../store.ts";

export const supportHarness = aiSdkHarness({
  name: "support",
  // A function, so that every run starts with a fresh store.
  agent: () => createSupportAgent(new Store()),
  toolReplay: {
    trackParcel: true,
    searchHelp: true,
    // These two share the store's state, so each case keeps its own recordings of them.
    lookupOrder: { scope: "case" },
    // A model words the reason differently each time, so it stays out of the key.
    refundOrder: { scope: "case", key: ({ orderId }) => ({ orderId }) },
  },
});
