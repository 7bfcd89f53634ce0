import { beforeAll, describe, expect, it } from "vitest";
import { createProject, PRELUDE } from "../support/project.ts";

const HOSTILE =
  "\u001b[2J\u001b]0;title\u0007\r::error::injected\n  ::set-output name=a::b\n##[error]old\u009b31m\u202eevil";

const SOURCE = `${PRELUDE}
const shop = createHarness({ name: "shop", run: async ({ input }) => {
  await replayable("lookup", async ({ id }) => ({ id, state: "packed" }))({ id: "A-1" });
  return { output: input, usage: { model: "scripted", totalTokens: 1234, metadata: { costUsd: 0.0123 } }, errors: input === "shaky" ? [new Error("cache was cold")] : [] };
} });
const Polite = createJudge("Polite", ({ output }) => ({ score: output.includes("please") || output === "shaky" ? 1 : 0.25, metadata: { rationale: "It said: " + output } }));
describeEval("shop", { harness: shop, judges: [Polite] }, (it) => {
  it("passes", ({ run }) => run("yes please"));
  it("warns", ({ run }) => run("shaky"));
  it("fails", ({ run }) => run("go away"));
  it("is wide", ({ run }) => run("注文は昨日発送されました。".repeat(30) + " " + "x".repeat(300)));
  it("is hostile", async ({ run }) => { console.log(${JSON.stringify(HOSTILE)}); await run(${JSON.stringify(HOSTILE)}); });
  it("errors", () => { throw new TypeError("oops"); });
  it.skip("is skipped", () => {});
});`;

let project;
const report = async (env) => (await project.run({ mode: "auto", env })).output;
const widthOf = (line) =>
  [...line].reduce((sum, letter) => sum + (/[\u3000-\u9fff]/.test(letter) ? 2 : 1), 0);
beforeAll(() => {
  project = createProject({ "shop.eval.ts": SOURCE });
});

