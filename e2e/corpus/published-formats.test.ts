import { cpSync } from "node:fs";
import { expect, it } from "vitest";
import { toolCalls } from "vitest-evals/harness";
import { readResults, summarize } from "vitest-evals/results";
import { corpusPath, describeCorpus } from "../support/corpus.ts";
import { createProject, PRELUDE } from "../support/project.ts";

describeCorpus("files that the published 0.x package wrote", () => {
  it("replay unchanged", async () => {
    const project = createProject({
      "a.eval.ts": `${PRELUDE}
      const track = (parcel, replay) => executeWithReplay({ toolName: "trackParcel", args: { options: { detail: true, units: "metric" }, parcel }, execute() { throw new Error("live"); }, replay });
      describeEval("s", { harness: app }, (it) => {
        it("a result", ({ run }) => run(() => track("P-1", true)));
        it("a version", ({ run }) => run(() => track("P-2", { version: "v2" })));
        it("an error", ({ run }) => run(() => track("P-404", true).catch((error) => [error instanceof RangeError, error.message])));
      });`,
    });
    cpSync(corpusPath("formats/recordings"), project.path("tapes"), { recursive: true });
    const before = project.contents("tapes");
    const run = await project.run({ mode: "strict", env: { VITEST_EVALS_REPLAY_DIR: "tapes" } });

    expect(run.tests.map(({ meta }) => meta.harness.run.output)).toMatchObject([
      { result: { state: "delivered" }, replay: { status: "replayed" } },
      { result: { state: "lost" } },
      [true, "no such parcel"],
    ]);
    expect(project.contents("tapes")).toEqual(before);
  });

  it.each(["0.11", "0.16"])("are read as results, version %s", async (version) => {
    const results = await readResults(corpusPath(`formats/results-${version}.json`));

    expect(summarize(results)).toMatchObject({
      status: "failed",
      total: 3,
      passed: 1,
      failed: 1,
      errored: 1,
      score: { value: 0.5 },
      scored: 2,
      usage: { totalTokens: 70, toolCalls: 2 },
      suites: [{ name: "parcels" }],
      failures: [],
      warnings: [],
    });
    expect(toolCalls(results.cases[1].runs[0])).toMatchObject([
      { name: "trackParcel", result: { state: "lost" } },
    ]);
    expect(results.cases[2].trials[0].failures).toEqual([
      { kind: "harness", name: "RangeError", message: "no such parcel", line: 7 },
    ]);
  });
});
