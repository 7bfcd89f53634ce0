import { setTimeout as sleep } from "node:timers/promises";
import { sendJson, startServer } from "../e2e/support/servers.ts";
import type { Contender } from "./overhead.ts";
import { printTable } from "./report.ts";
import { ourProject, passed } from "./sandbox.ts";
import { AGENT, CLI } from "./workload.ts";

const CASES = 100;
const LATENCY_MS = 1000;

const SUITE = `
import { createHarness, describeEval } from "vitest-evals";
import { agent } from "./agent.js";
const harness = createHarness({ name: "agent", run: ({ input }) => agent(input) });
describeEval("orders", { harness, httpReplay: "models", concurrency: "auto" }, (it) => {
  for (let id = 0; id < ${CASES}; id++) it("order " + id, ({ run }) => run("Where is order " + id));
});`;

/** The files of an agent, of which `agent.js` is the entry. */
export type AgentFiles = Record<string, string>;

/** What a user waits for: a suite whose scripted model takes a second, with each tool's defaults. */
export async function waiting(peers: ((files: AgentFiles) => Contender)[] = []): Promise<void> {
  const model = await startServer(async (_, response) => {
    await sleep(LATENCY_MS);
    sendJson(response, {
      choices: [{ message: { role: "assistant", content: "ok" }, finish_reason: "stop" }],
    });
  });
  const files = {
    "instant.js": AGENT,
    "agent.js": `import { agent as instant } from "./instant.js";
export async function agent(content) {
  const body = JSON.stringify({ model: "scripted", messages: [{ role: "user", content }] });
  await (await fetch("${model.url}/chat/completions", { method: "POST", body })).json();
  return instant(content);
}`,
  };
  const project = ourProject();
  project.write({
    ...files,
    "waiting.eval.js": SUITE,
    "vitest.evals.config.js":
      'import { evalsConfig } from "vitest-evals/config";\nexport default { test: evalsConfig({ include: ["waiting.eval.js"] }) };',
  });
  const ours = (name: string, mode: string): Contender => ({
    name,
    run: async () => passed(await project.node([CLI, "run", "--replay", mode])),
  });
  const rows = [];
  for (const { name, run } of [
    ours("this project, live", "record"),
    ours("this project, replayed", "strict"),
    ...peers.map((peer) => peer(files)),
  ]) {
    const before = model.requests.length;
    const { seconds } = await run(CASES);
    rows.push([name, seconds.toFixed(1), model.requests.length - before]);
  }
  await model.close();
  printTable(`${CASES} cases, ${LATENCY_MS} ms a model call`, ["", "seconds", "model calls"], rows);
}
