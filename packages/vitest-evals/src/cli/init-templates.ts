export const SCRIPTS: Record<string, string> = {
  evals: "vitest-evals run",
  "evals:record": "vitest-evals run --replay record",
  "evals:strict": "vitest-evals run --replay strict",
};

export const CONFIG = `import { defineConfig } from "vitest/config";
import { evalsConfig } from "vitest-evals/config";

export default defineConfig({ test: evalsConfig() });
`;

export const FIRST_EVAL = `import { expect } from "vitest";
import { createHarness, describeEval, ToolCallJudge } from "vitest-evals";
import { replayable } from "vitest-evals/replay";

// A stand-in for your agent and its tool, so that this passes with no key. Replace both.
const sampleOrderLookup = replayable("sampleOrderLookup", async ({ id }: { id: string }) => ({
  id,
  status: "shipped",
}));

async function agent(question: string): Promise<string> {
  const id = /A-\\d+/.exec(question)?.[0];
  if (!id) return "What is your order number?";
  const order = await sampleOrderLookup({ id });
  return \`Your order has \${order.status}.\`;
}

const harness = createHarness<string, string>({
  name: "agent",
  run: async ({ input }) => ({ output: await agent(input) }),
});

// httpReplay records the model's answers under --replay, and "auto" finds the provider's rate limit.
describeEval("orders", { harness, judges: [ToolCallJudge()], httpReplay: "models", concurrency: "auto" }, (it) => {
  it.for([
    { input: "Where is A-1002?", expectedTools: ["sampleOrderLookup"], answer: "shipped" },
    { input: "Where is my order?", expectedTools: [], answer: "order number" },
  ])("$input", async ({ input, answer, expectedTools }, { run }) => {
    const result = await run(input, { metadata: { expectedTools } });

    expect(result.output).toContain(answer);
  });
});
`;
