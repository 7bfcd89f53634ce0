import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { corpusPath, describeCorpus } from "../support/corpus.ts";
import { createProject } from "../support/project.ts";

describeCorpus("tau-bench", (it) => {
  it("re-scores all 200 conversations with a changed judge and no call of the app", async () => {
    const source = readFileSync(new URL("tau-report.eval.ts", import.meta.url), "utf8");
    const env = { CONVERSATIONS: corpusPath("tau-bench/gpt-4o-airline.json") };
    const project = createProject({ "a.eval.ts": source });
    await project.evals([], env);
    project.write({
      "a.eval.ts": source
        .replace("score: run.artifacts.reward", "score: 1 - run.artifacts.reward")
        .replace("const messages =", 'throw new Error("the app was called"); const messages ='),
    });
    await project.evals(["--rescore"], env);
    const summary = JSON.parse((await project.cli("summary", "--json")).stdout);

    expect(summary).toMatchObject({ total: 50, errored: 0, usage: { toolCalls: 1164 } });
    expect(summary.passRate.value).toBeCloseTo(1 - 0.42);
  });
});
