import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { createProject, PRELUDE } from "../support/project.ts";
import { sendJson, startServer } from "../support/servers.ts";

const POST = `${PRELUDE} const post = (path, body, init) => fetch(process.env.URL + path, { method: "POST", body: JSON.stringify(body), ...init });`;
const outputs = (run) =>
  Object.fromEntries(run.tests.map(({ title, meta }) => [title, meta.harness?.run.output]));

let server;
let onRequest;
let count = 0;
beforeAll(async () => {
  server = await startServer(async (request, response) => {
    onRequest?.();
    const [, route, detail] = request.url.split(/[/?]/);
    const stream = () => response.writeHead(200, { "content-type": "text/event-stream" });
    if (route === "status") return sendJson(response, { count: ++count }, Number(detail));
    if (route === "binary") return response.end(Buffer.from([0xff, 0, ++count]));
    if (route === "redirect") return response.writeHead(307, { location: "/model" }).end();
    if (route === "unfinished") return stream().end('data: {"object":"chat.completion.chunk"}\n\n');
    if (route === "slow" || route === "broken") {
      stream().write("data: 1\n\n");
      await sleep(200);
      return route === "slow" ? response.end("data: 2\n\n") : response.destroy();
    }
    const echo = route === "echo" && {
      body: JSON.parse(request.body),
      url: request.url,
      header: request.headers["x-api-key"],
    };
    sendJson(
      response,
      { count: ++count, echo, usage: { prompt_tokens: 8, completion_tokens: 2 } },
      200,
      { "set-cookie": "a=b", "x-request-id": count },
    );
  });
});
beforeEach(() => {
  onRequest = undefined;
  server.requests.length = 0;
});
afterAll(() => server.close());
const run = (project, mode, env) => project.run({ mode, env: { URL: server.url, ...env } });

