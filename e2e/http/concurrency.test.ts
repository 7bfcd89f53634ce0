import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { runEvals, TOOLCHAINS } from "../support/project.ts";
import { sendJson, startServer } from "../support/servers.ts";

async function runAgainst(handle, { cases, options = "{}", ...rest }) {
  const server = await startServer(handle);
  onTestFinished(() => server.close());
  const source = `describeEval("s", { harness: app, concurrency: "auto" }, (it) => {
    it.for(Array.from({ length: ${cases} }, (_, index) => index))("case %i", ${options}, async (index, { run }) => {
      const { output } = await run(async ({ signal }) => (await fetch("${server.url}/" + index + "/chat/completions", { method: "POST", body: '{"messages":[]}', signal })).status);
      expect(output).toBe(200);
    });
  });`;
  return Object.assign(await runEvals(source, rest), { server });
}

describe.each(TOOLCHAINS)("on the %s toolchain", (toolchain) => {
  it("runs a suite n at a time, and leaves other suites as they were", async () => {
    const run = await runEvals(
      `const peaks = {};
      const cases = (it, name, options = {}) => { let running = 0; it.for(Array(24).fill(0))(name, options, async () => { peaks[name] = Math.max(peaks[name] ?? 0, ++running); await sleep(30); running--; }); };
      describe("before", () => cases(test.concurrent, "before"));
      describeEval("wide", { harness: echo, concurrency: 12, trials: 2 }, (it) => cases(it, "wide"));
      describeEval("narrow", { harness: echo, concurrency: 2 }, (it) => { describe("nested", () => cases(it, "narrow")); });
      describeEval("opted out", { harness: echo, concurrency: 12 }, (it) => { describe("nested", { concurrent: false }, () => cases(it, "serial", { concurrent: undefined })); });
      describeEval("default", { harness: echo }, (it) => { cases(it, "default"); describe("asked", () => cases(it.concurrent, "asked")); });
      test("peaks", () => { expect(peaks).toEqual({ before: 5, wide: 12, narrow: 2, serial: 1, default: 1, asked: 5 }); });`,
      { toolchain, args: ["--testTimeout=200"] },
    );

    expect([run.test("peaks").failure, run.exitCode]).toEqual(["", 0]);
  });

  it("grows to a provider's limit and retries what it refuses, without using up timeouts", async () => {
    let [inFlight, peak] = [0, 0];
    const refusedAt = new Map();
    const waits = [];
    const run = await runAgainst(
      async ({ url }, response) => {
        if (refusedAt.has(url)) waits.push(performance.now() - refusedAt.get(url));
        if (inFlight >= 10) {
          refusedAt.set(url, performance.now());
          return sendJson(response, {}, [429, 503, 529][refusedAt.size % 3], {
            "retry-after": "2",
          });
        }
        peak = Math.max(peak, ++inFlight);
        await sleep(100);
        inFlight--;
        sendJson(response, {});
      },
      { cases: 60, options: "{ timeout: 1900 }", toolchain },
    );

    expect([run.exitCode, peak], run.output).toEqual([0, 10]);
    expect(waits.length).toBeGreaterThan(0);
    expect(Math.min(...waits)).toBeGreaterThanOrEqual(1990);
  });

  it("still times out a case that is slow by itself", async () => {
    const run = await runAgainst(() => {}, { cases: 1, options: "{ timeout: 100 }", toolchain });

    expect(run.test("case 0")).toMatchObject({
      eval: { trials: [{ failures: [{ kind: "timeout" }] }] },
      harness: { name: "app" },
    });
  });

  it("gives a case the timeout of its describe when its own is undefined", async () => {
    const run = await runEvals(
      `describeEval("s", { harness: echo, concurrency: "auto" }, (it) => {
        describe("d", { timeout: 70 }, () => it("slow", { timeout: undefined }, () => sleep(2000)));
      });`,
      { toolchain },
    );

    expect(run.test("slow").failure).toContain("timed out in 70ms");
  });
});

it.each([
  ["never recovers", {}, {}],
  ["asks for an hour", { "retry-after": "3600" }, {}],
  ["has no quota left", {}, { error: { code: "insufficient_quota" } }],
])("gives a clear error when the provider %s", async (_, headers, body) => {
  const run = await runAgainst((_request, response) => sendJson(response, body, 429, headers), {
    cases: 30,
    env: { VITEST_EVALS_RATE_LIMIT_WAIT: "1" },
  });

  expect(new Set(run.tests.map(({ meta }) => meta.eval.trials[0].failures[0].kind))).toEqual(
    new Set(["rate-limit"]),
  );
  expect(run.test("case 29").failure).toMatch(
    /keeps answering 429[\s\S]*VITEST_EVALS_RATE_LIMIT_WAIT/,
  );
});
