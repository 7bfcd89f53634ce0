import { describe, expect, it } from "vitest";
import { compareResults, readResults, summarize } from "vitest-evals/results";
import { createProject, PRELUDE, TOOLCHAINS } from "../support/project.ts";
import { sendJson, startServer } from "../support/servers.ts";

/** Ten cases, of which a failure in `SCRIPT` gives one letter a trial: `f` fails, `x` is an outage. */
const suite = (options = "", own = "{}", name = "shop") => `${PRELUDE}
const script = JSON.parse(process.env.SCRIPT ?? "{}");
const harness = createHarness({ name: "app", async run({ input, trial }) {
  await sleep(2);
  if (process.env.MODEL) await fetch(process.env.MODEL, { method: "POST", body: input + (script[input] ?? "") });
  const mark = script[input]?.[trial] ?? script[input]?.at(-1);
  if (mark === "x") throw Object.assign(new Error("overloaded"), { status: 503 });
  return { output: Number(mark !== "f"), usage: { totalTokens: 10 } };
} });
describeEval("${name}", { ${options.includes("variants") ? "" : "harness,"} judges: [AsOutput], ${options} }, (it) => {
  for (const input of "abcdefghij") it(input, ${own}, ({ run }) => run(input));
});`;

/** Saves a baseline in which all pass. The function returned runs a script against it. */
async function withBaseline(source, { toolchain, args = [], env } = {}) {
  const project = createProject({ "a.eval.ts": source }, toolchain);
  await project.evals(["--save-baseline", "--output", "main.jsonl", ...args], env);
  const baseline = await readResults(project.path("main.jsonl"));
  const play = async (script, more = []) => {
    const run = await project.evals(["--output", "now.jsonl", ...more], {
      ...env,
      SCRIPT: JSON.stringify(script),
    });
    const results = await readResults(project.path("now.jsonl"));
    const comparison = compareResults(baseline, results);
    const found = ["broken", "flaky", "unconfirmed"].flatMap((list) =>
      comparison[list].map(({ titles, after }) => `${titles[1]} ${list} ${after.trials}`),
    );
    return { ...run, results, comparison, found, summary: summarize(results) };
  };
  return Object.assign(play, { project });
}

describe.each(TOOLCHAINS)("on the %s toolchain, rechecks", (toolchain) => {
  it.each(["", "concurrency: 4", 'concurrency: "auto"'])(
    "sort the cases that newly fail {%s}",
    async (options) => {
      const play = await withBaseline(suite(options), { toolchain });
      const { found, summary, stdout, comparison } = await play({ a: "f", b: "ffp", c: "fx" });

      expect(found).toEqual(["a broken 4", "b flaky 3", "c unconfirmed 1"]);
      expect(summary).toMatchObject({
        passed: 7,
        failed: 3,
        errored: 0,
        flaky: 0,
        retried: 0,
        failures: [],
      });
      expect([summary.passRate.value, summary.score.value, comparison.tokens.candidate]).toEqual([
        0.7, 0.7, 10,
      ]);
      expect(summary.spend.app.live.tokens).toBe(150);
      expect(stdout).toContain("WORSE  1 case broke: shop > a passed 5 of 5, now fails 4 of 4");
      expect(stdout).not.toContain("overloaded");
    },
  );

  it("fail a run that its gate lets through, unless max-broken accepts that", async () => {
    const play = await withBaseline(suite("gate: { passRate: 0.5 }"), { toolchain });

    expect((await play({ a: "f" })).exitCode).toBe(1);
    expect((await play({ a: "f" }, ["--max-broken", "1"])).exitCode).toBe(0);
    expect((await play.project.cli("compare")).exitCode).toBe(0);
    expect((await play.project.cli("compare", "--max-broken", "0")).exitCode).toBe(1);
    expect((await play({ a: "fp", b: "fx" })).exitCode).toBe(0);
  });

  it("give each its retries, follow planned trials, and go by variant", async () => {
    const variants =
      'variants: { old: createHarness({ name: "o", run: () => ({ output: 1 }) }), new: harness }';
    const play = await withBaseline(suite(variants, "{ retry: 1 }"), { toolchain });
    const { comparison, results } = await play({ a: "f" }, ["--trials", "2"]);

    expect(comparison.broken).toMatchObject([{ variant: "new", after: { trials: 5 } }]);
    expect(
      results.cases
        .flatMap(({ rechecks = [] }) => rechecks)
        .map(({ runs }) => runs.map(({ trial }) => trial)),
    ).toEqual([
      [2, 2],
      [3, 3],
      [4, 4],
    ]);
  });

  it("fail a shard for a broken case, and for nothing else", async () => {
    const play = await withBaseline(suite("gate: { passRate: 0.9 }"), { toolchain });
    const all = (marks) => Object.fromEntries([..."abcdefghij"].map((input) => [input, marks]));

    expect((await play(all("fp"), ["--shard-cases", "1/2"])).exitCode).toBe(0);
    expect(await play(all("f"), ["--shard-cases", "1/2"])).toMatchObject({
      exitCode: 1,
      comparison: { verdict: "worse", part: "shard" },
    });
  });

  it("have recordings of their own, and error nothing when one is missing", async () => {
    const model = await startServer((_, response) => sendJson(response, {}));
    const env = { MODEL: model.url };
    const play = await withBaseline(suite("httpReplay: true"), {
      toolchain,
      env,
      args: ["--replay", "record"],
    });
    await play({ a: "f" }, ["--replay", "auto", "--baseline", "none"]);
    const missed = await play({ a: "f" }, ["--replay", "strict"]);
    const before = model.requests.length;
    await play({ a: "f" }, ["--replay", "auto"]);
    await model.close();

    expect(missed).toMatchObject({
      found: ["a unconfirmed 1"],
      summary: { errored: 0, reasons: [{ kind: "cases" }] },
    });
    expect(model.requests.length - before).toBe(3);
    expect((await play({ a: "f" }, ["--replay", "strict"])).found).toEqual(["a broken 4"]);
  });

  it("stop at the budget", async () => {
    const play = await withBaseline(suite("budget: { tokens: process.env.SCRIPT ? 110 : 1000 }"), {
      toolchain,
    });

    expect(await play({ j: "f" })).toMatchObject({
      found: ["j unconfirmed 2"],
      summary: { errored: 0 },
    });
  });
});

