import { mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { readResults } from "vitest-evals/results";
import { createProject, REPOSITORY, runEvals } from "../support/project.ts";
import { typeCheck } from "../support/type-check.ts";

const FILES = Object.fromEntries(
  ["shop.ts", "additions.eval.ts", "old-form.eval.ts", "conflicts.eval.ts"].map((name) => [
    name,
    readFileSync(join(import.meta.dirname, name), "utf8"),
  ]),
);

/** What each kind of title must do on the published package, and here. */
const ENDINGS = {
  passes: ["passed", "passed"],
  fails: ["failed", "failed"],
  differs: [expect.any(String), expect.any(String)],
  skips: ["skipped", "skipped"],
  warns: ["failed", "passed"],
};

let theirs;
let ours;
beforeAll(async () => {
  const config = 'export default { test: { include: ["*.eval.ts"] } };';
  const project = createProject({ ...FILES, "vitest.config.ts": config }, "previous");
  mkdirSync(project.path("node_modules"));
  symlinkSync(
    realpathSync(join(REPOSITORY, "e2e/previous/node_modules/published-vitest-evals")),
    project.path("node_modules/vitest-evals"),
    "junction",
  );
  theirs = await project.run({ reporters: ["json"] });
  ours = await createProject(FILES, "previous").run();
});

it("gives a suite in the style of 0.x the outcomes that it has on the published 0.16", () => {
  const outcomes = theirs.tests.map(({ title, status }) => [
    title,
    status,
    ours.test(title).status,
  ]);
  const reasons = [theirs, ours].flatMap(({ tests }) =>
    tests
      .filter(({ title }) => title.startsWith("passes"))
      .flatMap(({ failureMessages }) => failureMessages),
  );

  expect(outcomes.length).toBeGreaterThan(25);
  expect(outcomes, reasons.join("\n")).toEqual(
    outcomes.map(([title]) => [title, ...ENDINGS[title.split(":")[0]]]),
  );
  expect(
    outcomes.filter(
      ([title, there, here]) =>
        title.startsWith("differs") && there === "failed" && here === "passed",
    ),
  ).toEqual([]);
  expect(ours.output).toContain("Unsure returned null, which abstains");
});

it("type-checks that suite", async () => {
  expect(await typeCheck(FILES)).toEqual({ exitCode: 0, output: "" });
});

it("keeps what a test writes to task.meta, and stores no events or made-up trace", async () => {
  const run = await runEvals(`const events = [{ type: "tool_call", id: "1", name: "find" }];
    describeEval("s", { harness: echo, judges: [fixed(1)] }, (it) => {
      it("scores", async ({ run, task }) => { await run(1); task.meta.eval = { scores: [{ name: "Mine", score: 0.5 }], avgScore: 0.5 }; });
      it("a wrong score", ({ task }) => { task.meta.eval = { scores: [{ name: "Mine", score: 7 }] }; });
    });
    test("a run", async ({ task }) => {
      task.meta.harness = { name: "mine", run: { session: { events }, usage: {}, errors: [] } };
      await expect(1).toSatisfyJudge(fixed(1));
    });`);
  const { cases } = await readResults(run.resultsPath);

  expect(cases).toMatchObject([
    { outcome: "passed", avgScore: 0.75, scores: [{ name: "Fixed" }, { name: "Mine" }] },
    { outcome: "errored" },
    {
      outcome: "passed",
      runs: [{ harness: "mine", session: { messages: [{ toolCalls: [{ name: "find" }] }] } }],
    },
  ]);
  expect(JSON.stringify(run.tests.map(({ meta }) => meta.harness))).not.toMatch(
    /"events"|"traces"|"status"/,
  );
});
