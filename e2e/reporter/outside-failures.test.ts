import { beforeAll, describe, expect, it } from "vitest";
import { readResults, summarize } from "vitest-evals/results";
import { createProject, PRELUDE, runEvals, TOOLCHAINS } from "../support/project.ts";

const PASSING = `describeEval("good", { harness: echo }, (it) => { it("passes", ({ run }) => run(1)); });`;
const REJECTION = `${PASSING} test("leaks", async () => { Promise.reject(new Error("nobody caught me")); await sleep(20); });`;

describe.each(TOOLCHAINS)("on the %s toolchain", (toolchain) => {
  describe("with every kind of failure outside evals", () => {
    let project;
    let run;
    beforeAll(async () => {
      project = createProject(
        {
          "broken.eval.ts": `import "./helper.ts";`,
          "helper.ts": `throw new Error("no such setting");`,
          "rest.eval.ts": `${PRELUDE} ${REJECTION}
            test("ordinary", () => { expect("left").toBe("right"); });
            describeEval("set-up", { harness: echo }, (it) => {
              beforeAll(() => { throw new Error("database is down"); });
              it("never runs", ({ run }) => run(1));
            });`,
        },
        toolchain,
      );
      run = await project.run();
    });

    it("gets them into the results file", async () => {
      const summary = summarize(await readResults(run.resultsPath));

      expect(summary).toMatchObject({
        status: "failed",
        passed: 1,
        failed: 0,
        skipped: 1,
        warnings: [],
      });
      expect(summary.failures.toSorted((a, b) => a.kind.localeCompare(b.kind))).toMatchObject([
        {
          kind: "file",
          file: "broken.eval.ts",
          message: "no such setting",
          frames: ["helper.ts:1"],
        },
        {
          kind: "hook",
          file: "rest.eval.ts",
          titles: ["set-up"],
          message: "database is down",
          line: expect.any(Number),
        },
        { kind: "test", titles: ["ordinary"], name: "AssertionError" },
        { kind: "unhandled", file: "rest.eval.ts", message: "nobody caught me" },
      ]);
    });

    it("shows them in the terminal", () => {
      for (const text of [
        "no such setting",
        "database is down",
        "expected 'left' to be 'right'",
        "nobody caught me",
      ]) {
        expect(run.output).toContain(text);
      }
      expect(run.output).toContain(
        "FAIL  1 eval · 1 passed · 1 skipped · 4 failures outside evals",
      );
      expect(run.exitCode).toBe(1);
    });

    it("still fails, with a warning, when our reporter was left out", async () => {
      const bare = await project.run({ reporters: ["json"] });
      const summary = summarize(await readResults(bare.resultsPath));

      expect(summary.failures.map(({ kind }) => kind).sort()).toEqual(["file", "test"]);
      expect(summary.warnings).toEqual([
        expect.stringContaining("written without vitest-evals/reporter"),
      ]);
    });
  });

  it("fails on an unhandled rejection that Vitest's JSON calls a success, in either order of reporters", async () => {
    const run = await runEvals(REJECTION, {
      toolchain,
      reporters: ["json", "vitest-evals/reporter"],
    });

    expect(run.report.success).toBe(true);
    expect(summarize(await readResults(run.resultsPath))).toMatchObject({
      status: "failed",
      failures: [{ kind: "unhandled" }],
    });
  });

  it("errors the case whose worker died", async () => {
    const run = await runEvals(
      `describeEval("s", { harness: app }, (it) => {
        it("dies", ({ run }) => run(async () => { await sleep(400); process.kill(process.pid, "SIGKILL"); }));
      });`,
      { toolchain },
    );

    expect(summarize(await readResults(run.resultsPath))).toMatchObject({
      status: "failed",
      passed: 0,
      errored: 1,
    });
    expect(run.exitCode).toBe(1);
  });
});

it("fails the run when a hook around the suite throws after a case has passed", async () => {
  const run = await runEvals(
    `aroundEach(async (runTest) => { await runTest(); throw new Error("no rollback"); }); ${PASSING}`,
  );

  expect(summarize(await readResults(run.resultsPath))).toMatchObject({
    status: "failed",
    failures: [{ kind: "hook", message: "no rollback" }],
  });
});

it("does not call a run green when every eval was skipped", async () => {
  const run = await runEvals(PASSING.replace("it(", "it.skip("));

  expect(summarize(await readResults(run.resultsPath))).toMatchObject({
    status: "failed",
    total: 0,
    skipped: 1,
  });
  expect(run.output).toContain("NONE  no evals ran · 1 skipped");
});
