import { aiSdkHarness } from "@vitest-evals/harness-ai-sdk";
import { generateText } from "ai";
import { expect } from "vitest";
import { describeEval } from "vitest-evals";
import { OFFLINE_READY } from "../../support/evals/suite-options.ts";
import { model } from "../../support/model.ts";

/** Two prompts for one task: which team should get this email? */
function router(instructions: string) {
  return aiSdkHarness({
    name: "router",
    run: ({ input, runtime, context }) =>
      // With a seed per trial, the scripted model makes the same slips on every run.
      generateText({
        model,
        instructions,
        prompt: input,
        seed: context.trial,
        abortSignal: runtime.signal,
      }),
  });
}

const TASK = "Route this email. Answer with one word: refund, delivery or other.";

const EMAILS = [
  ["I want a refund for the rug.", "refund"],
  ["Please refund my kettle.", "refund"],
  ["Can I get a refund? It broke.", "refund"],
  ["Refund me, the lamp is dented.", "refund"],
  ["When will my toaster arrive?", "delivery"],
  ["Nothing was delivered today.", "delivery"],
  ["Can you deliver on Saturday?", "delivery"],
  ["My chair did not arrive.", "delivery"],
  ["Do you have a shop in York?", "other"],
  ["Is the rug made of wool?", "other"],
  ["Thanks for the quick help!", "other"],
  ["Are you hiring?", "other"],
] as const;

describeEval(
  "routing",
  {
    ...OFFLINE_READY,
    variants: {
      terse: router(TASK),
      guided: router(`${TASK} For example, "Where is my parcel?" is delivery.`),
    },
    // A model answers differently each time, so each case runs three times and may slip once.
    trials: 3,
    minPasses: 2,
    gate: { passRate: 0.6 },
  },
  (it) => {
    it.for(EMAILS)("%s", async ([email, team], { run }) => {
      const result = await run(email);

      expect(result.output.trim().toLowerCase()).toBe(team);
    });
  },
);
