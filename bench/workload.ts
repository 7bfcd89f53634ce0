/** An instant agent. Its transcript is 4 KB of JSON, and differs from case to case. */
export const AGENT = `
const SENTENCE = "Good news: your parcel left our warehouse on Monday, with door-to-door tracking on the way. ";
export function agent(input) {
  const id = input.split(" ").at(-1);
  const output = { status: "shipped", id };
  const items = Array.from({ length: 8 }, (_, line) => ({ sku: "K-" + line + "-" + id, name: "Steel kettle, 1.7 litres", quantity: 1, price: 39 }));
  return { output, usage: { model: "instant", totalTokens: 900 }, messages: [
    { role: "system", content: "You are the support agent of a shop. Be brief and kind. ".repeat(20) },
    { role: "user", content: input },
    { role: "assistant", content: "Let me look.", toolCalls: [{ name: "lookupOrder", arguments: { id }, result: { id, status: "shipped", items } }] },
    { role: "assistant", content: "Order " + id + ". " + SENTENCE.repeat(22) },
  ] };
}`;

/** A suite of `CASES` cases with two deterministic judges. It runs on the published package too. */
export const SUITE = `
import { createHarness, describeEval, StructuredOutputJudge, ToolCallJudge } from "vitest-evals";
import { agent } from "./agent.js";
const harness = createHarness({ name: "instant", run: ({ input }) => agent(input) });
describeEval("orders", { harness, judges: [ToolCallJudge(), StructuredOutputJudge()] }, (it) => {
  for (let id = 0; id < Number(process.env.CASES); id++) {
    it("order " + id, async ({ run }) => {
      await run("Where is order " + id, { metadata: { expectedTools: ["lookupOrder"], expected: { status: "shipped" } } });
    });
  }
});`;

export const REPORTER = "vitest-evals/reporter";
export const CLI = "node_modules/vitest-evals/bin.js";
