import { openaiAgentsHarness } from "@vitest-evals/harness-openai-agents";
import { expect } from "vitest";
import { describeEval, ToolCallJudge } from "vitest-evals";
import { SMOKE_CASES } from "../../support/evals/smoke-cases.ts";
import { OFFLINE_READY } from "../../support/evals/suite-options.ts";
import { Store } from "../../support/store.ts";
import { createSupportAgent } from "../agent.ts";

const harness = openaiAgentsHarness({
  agent: () => createSupportAgent(new Store()),
  toolReplay: { trackParcel: { version: "openai-agents" }, lookupOrder: { scope: "case" } },
});

describeEval(
  "OpenAI Agents",
  { ...OFFLINE_READY, harness, judges: [ToolCallJudge({ ordered: true })] },
  (it) => {
    it.for(SMOKE_CASES)("$name", async ({ input, expectedTools, answer }, { run }) => {
      const result = await run(input, { metadata: { expectedTools } });

      expect(result.output).toMatch(answer);
    });
  },
);