describe("a suite with httpReplay", () => {
  let project;
  let recorded;
  let replayed;
  let liveInStrict;
  beforeAll(async () => {
    project = createProject({
      "a.eval.ts": `${POST}
      const json = async (...args) => (await post(...args)).json();
      const chunks = async (path) => { const seen = []; for await (const chunk of (await post(path)).body) seen.push(Buffer.from(chunk).toString()); return seen; };
      const httpReplay = { match: (url) => url.pathname !== "/live", key: (request) => ({ ...request, body: { ...request.body, now: 0 } }), sanitize(recording) { if (recording.response.json?.echo) recording.response.json.echo = "gone"; } };
      describeEval("s", { harness: app, httpReplay }, (it) => {
        it("repeats", ({ run }) => run(async () => [await json("/model"), await json("/model")]));
        it("keyed", ({ run }) => run(() => json("/model", { now: Math.random() })));
        it("sanitized", ({ run }) => run(async () => (await json("/echo", {})).echo));
        it("404", ({ run }) => run(async () => (await post("/status/404")).status));
        it("binary", ({ run }) => run(async () => [...await (await post("/binary")).bytes()]));
        it("redirect", ({ run }) => run(() => json("/redirect")));
        it("stream", ({ run }) => run(() => chunks("/slow")));
        it("tool", ({ run }) => run(replayable("tool", () => json("/inside"))));
        it("unmatched", ({ run }) => run(() => json("/live")));
        it("outside a run", () => json("/test"));
        it.for([401, 403, 408, 429, 503])("status %i", (status, { run }) => run(async () => (await post("/status/" + status)).status));
        it.for(["broken", "unfinished"])("%s", (path, { run }) => run(() => chunks("/" + path).catch(() => "cut")));
      });
      describeEval("plain", { harness: app }, (it) => { it("not opted in", ({ run }) => run(() => json("/plain"))); });
      describeEval("default key", { harness: app, httpReplay: true }, (it) => {
        const flip = process.env.VITEST_EVALS_REPLAY_MODE === "strict";
        it("order", ({ run }) => run(() => json(flip ? "/model?b=2&a=1" : "/model?a=1&b=2", flip ? { y: 1, x: 2 } : { x: 2, y: 1 }, { headers: { "x-now": String(Math.random()) } })));
        it("form", ({ run }) => run(() => { const body = new FormData(); body.set("a", "1"); return json("/model", 0, { body }); }));
      });`,
    });
    recorded = await run(project, "auto");
    server.requests.length = 0;
    replayed = await run(project, "strict");
    liveInStrict = server.requests.map(({ url }) => url);
  });

  it.each(["repeats", "keyed", "404", "binary", "redirect", "tool", "order", "form"])(
    "replays the case %s",
    (title) => {
      expect(replayed.test(title).failure).toBe("");
      expect(outputs(replayed)[title]).toEqual(outputs(recorded)[title]);
    },
  );

  it("sends a repeat live while it records", () => {
    expect(new Set(outputs(replayed).repeats.map((each) => each.count)).size).toBe(2);
  });

  it("passes a stream on as it arrives, and replays it event by event", () => {
    expect([outputs(recorded).stream, outputs(replayed).stream]).toEqual(
      Array(2).fill(["data: 1\n\n", "data: 2\n\n"]),
    );
  });

  it("sanitizes only the recording", () => {
    expect([outputs(recorded).sanitized.url, outputs(replayed).sanitized]).toEqual([
      "/echo",
      "gone",
    ]);
  });

  it("leaves alone what is unmatched, outside a run, or in a suite without it, and a tool's requests to the tool", () => {
    expect(liveInStrict).toEqual(["/live", "/test", "/plain"]);
    expect(Object.values(project.contents()).join()).not.toContain("/inside");
  });

  it.each([
    "status 401",
    "status 403",
    "status 408",
    "status 429",
    "status 503",
    "broken",
    "unfinished",
  ])("does not record %s", (title) => {
    expect(recorded.test(title).eval.outcome).toBe("passed");
    expect(replayed.test(title).eval.trials[0].failures).toMatchObject([{ kind: "replay-miss" }]);
  });

  it("writes files that read well in a diff", () => {
    const [name, text] = Object.entries(project.contents()).find(([path]) =>
      path.includes("/order-"),
    );

    expect(name).toMatch(
      /^\.vitest-evals\/recordings\/@http\/order-[\da-f]{8}\/[\da-f]{64}\.json$/,
    );
    expect({ ...JSON.parse(text), durationMs: undefined }).toEqual({
      writtenAt: expect.any(String),
      request: { method: "POST", url: "http://127.0.0.1/model?a=1&b=2", body: { x: 2, y: 1 } },
      response: {
        status: 200,
        headers: { "content-type": "application/json" },
        json: outputs(recorded).order,
      },
      metadata: {
        case: {
          file: "a.eval.ts",
          titles: ["default key", "order"],
          trial: 0,
          input: expect.any(String),
        },
        format: 2,
      },
    });
  });
});

const PROMPTS = (changed = -1) => `${POST}
describeEval("s", { harness: app, httpReplay: true, concurrency: 8 }, (it) => {
  it.for(Array.from({ length: 200 }, (_, index) => index))("case %i", (index, { run }) =>
    run(async () => (await post("/model", { messages: [{ content: index === ${changed} ? "Be very brief." : "Be brief." }] })).json()));
});`;

it("sends only a changed prompt live, and explains the miss under strict", async () => {
  const project = createProject({ "a.eval.ts": PROMPTS() });
  await run(project, "auto");
  project.write({ "a.eval.ts": PROMPTS(77) });
  const missed = await run(project, "off", { VITEST_EVALS_HTTP_REPLAY_MODE: "strict" });
  await run(project, "auto");

  expect(server.requests).toHaveLength(201);
  expect(missed.tests.filter(({ status }) => status === "failed")).toHaveLength(1);
  expect(missed.test("case 77").failure).toMatch(
    /differs at body.messages\[0].content\n.*Be brief.*\n.*Be very brief.*\n.*VITEST_EVALS_HTTP_REPLAY_MODE=auto/,
  );
});

