import { expect, it } from "vitest";
import { readResults, summarize } from "vitest-evals/results";
import { createProject, PRELUDE } from "../support/project.ts";

const SOURCE = `${PRELUDE}
const harness = (step) => createHarness({ name: "h", run: ({ input, trial }) => ({ output: ((input * step + trial) % 10) / 9, usage: { totalTokens: input, metadata: { costUsd: input / 700 } }, timings: { totalMs: input } }) });
describeEval("big", { variants: { a: harness(3), b: harness(7) }, judges: [AsOutput], judgeThreshold: 0.2, trials: 2, gate: { passRate: 0.75 } }, (it) => {
  it.for(Array.from({ length: 80 }, (_, index) => index))("case %i", (index, { run }) => run(index));
  it.for([1, 2, 3])("the same title", (index, { run }) => run(index));
  it.skip("skipped", () => {});
});
describeEval("tiny", { harness: echo }, (it) => { it("only one", ({ run }) => run(1)); });
test("plain", () => expect(1).toSatisfyJudge(AsOutput));`;

it("merges eight shards to the summary of one run, and notices a missing one", async () => {
  const project = createProject({ "a.eval.ts": SOURCE });
  const whole = await project.run();
  const shards = [];
  for (let index = 1; index <= 8; index++)
    shards.push(
      await project.run({
        env: { VITEST_EVALS_SHARD: `${index}/8` },
        resultsFile: `${index}.json`,
      }),
    );
  const summaryOf = async (runs) => {
    const summary = summarize(await readResults(runs.map(({ resultsPath }) => resultsPath)));
    for (const { comparison } of summary.suites) {
      for (const list of [comparison?.newlyFailing, comparison?.newlyPassing])
        list?.sort((a, b) => a.name.localeCompare(b.name));
    }
    return summary;
  };

  expect(await summaryOf(shards.toReversed())).toEqual(await summaryOf([whole]));
  expect([whole, ...shards].map(({ exitCode }) => exitCode)).toEqual(Array(9).fill(0));
  expect(Math.max(...shards.map(({ output }) => output.match(/^ [✓×↓] /gm).length))).toBeLessThan(
    45,
  );
  expect((await summaryOf(shards.toSpliced(4, 1))).reasons).toContainEqual({
    kind: "incomplete",
    message: "shard 5/8 is missing",
  });
});

it("fails a --merge-reports of split cases, which would lose some", async () => {
  const project = createProject({ "a.eval.ts": SOURCE });
  for (const index of [1, 2]) {
    await project.run({
      env: { VITEST_EVALS_SHARD: `${index}/2` },
      reporters: ["blob"],
      args: [`--outputFile.blob=blobs/${index}.json`],
    });
  }
  const merged = await project.run({ args: ["--merge-reports=blobs"] });

  expect([merged.exitCode, merged.output]).toEqual([
    1,
    expect.stringContaining("--merge-reports keeps only one shard"),
  ]);
  expect(summarize(await readResults(merged.resultsPath)).status).toBe("failed");
});

it("refuses a shard that cannot exist", async () => {
  const run = await createProject({ "a.eval.ts": SOURCE }).run({
    env: { VITEST_EVALS_SHARD: "0/8" },
  });

  expect([run.exitCode, run.output]).toEqual([
    1,
    expect.stringContaining('VITEST_EVALS_SHARD is "0/8"'),
  ]);
});
