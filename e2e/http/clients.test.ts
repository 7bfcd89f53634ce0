import { readdirSync, readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, it } from "vitest";
import { startChatServer } from "../../examples/scripted-model/chat-server.ts";
import { corpusPath, describeCorpus, readCorpus } from "../support/corpus.ts";
import { createProject, PRELUDE, REPOSITORY, TOOLCHAINS } from "../support/project.ts";
import { startServer } from "../support/servers.ts";

const sse = (events) =>
  events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`).join("");

function anthropicReply({ stream }, text) {
  const message = {
    id: "m",
    type: "message",
    role: "assistant",
    model: "scripted",
    content: [],
    usage: { input_tokens: 3, output_tokens: 2 },
  };
  if (!stream)
    return [
      "application/json",
      JSON.stringify({ ...message, content: [{ type: "text", text }], stop_reason: "end_turn" }),
    ];
  return [
    "text/event-stream",
    sse([
      { type: "message_start", message },
      { type: "content_block_start", index: 0, content_block: { type: "text", text: "" } },
      { type: "content_block_delta", index: 0, delta: { type: "text_delta", text } },
      { type: "content_block_stop", index: 0 },
      { type: "message_delta", delta: { stop_reason: "end_turn" }, usage: { output_tokens: 2 } },
      { type: "message_stop" },
    ]),
  ];
}

/** A provider that never says the same thing twice. Below `/gzip` it compresses. */
async function startProvider() {
  const say = () => `sample ${Math.random()} é`;
  const chat = await startChatServer(() => ({ content: say() }));
  const front = await startServer(async (request, response) => {
    const upstream = request.url.endsWith("/messages")
      ? undefined
      : await fetch(chat.url, { method: "POST", body: request.body });
    const [type, body] = upstream
      ? [upstream.headers.get("content-type"), await upstream.text()]
      : anthropicReply(JSON.parse(request.body), say());
    const gzip = request.url.startsWith("/gzip");
    response
      .writeHead(200, { "content-type": type, ...(gzip && { "content-encoding": "gzip" }) })
      .end(gzip ? gzipSync(body) : body);
  });
  return { url: front.url, close: () => Promise.all([chat.close(), front.close()]) };
}

// Every client is built before the suite, as an app's are.
const PORTABLE = `
import Anthropic from "@anthropic-ai/sdk";
import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import { aiSdkHarness } from "@vitest-evals/harness-ai-sdk";
import { generateText, streamText } from "ai";
import OpenAI from "openai";
const apiKey = process.env.KEY;
const variants = {};
const custom = (ask) => createHarness({ name: "h", run: async ({ input }) => ({ output: await ask([{ role: "user", content: input }]) }) });
const FLAVOURS = [["plain", false], ["plain", true], ["gzip", false], ["gzip", true]].map(([path, stream]) => ({ baseURL: process.env.URL + "/" + path, stream, name: path + (stream ? " stream" : "") }));
for (const { baseURL, stream, name } of FLAVOURS) {
  const openai = new OpenAI({ baseURL, apiKey }).chat.completions;
  const anthropic = new Anthropic({ baseURL, apiKey }).messages;
  const model = createOpenAICompatible({ name: "p", baseURL, apiKey })("scripted");
  variants["openai " + name] = custom(async (messages) => (await (stream ? openai.stream({ model: "m", messages }).finalChatCompletion() : openai.create({ model: "m", messages }))).choices[0].message.content);
  variants["anthropic " + name] = custom(async (messages) => (await (stream ? anthropic.stream({ model: "m", max_tokens: 9, messages }).finalMessage() : anthropic.create({ model: "m", max_tokens: 9, messages }))).content[0].text);
  variants["ai " + name] = aiSdkHarness({ run: ({ input }) => (stream ? streamText : generateText)({ model, prompt: input }) });
}`;
const AGENT_SDKS = `
import { Agent as PiAgent } from "@earendil-works/pi-agent-core";
import { Agent, OpenAIChatCompletionsModel } from "@openai/agents";
import { openaiAgentsHarness } from "@vitest-evals/harness-openai-agents";
import { piAiHarness } from "@vitest-evals/harness-pi-ai";
import { connectPi } from "./connect.ts";
for (const { baseURL, stream, name } of FLAVOURS) {
  variants["agents " + name] = openaiAgentsHarness({ runOptions: { stream }, agent: new Agent({ name: "a", model: new OpenAIChatCompletionsModel(new OpenAI({ baseURL, apiKey }), "scripted") }) });
  const { model, streamFn } = connectPi({ baseURL, apiKey, model: "scripted" });
  if (stream) variants["pi " + name] = piAiHarness({ agent: new PiAgent({ initialState: { model }, streamFn }) });
}`;
const SUITE = `
const judgeClient = new OpenAI({ baseURL: process.env.URL + "/plain", apiKey });
const Asks = createJudge("Asks", async ({ output }) => {
  const reply = await judgeClient.chat.completions.create({ model: "judge", messages: [{ role: "user", content: output }] });
  return { score: Number(reply.choices[0].message.content.split(" ")[1]) };
});
describeEval("s", { variants, judges: [Asks], judgeThreshold: null, httpReplay: true, trials: 2 }, (it) => { it("asks", ({ run }) => run("hi")); });`;

const essence = (run) =>
  run.tests.map(({ title, meta }) => [
    title,
    meta.eval.outcome,
    meta.eval.scores,
    meta.harness.run.session,
    meta.harness.run.usage,
  ]);

describe.each(TOOLCHAINS)("real clients on the %s toolchain", (toolchain) => {
  let recorded;
  let replayed;
  let project;
  beforeAll(async () => {
    const connectPi = readFileSync(join(REPOSITORY, "examples/support-pi/connect.ts"), "utf8");
    project = createProject(
      {
        "a.eval.ts": PRELUDE + PORTABLE + (toolchain === "current" ? AGENT_SDKS : "") + SUITE,
        "connect.ts": connectPi,
      },
      toolchain,
    );
    const provider = await startProvider();
    recorded = await project.run({
      mode: "record",
      env: { URL: provider.url, KEY: "the-real-key-123456" },
    });
    await provider.close();
    replayed = await project.run({ mode: "strict", env: { URL: provider.url, KEY: "none" } });
  });

  it("replay with the server stopped, to the same transcripts and scores", () => {
    expect([recorded.exitCode, replayed.exitCode], recorded.output + replayed.output).toEqual([
      0, 0,
    ]);
    expect(recorded.tests).toHaveLength(toolchain === "current" ? 18 : 12);
    expect(essence(replayed)).toEqual(essence(recorded));
  });

  it("get a sample of their own for each variant and trial", () => {
    const scores = replayed.tests.flatMap(({ meta }) => meta.eval.scores.map(({ score }) => score));

    expect(new Set(scores).size).toBe(replayed.tests.length * 2);
    expect(Object.keys(project.contents())).toHaveLength(replayed.tests.length * 4);
  });

  it("are reported as live or replayed, apart from their judges", async () => {
    const { spend, usage } = JSON.parse(
      (await project.cli("summary", "results.json", "--json")).stdout,
    );

    expect(spend).toEqual({
      app: { live: {}, replayed: { tokens: usage.totalTokens } },
      judges: { live: {}, replayed: { tokens: expect.any(Number) } },
    });
    expect(replayed.output).toMatch(/judges \d+ tokens from recordings/);
  });
});

it.each(TOOLCHAINS)(
  "works beside a proxy, global or per request, on the %s toolchain",
  async (toolchain) => {
    const origin = await startServer((_, response) => response.end(String(Math.random())));
    let proxied = 0;
    const proxy = await startServer(async (request, response) => {
      proxied++;
      response.end(await (await fetch(origin.url + new URL(request.url).pathname)).text());
    });
    proxy.server.on("connect", (_, socket) => {
      proxied++;
      socket.on("error", () => {}).write("HTTP/1.1 200 OK\r\n\r\n");
      socket
        .pipe(connect(new URL(origin.url).port, "127.0.0.1").on("error", () => {}))
        .pipe(socket);
    });
    const project = createProject(
      {
        "a.eval.ts": `${PRELUDE} import * as undici from "undici";
      const proxy = () => new undici.ProxyAgent(process.env.PROXY);
      const get = (fetch, init) => () => fetch(process.env.URL + "/a", init).then((response) => response.text());
      describeEval("s", { harness: app, httpReplay: true }, (it) => {
        it("own", ({ run }) => run(get(fetch, { dispatcher: undici.Dispatcher1Wrapper ? new undici.Dispatcher1Wrapper(proxy()) : proxy() })));
        it("global", ({ run }) => { undici.setGlobalDispatcher(proxy()); return run(get(fetch)); });
        it("undici's fetch", ({ run }) => { undici.setGlobalDispatcher(proxy()); return run(get(undici.fetch)); });
        it.runIf(process.env.ESCAPE)("escapes", ({ run }) => run(get(undici.fetch, { dispatcher: new undici.Agent() })));
      });`,
      },
      toolchain,
    );
    const env = { URL: origin.url, PROXY: proxy.url };
    const recorded = await project.run({ mode: "auto", env: { ...env, ESCAPE: "1" } });
    await Promise.all([origin.close(), proxy.close()]);
    const replayed = await project.run({ mode: "strict", env });
    const outputs = (run) => run.tests.slice(0, 3).map(({ meta }) => meta.harness.run.output);

    expect(proxied, recorded.output).toBe(3);
    expect([replayed.exitCode, outputs(replayed)]).toEqual([0, outputs(recorded)]);
    expect(recorded.test("escapes").failure).toContain("a dispatcher that replay cannot reach");
  },
);

describeCorpus("12 real streams of OpenAI", () => {
  it("round-trip byte for byte, and assemble to what is expected", async () => {
    const names = readdirSync(corpusPath("openai-sse")).filter((name) => name.endsWith(".sse"));
    const bytesOf = (name) => readFileSync(corpusPath(`openai-sse/${name}`), "utf8");
    const server = await startServer((request, response) =>
      response
        .writeHead(200, { "content-type": "text/event-stream" })
        .end(bytesOf(request.url.split("/")[1])),
    );
    const project = createProject({
      "a.eval.ts": `${PRELUDE} import OpenAI from "openai";
      describeEval("s", { harness: app, httpReplay: true }, (it) => {
        it.for(${JSON.stringify(names)})("%s", (name, { run }) => run(async () => {
          const baseURL = process.env.URL + "/" + name;
          const { choices } = await new OpenAI({ baseURL, apiKey: "none" }).chat.completions.stream({ model: "m", messages: [] }).finalChatCompletion();
          return { raw: await (await fetch(baseURL)).text(), text: choices[0].message.content ?? "" };
        }));
      });`,
    });
    const env = { URL: server.url, VITEST_EVALS_MAX_VALUE_LENGTH: "100000" };
    await project.run({ mode: "record", env });
    await server.close();
    const run = await project.run({ mode: "strict", env });
    const expected = readCorpus("openai-sse/expected.json");

    expect(names).toHaveLength(12);
    expect(run.tests.map(({ meta }) => meta.harness.run.output)).toEqual(
      names.map((name) => ({ raw: bytesOf(name), text: expected[name].text ?? "" })),
    );
  });
});
