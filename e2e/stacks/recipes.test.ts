import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { startModel } from "../support/model-server.ts";
import { createProject, REPOSITORY, start } from "../support/project.ts";

const PAGE = readFileSync(join(REPOSITORY, "apps/docs/src/content/docs/guides/connect.md"), "utf8");
const RECIPES = Object.fromEntries(
  [...PAGE.matchAll(/^```ts title="(.+)"\n([\s\S]*?)^```/gm)].map(([, name, code]) => [name, code]),
);
const NAMES = ["openai", "langchain", "mastra", "mcp", "command", "service"];

/** What is under test in another process. Its tool reads `status.txt`. */
const PROGRAMS = {
  "status.txt": "shipped",
  "loop.js": `import { readFileSync } from "node:fs"; import OpenAI from "openai";
    export const lookupOrder = () => ({ status: readFileSync("status.txt", "utf8") });
    export const ask = (content, baseURL) => new OpenAI({ baseURL }).chat.completions.runTools({ model: "m", stream: true, messages: [{ role: "user", content }], tools: [{ type: "function", function: { function: lookupOrder, parameters: {} } }] }).finalContent();`,
  "agent.js": 'import { ask } from "./loop.js"; console.log(await ask(process.argv[2]));',
  "service.js": `import { createServer } from "node:http"; import { text } from "node:stream/consumers"; import { ask } from "./loop.js";
    const server = createServer(async (request, response) => response.end(await ask(await text(request), request.headers["x-model-url"]).catch(String)));
    server.listen(0, "127.0.0.1", () => console.log(server.address().port));`,
  "mcp-server.js": `import { McpServer } from "@modelcontextprotocol/server"; import { StdioServerTransport } from "@modelcontextprotocol/server/stdio"; import { z } from "zod"; import { lookupOrder } from "./loop.js";
    const server = new McpServer({ name: "orders", version: "1" });
    server.registerTool("lookupOrder", { inputSchema: z.object({ id: z.string() }) }, () => ({ content: [{ type: "text", text: JSON.stringify(lookupOrder()) }] }));
    await server.connect(new StdioServerTransport());`,
  "a.eval.ts": `import { expect } from "vitest"; import { describeEval, ToolCallJudge } from "vitest-evals";
    for (const name of ${JSON.stringify(NAMES)}) {
      const { harness } = await import(\`./evals/\${name}.ts\`);
      describeEval(name, { harness, httpReplay: "models", judges: [ToolCallJudge({ expectedTools: [{ name: "lookupOrder", arguments: { id: "A-1" } }], allowExtras: false })] }, (it) => {
        it(name, async ({ run }) => expect(await run("Where is A-1?")).toMatchObject({ output: "It is shipped.", usage: { totalTokens: 24 } }));
      });
    }`,
};

let project;
let model;
let service;
let env;
const outcomes = async (mode) => {
  const run = await project.run({ mode, env });
  return {
    ...run,
    red: run.tests.filter(({ status }) => status !== "passed").map(({ title }) => title),
  };
};
beforeAll(async () => {
  project = createProject({ ...RECIPES, ...PROGRAMS });
  model = await startModel();
  env = {
    OPENAI_BASE_URL: `${model.url}/v1`,
    OPENAI_API_KEY: "none",
    MASTRA_TELEMETRY_DISABLED: "1",
    LANGSMITH_TRACING: "false",
    DO_NOT_TRACK: "1",
  };
  service = start(project.node, ["service.js"], { cwd: project.root, env });
  await once(service.child.stdout, "data");
  env.SERVICE_URL = `http://127.0.0.1:${service.stdout.trim()}`;
});
afterAll(() => service.child.kill());

it("runs each recipe of the manual, and replays it with the model stopped", async () => {
  const recorded = await outcomes("record");
  await model.close();
  const replayed = await outcomes("strict");

  expect(
    [recorded.tests.length, recorded.red, replayed.red],
    recorded.output + replayed.output,
  ).toEqual([6, [], []]);
  expect(replayed.output).not.toContain(" WARN ");
  // The three stacks that call the tool themselves share its one recording.
  expect(Object.keys(project.contents(".vitest-evals/recordings/lookupOrder"))).toHaveLength(1);
});

it("turns red when the server, the command or the service is broken", async () => {
  project.write({ "status.txt": "lost" });

  expect((await outcomes("strict")).red).toEqual(["mcp", "command", "service"]);
});
