import { beforeAll, describe, expect, it } from "vitest";
import { readResults, summarize } from "vitest-evals/results";
import { runEvals, TOOLCHAINS } from "../support/project.ts";

const boom = `() => { throw new RangeError("boom"); }`;
const withJudges = (judges, more = "") => `{ harness: echo, judges: [${judges}], ${more} }`;

/** A case, the suite it is in, and how it must end. */
const CASES = [
  {
    title: "plain expect passes",
    body: `expect((await run("a")).output).toBe("a")`,
    outcome: "passed",
  },
  {
    title: "plain expect fails",
    body: `expect((await run("a")).output).toBe("b")`,
    outcome: "failed",
  },
  { title: "no run at all", body: "expect(1).toBe(2)", outcome: "failed" },
  { title: "a soft assertion fails", body: "expect.soft(1).toBe(2)", outcome: "failed" },
  { title: "too few assertions", body: "expect.assertions(2)", outcome: "failed" },
  {
    title: "a custom matcher fails",
    body: `expect.extend({ toNever: () => ({ pass: false, message: () => "no" }) }); expect(1).toNever()`,
    outcome: "failed",
  },
  {
    title: "a rejection that does not come",
    body: `await expect(run("a")).rejects.toThrow()`,
    outcome: "failed",
  },
  { title: "a bug in the test", body: `(await run("a")).output.x.y`, outcome: "errored" },
  { title: "skips itself", body: `await run("a"); skip()`, outcome: "skipped" },

  {
    title: "the harness throws",
    suite: "{ harness: app }",
    body: `await run(${boom})`,
    outcome: "errored",
    says: "boom",
  },
  {
    title: "the harness throws a string",
    suite: "{ harness: app }",
    body: `await run(() => { throw "just text"; })`,
    outcome: "errored",
    says: "just text",
  },
  {
    title: "the harness fails an assertion of its own",
    suite: "{ harness: app }",
    body: "await run(() => expect(1).toBe(2))",
    outcome: "errored",
  },
  {
    title: "the harness throws under resolves",
    suite: "{ harness: app }",
    body: `await expect(run(${boom})).resolves.toBeDefined()`,
    outcome: "errored",
  },
  {
    title: "a guardrail test catches it",
    suite: "{ harness: app }",
    body: `await expect(run(${boom})).rejects.toThrow(RangeError)`,
    outcome: "passed",
  },
  {
    title: "the harness returns nothing",
    suite: `{ harness: createHarness({ name: "x", run() {} }) }`,
    body: "await run(1).catch(() => {})",
    outcome: "errored",
    says: "return an object, such as { output }",
  },
  {
    title: "times out",
    suite: "{ harness: app }",
    options: "{ timeout: 50 }",
    body: "await run(() => sleep(5000))",
    outcome: "errored",
    says: "timed out",
  },

  {
    title: "three scores of 0.7",
    suite: withJudges("fixed(0.7), fixed(0.7), fixed(0.7)", "judgeThreshold: 0.7"),
    outcome: "passed",
  },
  {
    title: "the default threshold is 1",
    suite: withJudges("fixed(0.999)"),
    outcome: "failed",
    says: "below the threshold of 1.00",
  },
  {
    title: "a near miss shows its digits",
    suite: withJudges("fixed(0.799)", "judgeThreshold: 0.8"),
    outcome: "failed",
    says: "0.799 is below the threshold of 0.8",
  },
  {
    title: "null only records",
    suite: withJudges("fixed(0)", "judgeThreshold: null"),
    outcome: "passed",
  },
  {
    title: "weights lift the mean",
    suite: withJudges("{ judge: fixed(1), weight: 4 }, fixed(0)", "judgeThreshold: 0.8"),
    outcome: "passed",
  },
  {
    title: "weights sink the mean",
    suite: withJudges(`fixed(1, "A"), { judge: fixed(0, "B"), weight: 4 }`, "judgeThreshold: 0.5"),
    outcome: "failed",
    says: /weighted mean score 0.20 is below the threshold of 0.50\nB 0.00\n {2}because B\nA 1.00\n {2}because A/,
  },
  {
    title: "a floor holds beside a good mean",
    suite: withJudges(
      `fixed(1), { judge: fixed(0.9, "Safe"), threshold: 1 }`,
      "judgeThreshold: 0.5",
    ),
    outcome: "failed",
    says: "Safe's 0.90 is below",
  },
  {
    title: "a floor holds under null",
    suite: withJudges("{ judge: fixed(0.9), threshold: 1 }", "judgeThreshold: null"),
    outcome: "failed",
  },
  { title: "one judge abstains", suite: withJudges("fixed(null), fixed(1)"), outcome: "passed" },
  {
    title: "every judge abstains",
    suite: withJudges("fixed(null), fixed(null)"),
    outcome: "errored",
    says: "abstained",
  },
  {
    title: "every judge abstains under null",
    suite: withJudges("fixed(null)", "judgeThreshold: null"),
    outcome: "passed",
  },
  {
    title: "a caught low score",
    suite: withJudges("fixed(0)"),
    body: "await run(1).catch(() => {})",
    outcome: "failed",
  },
  {
    title: "a low score and then skip",
    suite: withJudges("fixed(0)"),
    body: "await run(1).catch(() => {}); skip()",
    outcome: "failed",
  },
  {
    title: "a caught judge error",
    suite: withJudges(`createJudge("Broken", ${boom})`),
    body: "await run(1).catch(() => {})",
    outcome: "errored",
    says: /Broken.*boom/,
  },
  {
    title: "a judge with no result",
    suite: withJudges(`createJudge("Mute", () => {})`),
    outcome: "errored",
    says: "Mute returned undefined",
  },
  ...["NaN", "7", "-0.1", '"1"', "undefined", "true"].map((score) => ({
    title: `a score of ${score}`,
    suite: withJudges(`fixed(1, "Good"), fixed(${score}, "Odd")`, "judgeThreshold: null"),
    outcome: "errored",
    says: `Odd returned the score ${score}`,
  })),
  {
    title: "a misspelt expectation",
    suite: withJudges("ToolCallJudge()"),
    body: `await run(1, { metadata: { expectedTool: ["a"] } })`,
    outcome: "errored",
    says: '"expectedTool", which may be a misspelling',
  },
  {
    title: "a misspelt option of run",
    body: "await run(1, { metdata: {} }).catch(() => {})",
    outcome: "errored",
    says: 'did you mean "metadata"',
  },

  {
    title: "run is not awaited",
    body: "run(1)",
    outcome: "errored",
    says: "run() was not awaited",
  },
  {
    title: "run is not awaited but has finished",
    body: "run(1); await sleep(20)",
    outcome: "errored",
    says: "await",
  },
  {
    title: "run is not awaited and its result is used",
    body: "expect(run(1).output).toBe(1)",
    outcome: "errored",
    says: "run() was not awaited",
  },
  {
    title: "run is not awaited and rejects",
    suite: withJudges("fixed(0)"),
    body: "run(1); await sleep(20)",
    outcome: "errored",
    says: "await",
  },
  {
    title: "run is left behind in forEach",
    suite: "{ harness: app }",
    body: "[1].forEach(async () => { await run(() => sleep(200)).catch(() => {}); })",
    outcome: "errored",
    says: "await",
  },
  {
    title: "the matcher is not awaited",
    body: "expect(await run(1)).toSatisfyJudge(fixed(1)); await sleep(20)",
    outcome: "errored",
    says: "toSatisfyJudge() was not awaited",
  },
  {
    title: "the matcher is not awaited and fails",
    body: "expect(await run(1)).not.toSatisfyJudge(fixed(1))",
    outcome: "errored",
    says: "await",
  },
  {
    title: "runs are awaited together",
    body: "await Promise.all([run(1), run(2)])",
    outcome: "passed",
  },
  { title: "run is returned", body: "return run(1)", outcome: "passed" },
  {
    title: "a failure leaves a run unawaited",
    body: "const [a, b] = [run(1), run(2)]; expect((await a).output).toBe(0); await b",
    outcome: "failed",
  },

  {
    title: "fails inverts an assertion",
    it: "it.fails",
    body: "expect(1).toBe(2)",
    outcome: "passed",
  },
  {
    title: "fails inverts a low score",
    it: "it.fails",
    suite: withJudges("fixed(0)"),
    outcome: "passed",
  },
  { title: "fails inverts a pass", it: "it.fails", outcome: "failed" },
  {
    title: "fails keeps a harness error red",
    it: "it.fails",
    suite: "{ harness: app }",
    body: `await run(${boom})`,
    outcome: "errored",
    says: "boom",
  },
  {
    title: "fails keeps a timeout red",
    it: "it.fails",
    options: "{ timeout: 20 }",
    body: "await sleep(2000)",
    outcome: "errored",
  },
  {
    title: "fails keeps a thrown object red",
    it: "it.fails",
    suite: "{ harness: app }",
    body: `await run(() => { throw { diff: "x" }; })`,
    outcome: "errored",
  },
  {
    title: "a part of the output is judged with the run's calls",
    suite: "{ harness: app }",
    body: `const { output } = await run(async () => [await replayable("del", async () => "ok")()]); await expect(output[0]).toSatisfyJudge(ToolCallJudge({ forbiddenTools: ["del"] }))`,
    outcome: "failed",
  },
  { title: "it.skip", it: "it.skip", outcome: "skipped" },
  { title: "it.skipIf", it: "it.skipIf(true)", outcome: "skipped" },
  {
    title: "the suite's skipIf",
    suite: "{ harness: echo, skipIf: () => true }",
    outcome: "skipped",
  },
  { title: "beforeEach throws", before: `beforeEach(${boom});`, outcome: "errored", says: "boom" },
  { title: "afterEach throws", before: `afterEach(${boom});`, outcome: "errored", says: "boom" },
  { title: "aroundEach throws", before: `aroundEach(${boom});`, outcome: "errored", says: "boom" },
  {
    title: "a fixture throws",
    it: `it.extend({ db: [async ({}, use) => { throw new Error("boom"); }, { auto: true }] }).fails`,
    outcome: "errored",
    says: "boom",
  },
];

