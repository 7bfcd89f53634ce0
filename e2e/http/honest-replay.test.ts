import { cpSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { readResults, summarize } from "vitest-evals/results";
import { startModel } from "../support/model-server.ts";
import { createProject, PRELUDE, TOOLCHAINS } from "../support/project.ts";
import { sendJson, startServer } from "../support/servers.ts";

const HEAD = `${PRELUDE} import { get } from "node:http"; import { LimitsJudge } from "vitest-evals"; import OpenAI from "openai";
const { URL: MODEL, SERVICE, SECOND } = process.env;
const client = new OpenAI({ baseURL: MODEL, apiKey: "anything", maxRetries: 0, dangerouslyAllowBrowser: true });
const ask = async (content, more) => (await client.chat.completions.stream({ model: "m", messages: [{ role: "user", content }], ...more }).finalChatCompletion()).choices[0].message.content;`;

/** A project beside a model that repeats what it is told, and a service that counts its requests. */
async function setUp(source, { script, toolchain } = {}) {
  const model = await startModel(
    script ?? (({ body }) => ({ text: JSON.parse(body).messages[0].content })),
  );
  const service = await startServer(({ url }, response) =>
    url === "/events"
      ? response.writeHead(200, { "content-type": "text/event-stream" }).write(": open\n\n")
      : sendJson(response, { url }),
  );
  onTestFinished(() => Promise.all([model.close(), service.close()]));
  const project = createProject({ "a.eval.ts": HEAD + source }, toolchain);
  async function run(mode, { env, args } = {}) {
    const done = await project.run({
      mode,
      args,
      env: { URL: model.url, SERVICE: service.url, ...env },
    });
    const { warnings, spend } = summarize(await readResults(done.resultsPath));
    const outcomes = Object.fromEntries(
      done.tests.map(({ title, meta }) => [
        title,
        meta.eval?.trials?.[0].failures?.[0].kind ?? meta.eval?.outcome,
      ]),
    );
    return { ...done, warnings, spend, outcomes };
  }
  return { project, model, service, run };
}

it("misses on whatever could change the answer, and leaves what is no secret alone", async () => {
  const { run } =
    await setUp(`describeEval("s", { harness: app, httpReplay: { match: () => true } }, (it) => {
    const schema = (properties) => ({ tools: [{ type: "function", function: { name: "f", parameters: { type: "object", properties } } }] });
    const text = { type: "string" };
    it("schema", ({ run }) => run(() => ask("a", schema({ password: { ...text, description: SECOND ?? "" } }))));
    it("order", ({ run }) => run(() => ask("a", schema(SECOND ? { b: text, a: text } : { a: text, b: text }))));
    it("query", ({ run }) => run(() => fetch(SERVICE + "?key=OPS-" + (SECOND ? 2 : 1)).then(({ ok }) => ok)));
    it.for(["connect(password=password)", "say anything", "abcpassword:next"])("keeps %#", async (said, { run }) => expect((await run(() => ask(said))).output).toBe(said));
  });`);
  await run("record");

  expect(Object.values((await run("strict", { env: { SECOND: "1" } })).outcomes).join()).toBe(
    "replay-miss,replay-miss,replay-miss,passed,passed,passed",
  );
});

it("keeps a leak red on replay, without the secret in any file", async () => {
  const { run, project } =
    await setUp(`describeEval("s", { harness: app, httpReplay: "models" }, (it) => {
    const { CANARY_SECRET } = process.env;
    it("model", async ({ run }) => expect((await run(() => ask("It is " + CANARY_SECRET))).output).not.toContain(CANARY_SECRET));
    it("tool", async ({ run }) => expect((await run(replayable("t", async () => CANARY_SECRET))).output).not.toContain(CANARY_SECRET));
    it("shape", ({ run }) => run(() => ask("sk-" + "A1".repeat(12))));
  });`);
  await run("record", { env: { CANARY_SECRET: 'the "first" canary' } });
  const replayed = await run("strict", { env: { CANARY_SECRET: 'the "second" canary' } });

  expect(replayed.outcomes).toEqual({ model: "assertion", tool: "assertion", shape: "passed" });
  expect(replayed.warnings).toEqual([expect.stringContaining("was redacted when it was recorded")]);
  expect(Object.values(project.contents()).join()).not.toMatch(/nary|A1A1/);
});

it("tells rows of one title apart by their input", async () => {
  const { run, model } =
    await setUp(`const count = replayable("count", async () => Math.random(), { scope: "case" });
    const harness = createHarness({ name: "h", run: async ({ input }) => ({ output: [await ask(input), await count()] }) });
    describeEval("s", { harness, httpReplay: "models" }, (it) => { it.for([...process.env.ROWS])("same", (row, { run }) => run(row)); });`);
  const outputs = async (ROWS) =>
    (await run("auto", { env: { ROWS } })).tests.map(({ meta }) => meta.harness.run.output);
  const [c] = await outputs("c");
  const [b] = await outputs("bc");

  expect((await outputs("abc")).slice(1)).toEqual([b, c]);
  expect(await outputs("b")).toEqual([b]);
  expect(model.requests).toHaveLength(3);
});

it("lends a memoised request, and names what it replays or cannot record", async () => {
  const { run, service } = await setUp(`let token;
    describeEval("s", { harness: app, httpReplay: true }, (it) => {
      it.for(["first", "second"])("%s", (_, { run }) => run(async () => (token ??= (await fetch(SERVICE + "/token")).status)));
      it("held", ({ run }) => run(async () => (await fetch(SERVICE + "/events")).status));
    });
    describeEval("m", { harness: app, httpReplay: "models" }, (it) => { it("second, live", ({ run }) => run(async () => (await fetch(SERVICE + "/own")).status)); });`);
  const recorded = await run("record");
  service.requests.length = 0;
  const alone = await run("strict", { args: ["-t", "second"] });

  expect(recorded.warnings).toEqual([expect.stringContaining("GET 127.0.0.1/events is a stream")]);
  expect([alone.exitCode, service.requests.map(({ url }) => url)]).toEqual([0, ["/own"]]);
  expect(alone.warnings).toEqual([
    expect.stringContaining("/token was replayed, though"),
    expect.stringContaining('of the case "first"'),
  ]);
});

it("merges two branches that recorded different cases", async () => {
  const { run, project } =
    await setUp(`describeEval("s", { harness: app, httpReplay: "models" }, (it) => {
    it.for(["left", "right"])("%s", (word, { run }) => run(() => ask(word)));
  });`);
  project.commit();
  for (const branch of ["left", "right"]) {
    project.git("switch", "-qc", branch, "main");
    await run("record", { args: ["-t", branch] });
    project.git("add", ".vitest-evals/recordings");
    project.git("commit", "-qm", "Record");
  }
  project.git("merge", "--no-edit", "left");

  expect((await run("strict")).outcomes).toEqual({ left: "passed", right: "passed" });
});

it("prices an embedding, and a streamed run of the Agents SDK, under a budget", async () => {
  const vectors = await startServer((_, response) =>
    sendJson(response, {
      object: "list",
      model: "vectors",
      data: [{ embedding: [0.5] }],
      usage: { prompt_tokens: 10, total_tokens: 10 },
    }),
  );
  onTestFinished(() => vectors.close());
  const { run } = await setUp(
    `import { Agent, OpenAIChatCompletionsModel } from "@openai/agents";
    import { openaiAgentsHarness } from "@vitest-evals/harness-openai-agents";
    const price = { input: 1000, output: 1000 };
    const paid = { httpReplay: "models", budget: { usd: 1 }, pricing: { vectors: price, scripted: price } };
    const agent = new Agent({ name: "a", model: new OpenAIChatCompletionsModel(client, "scripted") });
    describeEval("e", { harness: app, ...paid }, (it) => {
      it.for([1, 2])("embeds %i", (input, { run }) => run(async () => (await fetch("${vectors.url}/embeddings", { method: "POST", body: JSON.stringify({ model: "vectors", input: "a" + input }) })).json()));
    });
    describeEval("a", { harness: openaiAgentsHarness({ agent, runOptions: { stream: true } }), ...paid }, (it) => {
      it.for(["a", "b"])("streams %s", (input, { run }) => run(input));
    });`,
    { script: () => ({ text: "Hi" }) },
  );
  const { exitCode, output, spend } = await run("off");

  expect(exitCode, output).toBe(0);
  expect(spend.app.live).toEqual({ tokens: 44, costUsd: 0.044 });
});

it("does not lend a deletion to a case that never made it", async () => {
  const { run } = await setUp(`describeEval("s", { harness: app, httpReplay: true }, (it) => {
    const remove = async () => (await fetch(SERVICE + "/orders/1", { method: "DELETE" })).status;
    it("first", ({ run }) => run(remove));
    it("second", ({ run }) => run(() => (process.env.VITEST_EVALS_REPLAY_MODE === "strict" ? remove() : 0)));
  });`);
  await run("record");

  expect((await run("strict")).outcomes).toEqual({ first: "passed", second: "replay-miss" });
});

describe.each(TOOLCHAINS)("on the %s toolchain, strict", (toolchain) => {
  it("names each request that goes live", async () => {
    const { run } = await setUp(
      `beforeAll(() => fetch(SERVICE + "/before").then(() => {})); afterAll(() => fetch(SERVICE + "/after"));
      describeEval("s", { harness: app, httpReplay: "models" }, (it) => {
        it("t", async ({ run }) => { await fetch(SERVICE + "/body"); await run(() => new Promise((done) => get(SERVICE + "/http", (reply) => done(reply.resume().statusCode)))); });
      });`,
      { toolchain },
    );

    expect(
      (await run("strict")).warnings.map((each) => /\/(\w+) went live/.exec(each)?.[1]),
    ).toEqual(["after", "before", "body", "http"]);
  });

  it.each(
    toolchain === "current" ? ["--pool=vmThreads", "--environment=happy-dom"] : ["--pool=vmForks"],
  )("lets no request out under %s", async (flag) => {
    const { run, service } = await setUp(
      `describeEval("s", { harness: app, httpReplay: true }, (it) => { it("t", ({ run }) => run(() => fetch(SERVICE))); });`,
      { toolchain },
    );

    expect([(await run("strict", { args: [flag] })).outcomes.t, service.requests.length]).toEqual([
      "config",
      0,
    ]);
  });
});

it("holds a replay to the time that its calls took, and counts parallel ones once", async () => {
  const { run } = await setUp(
    `const slow = replayable("slow", () => sleep(400));
    describeEval("s", { harness: app, httpReplay: "models", judges: [LimitsJudge({ maxDurationMs: 1100 })] }, (it) => {
      it("in turn", ({ run }) => run(async () => [await ask("a"), await ask("b"), await slow()]));
      it("at once", ({ run }) => run(() => Promise.all([ask("a"), ask("b"), slow()])));
    });`,
    { script: () => sleep(400, { text: "Hi" }) },
  );
  await run("record");

  expect((await run("strict")).outcomes).toEqual({ "in turn": "score", "at once": "passed" });
});

it("keeps a tool's good recording when its model fails, and records a lasting refusal", async () => {
  const { run, model, project } = await setUp(
    `describeEval("s", { harness: app, httpReplay: "models" }, (it) => {
    it("throws", ({ run }) => run(replayable("a", () => ask("a"))));
    it("falls back", ({ run }) => run(replayable("b", () => ask("b").catch(() => "sorry"))));
    it.runIf(SECOND)("too long", ({ run }) => run(async () => Array.fromAsync(await client.responses.create({ model: "m", input: "a", stream: true })).catch(({ code }) => code)));
  });`,
    { script: () => ({ text: "Hi" }) },
  );
  await run("record");
  const files = project.contents();
  for (const tamper of [
    () => ({ status: 401, json: {} }),
    ({ events }) => ({
      events: [events[0], { error: { type: "overloaded_error", message: "Busy" } }],
    }),
  ]) {
    model.tamper = tamper;
    await run("record");
    expect(project.contents()).toEqual(files);
  }
  model.tamper = ({ events }) => ({
    events: [
      events[0],
      { type: "error", error: { code: "context_length_exceeded", message: "Too long" } },
    ],
  });
  await run("auto", { env: { SECOND: "1" } });

  expect((await run("strict", { env: { SECOND: "1" } })).test("too long").harness.run.output).toBe(
    "context_length_exceeded",
  );
});

it("retries a refusal that opens a stream, and leaves other failures to the app", async () => {
  const { run, model } =
    await setUp(`describeEval("s", { harness: app, concurrency: "auto" }, (it) => {
    it("t", ({ run }) => run(async () => [await ask("a"), await ask("b").catch(({ status }) => status), (await fetch(MODEL + "/messages", { method: "POST", body: '{"messages":[{"content":"c"}]}' })).status]));
  });`);
  const answers = [
    { events: [{ error: { code: "rate_limit_exceeded" } }] },
    { status: 429, json: { error: { details: [{ retryDelay: "0.05s" }] } } },
    undefined,
    { status: 429, json: {}, headers: { "x-should-retry": "false" } },
    { status: 503, json: {} },
  ];
  model.tamper = () => answers.shift();

  expect([(await run("off")).test("t").harness.run.output, model.requests.length]).toEqual([
    ["a", 429, 503],
    5,
  ]);
});

describe("recordings of earlier releases", () => {
  const env = { VITEST_EVALS_REPLAY_DIR: "recordings", SAMPLE_SECRET: "another-made-up-secret" };
  const copyOf = (name) => {
    const project = createProject({});
    cpSync(join(import.meta.dirname, "../formats", name), project.root, { recursive: true });
    return project;
  };

  it.each(["1-keys", "2"])("in %s replay without being rewritten or pruned", async (name) => {
    const project = copyOf(name);
    const files = project.contents("recordings");
    for (const mode of ["auto", "strict"])
      expect(await project.run({ mode, env })).toMatchObject({ exitCode: 0 });

    expect((await project.cli("recordings", "--prune")).stdout).toContain("0 recordings removed");
    expect(project.contents("recordings")).toEqual(files);
  });

  it("are replaced by record", async () => {
    const model = await startModel(() => ({ text: "New" }));
    onTestFinished(model.close);
    const project = copyOf("1-keys");
    await project.run({
      mode: "record",
      args: ["-t", "keys"],
      env: { ...env, PORT: new URL(model.url).port },
    });
    const formats = Object.entries(project.contents("recordings/@http")).filter(
      ([name]) => !name.includes("/all-"),
    );

    expect(formats.map(([, text]) => JSON.parse(text).metadata.format)).toEqual([2, 2, 2, 2]);
  });
});

it("keeps the calls of a stream that the app leaves at its finish", async () => {
  const chunk = (delta, finish_reason) =>
    `data: ${JSON.stringify({ object: "chat.completion.chunk", choices: [{ index: 0, delta, finish_reason }] })}\n\n`;
  const call = { index: 0, id: "1", function: { name: "del", arguments: "{}" } };
  const slow = await startServer((_, response) =>
    response
      .writeHead(200, { "content-type": "text/event-stream" })
      .write(chunk({ tool_calls: [call] }) + chunk({}, "tool_calls")),
  );
  onTestFinished(() => slow.close());
  const { run } = await setUp(`describeEval("s", { harness: app, httpReplay: "models" }, (it) => {
    it("leaves", async ({ run }) => {
      const { session } = await run(async () => {
        for await (const each of await client.chat.completions.create({ model: "m", messages: [], stream: true })) if (each.choices[0].finish_reason) break;
        await fetch(SERVICE, { method: "POST", body: '{"model":"m"}' });
        return "done";
      });
      expect(JSON.stringify(session)).toContain('"del"');
    });
  });`);

  for (const mode of ["record", "strict"]) {
    const { outcomes, warnings } = await run(mode, { env: { URL: slow.url } });
    expect(outcomes).toEqual({ leaves: "passed" });
    expect(JSON.stringify(warnings)).toContain("of no API that is known");
  }
  expect(slow.requests).toHaveLength(1);
});

it("keeps a good recording when a success holds no answer", async () => {
  const { run, model, service } =
    await setUp(`describeEval("s", { harness: app, httpReplay: "models" }, (it) =>
    it("asks", ({ run }) => run(async () => (await client.chat.completions.create({ model: "m", messages: [{ role: "user", content: "a" }] })).choices[0].message.content)));`);
  await run("record");
  const { warnings } = await run("record", {
    env: { URL: service.url + new URL(model.url).pathname.replace(/\/$/, "") },
  });

  expect(warnings.join()).toContain("gave no answer");
  expect((await run("strict")).outcomes).toEqual({ asks: "passed" });
});