describe("at the normal level", () => {
  let output;
  beforeAll(async () => {
    output = await report();
  });

  it("prints a line per case in Vitest's verbose shape", () => {
    expect(output).toMatch(/^ ✓ shop.eval.ts > shop > passes \d+ms$/m);
    expect(output).toMatch(/^ × shop.eval.ts > shop > fails \d+ms$/m);
    expect(output).toMatch(/^ × shop.eval.ts > shop > errors \d+ms\n {3}errored$/m);
    expect(output).toMatch(/^ ↓ shop.eval.ts > shop > is skipped$/m);
  });

  it("puts scores, tools, tokens, cost and replay counts under it", () => {
    expect(output).toMatch(
      /passes \d+ms\n {3}Polite 1.00\n {3}lookup · 1,234 tokens, \$0.0123 · 1 recorded\n/,
    );
    expect(output).toMatch(/warns \d+ms\n.*\n.*1 replayed\n {3}! cache was cold\n/);
    expect(output).not.toContain("yes please");
  });

  it("shows a failure with its place, rationale, tool calls and output", () => {
    const failure = output.slice(
      output.indexOf(" FAIL  shop > fails"),
      output.indexOf(" FAIL  shop > is wide"),
    );

    expect(failure.replace(/:\d+/, ":LINE").trimEnd()).toBe(
      [
        " FAIL  shop > fails",
        "   shop.eval.ts:LINE",
        "",
        "   ScoreError: the score 0.25 is below the threshold of 1.00",
        "   Polite 0.25",
        "     It said: go away",
        "",
        "   input   go away",
        '   tools   ✓ lookup {"id": "A-1"} (replayed)',
        '             → {"id": "A-1", "state": "packed"}',
        "   output  go away",
      ].join("\n"),
    );
    expect(output).toContain(" ERROR  shop > errors");
  });

  it("ends with a table per suite and the verdict", () => {
    expect(output).toMatch(/pass rate +33% +10–70% · 2 passed · 3 failed · 1 errored/);
    expect(output).toMatch(/Polite +0.55 +0.\d\d–0.\d\d · 5 of 6 scored/);
    expect(output).toContain(" FAIL  6 evals · 2 passed · 3 failed · 1 errored · 1 skipped");
  });

  it("lets no text emit a control code or a workflow command", () => {
    expect(output).toContain("injected");
    expect(output).not.toMatch(/[^\n\P{Cc}]|\u202e/u);
    expect(output).not.toMatch(/^\s*::|::error|##\[/m);
  });
});

it("prints only failures and the verdict when quiet", async () => {
  const output = await report({ VITEST_EVALS_REPORT_LEVEL: " Quiet " });

  expect(output).not.toMatch(/> passes|Suites/);
  expect(output).toContain("It said: go away");
  expect(output).toContain("6 evals");
});

it.each([50, 80])(
  "adds arguments, results and outputs at the info level, within %i columns",
  async (columns) => {
    const output = await report({ VITEST_EVALS_REPORT_LEVEL: "info", COLUMNS: String(columns) });
    const ours = output
      .split("\n")
      .filter((line) => !/^ [✓×↓] |^ RUN |^stdout|Duration|Tests |JSON report|Isolate/.test(line));

    expect(output).toMatch(
      /passes \d+ms[^×]*lookup \{"id": "A-1"\}[^×]*"packed"[^×]*output {2}yes please/,
    );
    expect(ours.filter((line) => widthOf(line) > columns)).toEqual([]);
  },
);

it("refuses an unknown level, listing the real ones", async () => {
  const run = await project.run({ env: { VITEST_EVALS_REPORT_LEVEL: "loud" } });

  expect(run.output).toContain(
    'VITEST_EVALS_REPORT_LEVEL is "loud"; set it to one of quiet, normal, info',
  );
  expect(run.exitCode).toBe(1);
});

it("uses colour only when NO_COLOR is not set", async () => {
  const colouredPass = "\u001b[32m✓";

  expect(await report({ NO_COLOR: undefined, FORCE_COLOR: "1" })).toContain(colouredPass);
  expect(await report({ NO_COLOR: "1", CI: "true" })).not.toContain("\u001b");
});

it("shows live progress with the time left on a terminal, and clears it", async () => {
  const slow = createProject({
    "vitest.config.ts": `export default { test: { include: ["*.eval.ts"], reporters: [["vitest-evals/reporter", { isTTY: true }]] } };`,
    "a.eval.ts": `${PRELUDE} describeEval("s", { harness: app }, (it) => { it.for([1, 2, 3])("%s", (_, { run }) => run(() => sleep(250))); });`,
  });
  const { output } = await slow.run({ reporters: [] });

  expect(output).toMatch(/1 of 3 · about \d+s left\r/);
  expect(output.slice(output.lastIndexOf("\u001b[2K"))).not.toContain("of 3 ·");
});

// Cases are counted as they end, and once more if one has changed since, as a redacted title does.
it.each(["plain", "password=swordfish"])(
  "ends with the tables that its results file gives, with a case titled %s",
  async (title) => {
    const mixed = createProject({
      "a.eval.ts": `${PRELUDE}
      const half = createHarness({ name: "half", run: ({ input }) => ({ output: input / 2 }) });
      const options = { variants: { whole: echo, half }, judges: [AsOutput], judgeThreshold: 0.5 };
      describeEval("varied", { ...options, concurrency: 4 }, (it) => {
        it.for([0, 1, 0.6, 1, 0.9])("scores %s", async (score, { run }) => { await sleep(30 * score); await run(score); });
        it.skip("is skipped", () => {});
      });
      describeEval("gated", { harness: echo, judges: [AsOutput], gate: { passRate: 0.5 } }, (it) => {
        it("is tolerated", ({ run }) => run(0));
        it("${title}", { trials: 2 }, ({ run }) => run(1));
      });`,
      "b.eval.ts": `${PRELUDE} test("has no suite", () => expect("x").toSatisfyJudge(fixed(1)));`,
    });
    const tablesIn = (text) => /── Suites[\s\S]*── Variants[\s\S]*half .*\n/.exec(text)?.[0];
    const { output, resultsPath } = await mixed.run();
    const { stdout } = await mixed.cli("summary", resultsPath);

    expect(tablesIn(output)).toMatch(/✓ gated +50% .* 1 of 2/);
    expect(tablesIn(output)).toBe(tablesIn(stdout));
    expect(output).toContain(" FAIL  13 evals · 8 passed · 5 failed · 2 skipped");
  },
);
