import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { corpusPath, describeCorpus, readCorpus } from "../support/corpus.ts";
import { createProject } from "../support/project.ts";
import { startTauModel } from "./tau-model.ts";

const DATA = "tau-bench/gpt-4o-airline.json";

describeCorpus("tau-bench through the model's traffic", () => {
  it("gives every call and turn, in recordings of proportionate size that replay offline", {
    timeout: 240_000,
  }, async () => {
    const runs = readCorpus(DATA);
    const model = await startTauModel(runs);
    const project = createProject({
      "a.eval.ts": readFileSync(join(import.meta.dirname, "tau-traffic.eval.ts"), "utf8"),
    });
    const env = { URL: model.url, DATA: corpusPath(DATA), VITEST_EVALS_REPORT_LEVEL: "quiet" };
    const recorded = await project.run({ mode: "record", env });
    await model.close();
    const replayed = await project.run({ mode: "strict", env });
    const calls = replayed.tests
      .slice(0, 200)
      .flatMap(({ meta }) =>
        meta.harness.run.session.messages.flatMap(({ toolCalls = [] }) => toolCalls),
      );
    const files = Object.entries(project.contents()).flatMap(([name, text]) =>
      name.includes("/run-") ? text : [],
    );

    expect([recorded.exitCode, replayed.exitCode], recorded.output.slice(0, 4000)).toEqual([0, 0]);
    expect([replayed.tests.length, calls.length]).toEqual([200 + 147, 1164]);
    expect(
      files.join("").length / JSON.stringify(runs.map(({ traj }) => traj)).length,
    ).toBeLessThanOrEqual(2.5);
  });
});