const SOURCE = CASES.map(
  ({
    title,
    suite = "{ harness: echo }",
    it = "it",
    options = "{}",
    before = "",
    body = "await run(1)",
  }) => `
describeEval("suite", ${suite}, (it) => {
  ${before}
  ${it}(${JSON.stringify(title)}, ${options}, async ({ run, skip }) => { ${body}; });
});`,
).join("");

describe.each(TOOLCHAINS)("on the %s toolchain", (toolchain) => {
  let run;
  beforeAll(async () => {
    run = await runEvals(SOURCE, { toolchain });
  });

  it.each(CASES.map((each) => [each.title, each.outcome, each.says]))(
    "%s: %s",
    (title, outcome, says) => {
      const test = run.test(title);

      expect(test.eval.outcome, test.failure).toBe(outcome);
      expect(test.status).toBe(outcome === "errored" ? "failed" : outcome);
      if (says)
        expect(test.eval.trials[0].failures.map(({ message }) => message) + test.failure).toMatch(
          says,
        );
    },
  );

  it("keeps the run and the other scores when a judge errors", () => {
    const test = run.test("a score of NaN");

    expect(test.eval.scores).toEqual([
      { name: "Good", score: 1, metadata: { rationale: "because Good" } },
    ]);
    expect(test.harness.run.output).toBe(1);
  });

  it("stores the fields that scripts read", () => {
    expect(run.test("weights sink the mean").eval).toMatchObject({
      version: 1,
      avgScore: 0.2,
      thresholdFailed: true,
    });
    expect(run.test("three scores of 0.7").eval).toMatchObject({
      avgScore: 0.7,
      thresholdFailed: false,
    });
    expect(run.test("plain expect passes")).toMatchObject({
      eval: { scores: [], avgScore: null },
      harness: { name: "echo", run: { output: "a", timings: { totalMs: expect.any(Number) } } },
    });
  });

  it("reports a failure once, on the line of the test", () => {
    const { failureMessages, eval: stored, location } = run.test("the default threshold is 1");

    expect(failureMessages).toHaveLength(1);
    expect(stored.trials[0].failures).toMatchObject([{ kind: "score", line: location.line }]);
  });

  it("keeps the four outcomes apart, with errored cases in the denominator", async () => {
    const count = (outcome) => CASES.filter((each) => each.outcome === outcome).length;
    const summary = summarize(await readResults(run.resultsPath));

    expect(summary).toMatchObject({
      status: "failed",
      passed: count("passed"),
      failed: count("failed"),
      errored: count("errored"),
      skipped: count("skipped"),
      total: CASES.length - count("skipped"),
      failures: [{ kind: "hook", titles: ["suite", "aroundEach throws"] }],
    });
    expect(summary.passRate.value).toBeCloseTo(count("passed") / summary.total);
    expect(run.exitCode).toBe(1);
  });
});
