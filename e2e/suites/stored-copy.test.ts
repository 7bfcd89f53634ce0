import { describe, expect, it } from "vitest";
import { readResults } from "vitest-evals/results";
import { createProject, PRELUDE, runEvals } from "../support/project.ts";

const SECRETS = {
  variable: "plain-words-from-the-environment-that-run-long",
  pattern: `sk-proj-${"Ab1".repeat(12)}`,
  field: "correct horse",
};

// The secrets reach the file through a variable that is not named like one.
const SOURCE = `${PRELUDE}
const secrets = JSON.parse(process.env.PLANTED);
const login = replayable("login", async (args) => ({ note: secrets.variable, body: JSON.stringify({ Password: args.password }), key: secrets.pattern, inputTokens: 5, ssn: "078-05-1120", card: "CARD-4242" }));
const Quotes = createJudge("Quotes", ({ output }) => ({ score: 0, metadata: { rationale: "It said " + output.note } }));
describeEval("s", { harness: app }, (it) => {
  it("sees", async ({ run }) => {
    const result = await run(({ setArtifact }) => { setArtifact("apiKey", secrets.field); return login({ password: secrets.field }); }, { metadata: { key: secrets.pattern } });
    console.log(result.output.note);
    expect(result.output.note).toBe(secrets.variable);
  });
  it("judge", async ({ run }) => { await expect(await run(() => ({ note: secrets.variable }))).toSatisfyJudge(Quotes); });
  it("structured", () => expect({ password: secrets.field }).toSatisfyJudge(StructuredOutputJudge(), { expected: { password: "x" } }));
  it("assertion", () => { expect(secrets.variable).toBe("x"); });
  it("diff", () => { expect({ a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, password: secrets.field }).toEqual({}); });
  it("is titled " + secrets.variable, () => {});
  it("throws", ({ run }) => run(() => { throw new Error("bad key " + secrets.pattern); }));
});
test("ordinary", () => { throw new Error("bad key " + secrets.variable); });`;

const ENV = {
  SHOP_API_KEY: SECRETS.variable,
  PLANTED: JSON.stringify(SECRETS),
  VITEST_EVALS_REPORT_LEVEL: "info",
};

async function everythingWritten(env) {
  const project = createProject({ "a.eval.ts": SOURCE });
  const run = await project.run({ mode: "record", env: { ...ENV, ...env } });
  return {
    project,
    run,
    text: [run.output, project.read("results.json"), ...Object.values(project.contents())].join(
      "\n",
    ),
  };
}

describe("secrets", () => {
  it("reach the live test but no recording, results file or terminal", async () => {
    const { project, run, text } = await everythingWritten();

    expect(run.test("sees").status).toBe("passed");
    for (const secret of Object.values(SECRETS)) expect(text).not.toContain(secret.slice(0, 13));
    expect(run.test("sees").harness.run.output).toMatchObject({
      inputTokens: 5,
      key: "[REDACTED]",
      ssn: "078-05-1120",
    });
    expect((await project.run({ mode: "strict", env: ENV })).test("sees").status).toBe("passed");
  });

  it("can be extended by field and by pattern", async () => {
    const { text } = await everythingWritten({
      VITEST_EVALS_REDACT_FIELDS: "iban, SSN",
      VITEST_EVALS_REDACT_PATTERN: "CARD-\\d+",
    });

    expect(text).toContain("inputTokens");
    expect(text).not.toMatch(/078-05|CARD-4242/);
  });

  it("are hidden from the moment that a test sets them, also in instructions seen before", async () => {
    const run = await runEvals(`
      const harness = createHarness({ name: "h", run: () => ({ messages: [{ role: "system", content: "Use open-sesame-1234." }] }) });
      describeEval("s", { harness }, (it) => {
        it("before", ({ run }) => run(""));
        it("set", ({ run }) => { process.env.DOOR_KEY = "open-sesame-1234"; return run(""); });
        it("renamed", ({ run }) => { delete process.env.DOOR_KEY; process.env.DOOR_SIGN = "open-sesame-1234"; return run(""); });
      });`);
    const stored = (title) => run.test(title).harness.run.session.messages[0].content;

    expect(["before", "set", "renamed"].map(stored)).toEqual([
      "Use open-sesame-1234.",
      "Use [REDACTED].",
      "Use open-sesame-1234.",
    ]);
  });

  it("are left alone when redaction is off", async () => {
    const { project } = await everythingWritten({ VITEST_EVALS_REDACT: "off" });

    expect(Object.values(project.contents()).join()).toContain(SECRETS.pattern);
    expect(project.read("results.json")).toContain(SECRETS.variable);
  });
});

