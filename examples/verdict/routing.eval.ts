import { aiSdkHarness } from "@vitest-evals/harness-ai-sdk";
import { generateText } from "ai";
import { expect } from "vitest";
import { describeEval } from "vitest-evals";
import { model } from "../support/model.ts";

const harness = aiSdkHarness({
  name: "router",
  run: ({ input, runtime, context }) =>
    generateText({
      model,
      instructions: process.env.EXAMPLE_PROMPT,
      prompt: input,
      // The scripted model slips by its seed, so each run and each trial slips elsewhere.
      seed: Number(process.env.EXAMPLE_SEED) + (context.trial ?? 0),
      abortSignal: runtime.signal,
    }),
});

const EMAILS = [
  ["rug", "I want a refund for the rug.", "refund"],
  ["kettle", "Please refund my kettle.", "refund"],
  ["dented lamp", "Refund me, the lamp is dented.", "refund"],
  ["late parcel", "My parcel is late. Please refund it.", "refund"],
  ["toaster", "When will my toaster arrive?", "delivery"],
  ["nothing came", "Nothing was delivered today.", "delivery"],
  ["Saturday", "Can you deliver on Saturday?", "delivery"],
  ["chair", "My new chair has still not arrived at all.", "delivery"],
  ["shop", "Do you have a shop in York?", "other"],
  ["wool", "Is the rug made of wool?", "other"],
  ["thanks", "Thanks for the quick help!", "other"],
  ["jobs", "Are you hiring?", "other"],
] as const;

describeEval("routing", { harness, gate: { passRate: 0.5 } }, (it) => {
  it.for(EMAILS)("%s", async ([, email, team], { run }) => {
    const result = await run(email);

    expect(result.output.trim().toLowerCase()).toBe(team);
  });
});
