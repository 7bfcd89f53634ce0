import { join } from "node:path";
import { type Contender, race } from "./overhead.ts";
import { Project, passed, REPOSITORY } from "./sandbox.ts";
import { type AgentFiles, waiting } from "./waiting.ts";
import { AGENT } from "./workload.ts";

const PROMPTFOO_PROVIDER = `
import { agent } from "./agent.js";
export default class {
  id = () => "instant";
  async callApi(prompt) {
    const { output, messages } = await agent(prompt);
    return { output: { ...output, tools: messages.flatMap(({ toolCalls = [] }) => toolCalls.map(({ name }) => name)) }, metadata: { messages } };
  }
}`;

const INSTANT: AgentFiles = { "agent.js": AGENT };

function promptfoo(files = INSTANT): Contender {
  const name = "promptfoo@0.126";
  const project = new Project("promptfoo", [name], { withVitest: false });
  const assert = ["output.tools.includes('lookupOrder')", "output.status === 'shipped'"].map(
    (value) => ({ type: "javascript", value }),
  );
  return {
    name,
    async run(cases) {
      const tests = Array.from({ length: cases }, (_, id) => ({ vars: { id } }));
      const config = {
        prompts: ["Where is order {{id}}"],
        providers: ["file://provider.js"],
        defaultTest: { assert },
        tests,
      };
      project.write({
        ...files,
        "provider.js": PROMPTFOO_PROVIDER,
        "config.json": JSON.stringify(config),
      });
      return passed(
        await project.node([
          "node_modules/.bin/promptfoo",
          "eval",
          "-c",
          "config.json",
          "-o",
          "results.json",
          "--no-cache",
          "--no-table",
          "--no-progress-bar",
        ]),
      );
    },
  };
}

const EVALITE_SUITE = `
import { evalite } from "evalite";
import { agent } from "./agent.js";
evalite("orders", {
  data: () => Array.from({ length: Number(process.env.CASES) }, (_, id) => ({ input: "Where is order " + id })),
  task: async (input) => agent(input),
  scorers: [
    { name: "tools", scorer: ({ output }) => Number(output.messages.some(({ toolCalls }) => toolCalls?.[0].name === "lookupOrder")) },
    { name: "status", scorer: ({ output }) => Number(output.output.status === "shipped") },
  ],
});`;

function evalite(files = INSTANT): Contender {
  const name = "evalite@0.19";
  // It is made for Vitest 4, and its SQLite addon crashes on Node 24.
  const node = join(REPOSITORY, "e2e/previous/node_modules/node/bin/node");
  const project = new Project("evalite", [name, "vitest@4"], { withVitest: false, node });
  project.write({ ...files, "orders.eval.ts": EVALITE_SUITE });
  return {
    name,
    run: async (cases) =>
      passed(
        await project.node(
          ["node_modules/.bin/evalite", "run", "--threshold=100", "--outputPath=results.json"],
          { CASES: String(cases) },
        ),
      ),
  };
}

/** These take minutes to install and run, so they are measured only on request. */
export const PEERS: Record<string, () => Promise<void>> = {
  promptfoo: () => race([promptfoo()], 2000, 3),
  evalite: () => race([evalite()], 2000, 3),
  "waiting:peers": () => waiting([promptfoo, evalite]),
};