it("survives being killed at 20 random moments, and then pays only for what is missing", async () => {
  const project = createProject({ "a.eval.ts": PROMPTS() });
  const recordings = () =>
    Object.entries(project.contents()).filter(([name]) => name.endsWith(".json"));
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  for (let kill = 0; kill < 20; kill++) {
    // Threads, so that one signal ends the workers too.
    const vitest = project.startVitest(["run", "--pool=threads"], {
      env: { URL: server.url, VITEST_EVALS_REPLAY_MODE: "record" },
    });
    let left = 1 + random(150);
    onRequest = () => --left === 0 && setTimeout(() => vitest.child.kill("SIGKILL"), random(3));
    expect((await vitest.done).exitCode).toBeNull();
    expect(recordings().filter(([, text]) => !JSON.parse(text).response)).toEqual([]);
  }
  const missing = 200 - recordings().length;
  onRequest = undefined;
  server.requests.length = 0;

  expect((await run(project, "auto")).exitCode).toBe(0);
  expect([missing > 0, server.requests.length]).toEqual([true, missing]);
});

it("keeps planted keys out of everything, and replays green without them", async () => {
  const keys = {
    header: "header-Zq81x7Lm",
    query: "query-Zq81x7Lm",
    body: "body-Zq81x7Lm",
    tool: "tool-Zq81x7Lm",
  };
  const project = createProject({
    "a.eval.ts": `${POST} const keys = JSON.parse(process.env.PLANTED);
    const login = replayable("login", async () => ({ accessToken: keys.tool }));
    const use = replayable("use", async ({ proof }) => proof.length > 0);
    describeEval("s", { harness: app, httpReplay: true }, (it) => {
      it("leaks", ({ run }) => run(async () => {
        const { accessToken } = await login();
        const body = { api_key: keys.body, said: "The token is " + accessToken };
        const { echo } = await (await post("/echo?key=" + keys.query, body, { headers: { "x-api-key": keys.header } })).json();
        return { echo, used: await use({ proof: echo.body.said }) };
      }));
    });`,
  });
  const recorded = await run(project, "record", {
    PLANTED: JSON.stringify(keys),
    VITEST_EVALS_REPORT_LEVEL: "info",
  });

  expect(
    [recorded.output, project.read("results.json"), ...Object.values(project.contents())].join(),
  ).not.toContain("Zq81x7Lm");
  const replayed = await run(project, "strict", {
    PLANTED: JSON.stringify({ header: "a", query: "b", body: "c", tool: "d" }),
  });
  expect([replayed.test("leaks").failure, server.requests.length]).toEqual(["", 1]);
  expect(outputs(replayed)).toEqual(outputs(recorded));
});

it("prices usage, and stops starting runs once live calls have spent the budget", async () => {
  const suite = (
    name,
    options,
  ) => `describeEval("${name}", { harness, httpReplay: true, ${options} }, (it) => {
    it.for([1, 2, 3, 4])("${name} %i", (_, { run }) => run().catch(() => {}));
  });`;
  const project = createProject({
    "a.eval.ts": `${POST}
    const harness = createHarness({ name: "h", run: async () => ({ output: (await post("/model")).status, usage: { model: "m-2026-01-01", inputTokens: 8, outputTokens: 2, metadata: { cachedInputTokens: 4 } } }) });
    ${suite("tokens", "budget: { tokens: 20 }")}
    ${suite("usd", "budget: { usd: 0.05 }, pricing: { m: { input: 1000, cachedInput: 500, output: 10000 } }")}
    ${suite("unpriced", "budget: { usd: 1 }")}`,
  });
  const outcomes = (results) =>
    results.tests.map(({ meta }) => meta.eval.trials[0].failures?.[0].kind ?? "ok").join(" ");
  const first = await run(project, "auto");

  expect(outcomes(first)).toBe("ok ok budget budget ok ok budget budget ok config config config");
  expect(first.test("usd 1").harness.run.usage.metadata.costUsd).toBe(0.026);
  expect(first.test("tokens 3").failure).toContain(
    "over budget: the suite has spent 20 tokens of its 20 tokens",
  );
  const second = await run(project, "auto");
  expect(outcomes(second)).toMatch(/^(ok ){8}/);
  expect(second.output).toMatch(
    /50 tokens, \$0.0520 live[\s·]+50 tokens, \$0.0520 from recordings/,
  );
});
