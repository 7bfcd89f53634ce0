import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { corpusPath, describeCorpus } from "../support/corpus.ts";
import { createProject, PRELUDE } from "../support/project.ts";
import { startServer } from "../support/servers.ts";

const APIS = ["openai-chat", "openai-responses", "anthropic", "gemini", "bedrock"];

describeCorpus("146 real conversations with five model APIs", () => {
  it("give their calls and tokens from the traffic alone, and replay to the same bytes", async () => {
    const rows = APIS.flatMap((api) =>
      readFileSync(corpusPath(`model-traffic/${api}.jsonl`), "utf8")
        .trim()
        .split("\n")
        .map(JSON.parse),
    );
    const server = await startServer(({ headers }, response) => {
      const { status, type, json, text, base64 } =
        rows[headers["x-row"]].exchanges[headers["x-step"]];
      response
        .writeHead(status, { "content-type": type })
        .end(base64 ? Buffer.from(base64, "base64") : (text ?? JSON.stringify(json)));
    });
    const project = createProject({
      "rows.json": JSON.stringify(rows),
      "a.eval.ts": `${PRELUDE} import { createHash } from "node:crypto"; import rows from "./rows.json";
      const harness = createHarness({ name: "h", async run({ input }) {
        const hash = createHash("sha256");
        for (const [step, { path, request }] of rows[input].exchanges.entries()) {
          const reply = await fetch(process.env.URL + path, { method: "POST", headers: { "x-row": input, "x-step": step }, body: JSON.stringify(request) });
          hash.update(await reply.bytes());
        }
        return { output: hash.digest("hex") };
      } });
      describeEval("s", { harness, httpReplay: "models", concurrency: 20 }, (it) => { it.for([...rows.keys()])("%i", (index, { run }) => run(index)); });`,
    });
    // One answer has a password, which would otherwise replay as a placeholder.
    const env = { URL: server.url, VITEST_EVALS_REDACT: "off" };
    const recorded = await project.run({ mode: "record", env });
    await server.close();
    const replayed = await project.run({ mode: "strict", env });
    const runs = ({ tests }) =>
      tests.map(({ meta }) => ({ ...meta.harness.run, timings: undefined }));
    const found = runs(replayed).map(({ session, usage }, index) => {
      const calls = session.messages
        .flatMap(({ toolCalls = [] }) => toolCalls)
        .filter(({ metadata }) => !metadata?.providerExecuted);
      return [
        rows[index].id,
        rows[index].expected && {
          calls: calls.map(({ name }) => name),
          totalTokens: usage.totalTokens,
        },
      ];
    });

    expect(rows.filter(({ expected }) => expected)).toHaveLength(144);
    expect(found).toEqual(rows.map(({ id, expected }) => [id, expected]));
    expect(replayed.exitCode).toBe(0);
    expect(runs(replayed)).toEqual(runs(recorded));
  });
});