it("stops after five broken cases, follows a renamed suite, and makes none unasked", async () => {
  const play = await withBaseline(suite());
  play.project.write({ "a.eval.ts": suite("", "{}", "renamed") });
  const script = Object.fromEntries([..."abcdefg"].map((input) => [input, "f"]));
  const { comparison } = await play(script);

  expect([comparison.broken.length, comparison.unconfirmed.length]).toEqual([5, 2]);
  expect((await play(script, ["--max-broken", "5"])).comparison.broken).toHaveLength(6);
  expect((await play(script, ["--baseline", "none"])).summary.spend.app.live.tokens).toBe(100);
});

it("names each kind of edit, and keeps apart two judges of one name", async () => {
  const source = (edited) => `${PRELUDE} import { TextJudge } from "vitest-evals";
    const pick = (before, after) => (${edited} ? after : before);
    describeEval("s", { harness: echo }, (it) => {
      it("input", ({ run }) => run(pick(1, 2)));
      it("metadata", ({ run }) => run(3, { metadata: { expected: pick(1, 2) } }));
      it("judges", async ({ run }) => expect(await run("ab")).toSatisfyJudge(TextJudge({ name: "T", match: "contains", expected: pick("ab", "a") })));
      it("thresholds", async ({ run }) => expect(await run(4)).toSatisfyJudge(fixed(1), { threshold: pick(1, 0.5) }));
      it("retry", { retry: pick(0, 2) }, ({ run }) => run(5));
      it("fails", { fails: pick(false, true) }, ({ run }) => run(6));
      it("trials are none", { trials: pick(1, 2) }, ({ run }) => run(7));
    });
    const judges = [TextJudge({ expected: "x" }), TextJudge({ expected: "y" })];
    describeEval("twins", { harness: createHarness({ name: "h", run: () => ({ output: pick("x", "y") }) }), judges, judgeThreshold: null }, (it) => {
      it("t", ({ run }) => run(8));
    });`;
  const project = createProject({ "a.eval.ts": source(false) });
  await project.evals();
  project.write({ "a.eval.ts": source(true) });
  await project.evals();
  const { edited, judges } = JSON.parse((await project.cli("compare", "--json")).stdout);

  expect(edited.map(({ edits }) => edits)).toEqual(edited.map(({ titles }) => [titles[1]]));
  expect(edited).toHaveLength(6);
  expect(judges.slice(-2)).toMatchObject([
    { name: "TextJudge", delta: -1 },
    { name: "TextJudge #2", delta: 1 },
  ]);
});
