import { describe, expect, it } from "vitest";
import { createHarness } from "../harness/create-harness.ts";
import { unrunMeta } from "./case-log.ts";
import { CaseProgress } from "./case-progress.ts";
import { createRun } from "./runs/run-fixture.ts";
import { SuiteGate } from "./suite-gate.ts";
import { readSuiteOptions } from "./suite-options.ts";

const harness = createHarness({
  name: "app",
  run: ({ input }) => {
    if (input === "throw") throw new Error("broke");
    return { output: input };
  },
});
const judges = [{ name: "AsOutput", assess: ({ output }) => ({ score: output }) }];

/** Plays the runner: one attempt for each input, for as long as the case asks for more. */
async function play(inputs, { retry = 0, minPasses, gate, body, ...test } = {}) {
  const suite = readSuiteOptions("suite", { harness, judges });
  const progress = new CaseProgress({
    unrun: { ...unrunMeta({ file: "a.eval.ts", suite: ["suite"] }), minPasses },
    path: "/a.eval.ts",
    trials: 1,
    expectedToFail: false,
    id: () => undefined,
    publish() {},
    mayRetry: (retries) => retries < retry,
    errorKind: () => "error",
    ...test,
  });
  const steps = [];
  for (const input of inputs) {
    const attempt = progress.begin();
    attempt.suite = suite;
    const run = createRun(suite, attempt);
    const account = await attempt.scope
      .enter(async () => (body ? body(run, input) : await run(input)))
      .then(
        () => ({ state: "passed", errors: [] }),
        ({ name, message }) => ({ state: "stopped", errors: [{ name, message }] }),
      );
    steps.push(progress.advance(attempt, attempt.finish(account), { gate }).next);
  }
  return { steps, ...progress.stored.eval };
}

describe("a case", () => {
  it("is failed by one trial, though a later one passes", async () => {
    expect(await play([0, 1], { trials: 2 })).toMatchObject({
      steps: ["trial", "fail"],
      outcome: "failed",
      avgScore: 0.5,
    });
  });

  it("passes with minPasses trials", async () => {
    expect((await play([1, 0, 1], { trials: 3, minPasses: 2 })).outcome).toBe("passed");
  });

  it("keeps the runs of a retried attempt, but not its scores", async () => {
    expect(await play([0, 1], { retry: 1 })).toMatchObject({
      steps: ["retry", "pass"],
      scores: [{ score: 1 }],
      runs: [{ superseded: true }, { input: 1 }],
      trials: [{ outcome: "passed", retries: 1 }],
    });
  });

  it("is stored as errored until its last trial has ended", async () => {
    expect((await play([1], { trials: 2 })).outcome).toBe("errored");
  });

  it("is inverted by fails only when it failed", async () => {
    const outcomeOf = async (input) => (await play([input], { expectedToFail: true })).outcome;
    expect(await Promise.all([0, 1, "throw"].map(outcomeOf))).toEqual([
      "passed",
      "failed",
      "errored",
    ]);
  });

  it("is failed by a low score that the test caught", async () => {
    const body = (run, input) => run(input).catch(() => {});
    expect(await play([0], { body })).toMatchObject({ steps: ["fail"], thresholdFailed: true });
  });

  it("is errored by a run that was not awaited", async () => {
    const { trials } = await play([1], { body: (run, input) => void run(input) });
    expect(trials).toMatchObject([{ outcome: "errored", failures: [{ kind: "missing-await" }] }]);
  });

  it("passes for the runner, and stays failed, when a gate tolerates it", async () => {
    const gate = new SuiteGate({ passRate: 0.5 });
    expect(await play([0], { gate })).toMatchObject({ steps: ["pass"], outcome: "failed" });
    expect(() => gate.close()).toThrow("the pass rate of 0% is below the gate of 50%");
  });
});
