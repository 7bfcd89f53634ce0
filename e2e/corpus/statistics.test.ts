import { beforeAll, describe, expect, it } from "vitest";
import { corpusPath, describeCorpus } from "../support/corpus.ts";
import { createProject, PRELUDE } from "../support/project.ts";

const READ = `${PRELUDE} import { readFileSync } from "node:fs"; const text = readFileSync(process.env.DATA, "utf8");`;
const json = async (project, ...args) => JSON.parse((await project.cli(...args, "--json")).stdout);
const rounded = (values, digits) => values.map((value) => value.toFixed(digits));

describeCorpus("published statistics", () => {
  it("of tau-bench come out of 50 cases with 4 trials", async () => {
    const project = createProject({
      "a.eval.ts": `${READ} const runs = JSON.parse(text);
        const harness = createHarness({ name: "h", run: ({ input, trial }) => ({ output: runs.find((run) => run.task_id === input && run.trial === trial).reward }) });
        describeEval("airline", { harness, judges: [AsOutput], trials: 4 }, (it) => {
          it.for([...new Set(runs.map((run) => run.task_id))])("task %i", (task, { run }) => run(task));
        });`,
    });
    await project.run({ env: { DATA: corpusPath("tau-bench/gpt-4o-airline.json") } });
    const { total, passHatK, passAtK, passRate } = await json(project, "summary", "results.json");

    expect(total).toBe(50);
    expect(rounded(passHatK, 3)).toEqual(["0.420", "0.273", "0.220", "0.200"]);
    expect(rounded(passAtK, 3)).toEqual(["0.420", "0.567", "0.660", "0.720"]);
    expect(passRate.stderr.toFixed(4)).toBe("0.0522");
  });

  describe("of GSM8K", () => {
    let project;
    const run = (models, resultsFile) =>
      project.run({
        resultsFile,
        env: {
          DATA: corpusPath("gsm8k/example_model_solutions.jsonl"),
          MODELS: models,
          VITEST_EVALS_REPORT_LEVEL: "quiet",
        },
      });
    beforeAll(() => {
      project = createProject({
        "a.eval.ts": `${READ} const rows = text.trim().split("\\n").map((line) => JSON.parse(line));
          const harnessOf = (model) => createHarness({ name: model, run: ({ metadata }) => ({ output: Number(rows[metadata.index][model].is_correct) }) });
          const models = process.env.MODELS.split(" ");
          const apps = models.length > 1 ? { variants: Object.fromEntries(models.map((model) => [model, harnessOf(model)])) } : { harness: harnessOf(models[0]) };
          describeEval("gsm8k", { ...apps, judges: [AsOutput] }, (it) => {
            it.for(rows.map(({ question }, index) => ({ question, index })))("$question", ({ question, index }, { run }) => run(question, { metadata: { index } }));
          });`,
      });
    });

    it("come out of four variants", async () => {
      await run("6b_finetuning 6b_verification 175b_finetuning 175b_verification", "all.json");
      const { suites } = await json(project, "summary", "all.json");

      expect(
        suites.map(({ passed, passRate }) => [
          passed,
          ...rounded([passRate.low, passRate.high], 4),
        ]),
      ).toEqual([
        [286, "0.1954", "0.2399"],
        [515, "0.3645", "0.4171"],
        [458, "0.3220", "0.3733"],
        [742, "0.5356", "0.5891"],
      ]);
    });

    it("come out of a comparison, which exits with 1", async () => {
      await run("6b_verification", "before.json");
      await run("175b_finetuning", "after.json");
      const { verdict, paired, newlyFailing, newlyPassing, passRate } = await json(
        project,
        "compare",
        "before.json",
        "after.json",
      );

      expect([
        verdict,
        paired,
        newlyFailing.length,
        newlyPassing.length,
        passRate.p.toFixed(6),
      ]).toEqual(["worse", 1319, 209, 152, "0.003151"]);
      expect((await project.cli("compare", "before.json", "after.json")).exitCode).toBe(1);
    });
  });
});
