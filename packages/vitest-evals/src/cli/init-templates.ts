const runWith = (config: string): string => `vitest run --config ${config}`;

export function scriptsFor(config: string): Record<string, string> {
  return {
    evals: runWith(config),
    "evals:record": `VITEST_EVALS_REPLAY_MODE=record ${runWith(config)}`,
    "evals:strict": `VITEST_EVALS_REPLAY_MODE=strict ${runWith(config)}`,
  };
}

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

describeEval("orders", { harness, judges: [ToolCallJudge()] }, (it) => {
  it.for([
    { input: "Where is A-1002?", expectedTools: ["sampleOrderLookup"], answer: "shipped" },
    { input: "Where is my order?", expectedTools: [], answer: "order number" },
  ])("$input", async ({ input, answer, expectedTools }, { run }) => {
    const result = await run(input, { metadata: { expectedTools } });

    expect(result.output).toContain(answer);
  });
});
`;

/** How a package manager installs in CI and runs a command of the project. */
export interface PackageManager {
  name: string;
  install: string;
  exec: string;
}

/** Without the action's address, the workflow reports with the command line. */
export function workflow(
  { install, exec }: PackageManager,
  config: string,
  action: string | undefined,
): string {
  const report = action
    ? `      - uses: ${action}
        if: \${{ !cancelled() }}
        with:
          results: vitest-results.json
          publish-check: true
          publish-comment: true
          fail-on-failures: true`
    : `      - name: Report
        if: \${{ !cancelled() }}
        run: ${exec} vitest-evals summary vitest-results.json --markdown >> "$GITHUB_STEP_SUMMARY"`;
  return `name: Evals

on:
  pull_request:

permissions:
  contents: read${action ? "\n  checks: write\n  pull-requests: write" : ""}

jobs:
  evals:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: ${install}
      - name: Run evals
        run: >-
          ${exec} ${runWith(config)}
          --reporter=vitest-evals/reporter --reporter=json --outputFile.json=vitest-results.json
        env:
          # Replays the recordings that you commit, and calls other tools live. "strict" never does.
          VITEST_EVALS_REPLAY_MODE: auto
          # MODEL_API_KEY: \${{ secrets.MODEL_API_KEY }}
${report}
`;
}