it("gives each case the instructions that it had, whatever the case before it had or did", async () => {
  const run = await runEvals(`
    const harness = createHarness({ name: "h", run: ({ input }) => ({ messages: [{ role: "system", ...input }] }) });
    describeEval("s", { harness }, (it) => {
      it("edits", async ({ run }) => { (await run({ content: "Be brief." })).session.messages[0].content = "Edited."; });
      it("same", ({ run }) => run({ content: "Be brief." }));
      it("tagged", ({ run }) => run({ content: "Be brief.", metadata: { prompt: 2 } }));
      it("other", ({ run }) => run({ content: "Be kind." }));
      it("cut", ({ run }) => { process.env.VITEST_EVALS_MAX_VALUE_LENGTH = "100"; return run({ content: "x".repeat(120) }); });
      it("whole", ({ run }) => { delete process.env.VITEST_EVALS_MAX_VALUE_LENGTH; return run({ content: "x".repeat(120) }); });
    });`);
  const stored = (title) => run.test(title).harness.run.session.messages[0];

  expect(["edits", "same", "tagged", "other", "cut", "whole"].map(stored)).toEqual([
    { role: "system", content: "Be brief." },
    { role: "system", content: "Be brief." },
    { role: "system", content: "Be brief.", metadata: { prompt: 2 } },
    { role: "system", content: "Be kind." },
    { role: "system", content: expect.stringMatching(/^x{100}\[… cut: 20 more/) },
    { role: "system", content: "x".repeat(120) },
  ]);
});

it("stores JSON wherever a harness or a judge puts something else", async () => {
  const run = await runEvals(`
    const odd = { big: 1n, call() {} };
    odd.self = odd;
    const inner = createHarness({ name: "inner", run: () => ({ usage: { model: odd }, events: [{ type: "tool_call", id: 1n, name: "t" }] }) });
    const harness = { name: "outer", run: async (input, context) => {
      const result = await inner.run(input, context);
      result.session.messages.push({ role: "user", content: odd });
      return result;
    } };
    const Odd = createJudge("Odd", () => ({ score: 1, metadata: { odd } }));
    describeEval("s", { harness, judges: [Odd] }, (it) => it("a", ({ run }) => run("")));`);
  const json = { big: "1", call: "[Function call]", self: "[Circular]" };

  expect(run.test("a").harness.run.session).toMatchObject({
    model: json,
    messages: [{ toolCalls: [{ id: "1" }] }, { content: json }],
  });
  expect(run.test("a").eval.scores[0].metadata).toEqual({ odd: json });
  expect(run.output).toContain("PASS  1 eval");
});

it("reports a run that a harness has edited carelessly, and still holds it to the budget", async () => {
  const run = await runEvals(`
    const inner = createHarness({ name: "inner", run: () => ({ output: "yes", errors: ["one"] }) });
    const harness = { name: "outer", run: async (input, context) => {
      const result = await inner.run(input, context);
      delete result.session.messages[0];
      delete result.errors[0];
      result.errors.push("two", Object.assign(new Error("three"), { code: 7 }));
      result.usage.totalTokens = input || NaN;
      return result;
    } };
    describeEval("s", { harness, budget: { tokens: 5 } }, (it) => it.for([0, 6, 1])("%i", (tokens, { run }) => run(tokens)));`);
  const { cases } = await readResults(run.resultsPath);
  const [{ session, usage, errors }] = cases[0].runs;

  expect(cases.map(({ outcome }) => outcome)).toEqual(["passed", "passed", "errored"]);
  expect(session.messages).toEqual([{ role: "assistant", content: "yes" }]);
  expect(usage).toEqual({});
  expect(errors).toEqual([{ message: "two" }, { name: "Error", message: "three", code: 7 }]);
  expect(run.output).toMatch(/! two\n +! .*three/);
});

it("stores JSON when a harness changes a tool's result in the run of another", async () => {
  const run = await runEvals(`
    const tool = replayable("tool", async () => ({ n: 1 }));
    const harness = createHarness({ name: "outer", run: async (context) => {
      toolCalls(await app.run(() => tool(), context))[0].result.n = 2n;
      return { output: "" };
    } });
    describeEval("s", { harness }, (it) => it("a", ({ run }) => run("")));`);

  expect(run.test("a").harness.run.session.messages[1].toolCalls[0].result).toEqual({ n: "2" });
});

describe("huge values", () => {
  const HUGE = `describeEval("s", { harness: app }, (it) => {
    it("text", async ({ run }) => { expect((await run(() => "x".repeat(1e6))).output).toHaveLength(1e6); });
    it("rows", ({ run }) => run(() => ({ rows: Array.from({ length: 50000 }, (_, id) => ({ id })) })));
  });`;

  it("are cut in the stored copy only, with a marker that names the limit", async () => {
    const run = await runEvals(HUGE);

    expect(run.exitCode).toBe(0);
    expect(run.test("text").harness.run.output).toBe(
      `${"x".repeat(32_000)}[… cut: 968,000 more characters; raise VITEST_EVALS_MAX_VALUE_LENGTH to keep them]`,
    );
    expect(run.test("rows").harness.run.output.rows.at(-1)).toMatch(/cut: [\d,]+ more items/);
    expect(JSON.stringify(run.report).length).toBeLessThan(200_000);
  });

  it("are kept under a higher limit", async () => {
    const run = await runEvals(HUGE, { env: { VITEST_EVALS_MAX_VALUE_LENGTH: "1000000" } });

    expect(run.test("text").harness.run.output).toHaveLength(1e6);
  });
});

it("refuses a wrong setting before the app is run", async () => {
  const run = await runEvals(
    `describeEval("s", { harness: app }, (it) => { it("a", ({ run }) => run(() => console.log("the app " + "ran"))); });`,
    { env: { VITEST_EVALS_MAX_VALUE_LENGTH: "lots" } },
  );

  expect(run.test("a").failure).toContain('VITEST_EVALS_MAX_VALUE_LENGTH is "lots"');
  expect(run.output).not.toContain("the app ran");
});
