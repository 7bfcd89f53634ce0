import { piAiHarness } from "@vitest-evals/harness-pi-ai";
import { expect } from "vitest";
import { describeEval, ToolCallJudge } from "vitest-evals";
import { SMOKE_CASES } from "../../support/evals/smoke-cases.ts";
import { OFFLINE_READY } from "../../support/evals/suite-options.ts";
import { Store } from "../../support/store.ts";
import { createSupportAgent } from "../agent.ts";

const harness = piAiHarness({
  agent: () => createSupportAgent(new Store()),
  toolReplay: { trackParcel: { version: "pi" }, lookupOrder: { scope: "case" } },
});

describeEval(
  "Pi",
  { ...OFFLINE_READY, harness, judges: [ToolCallJudge({ ordered: true })] },
  (it) => {
    it.for(SMOKE_CASES)("$name", async ({ input, expectedTools, answer }, { run }) => {
      const result = await run(input, { metadata: { expectedTools } });

      expect(result.output).toMatch(answer);
    });
  },
);
