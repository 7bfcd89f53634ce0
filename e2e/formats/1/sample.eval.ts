// The suite that wrote the files beside it.
import { expect, test } from "vitest";
import { createHarness, createJudge, describeEval } from "vitest-evals";
import { replayable } from "vitest-evals/replay";

function live(value) {
  if (process.env.OFFLINE) throw new Error("a live tool was called");
  return value;
}

let count = 0;
const next = replayable("next", async () => live(++count), { scope: "case", version: "v2" });
const letters = replayable("text/letters", async function* () {
  yield* live(["a", "b"]);
});
const double = replayable("double", (n) => live(n * 2));
const find = replayable("find", async () => {
  throw new RangeError(live("no such id"));
});

const SCRIPTS = {
  count: async () => [await next(), await next()],
  kinds: async () => [await Array.fromAsync(letters()), double(2), await find({ id: 1 }).catch(String)],
  crash: () => Promise.reject(new Error("the app crashed")),
};
const harness = createHarness({
  name: "sample",
  run: async ({ input }) => ({ output: await SCRIPTS[input](), usage: { model: "scripted", totalTokens: 10 } }),
});
const Half = createJudge("Half", () => ({ score: 0.5, metadata: { rationale: "Half right." } }));

describeEval("sample", { harness, judges: [{ judge: Half, weight: 2 }], judgeThreshold: 0.5 }, (it) => {
  it("two turns", async ({ run }) => {
    await run("count", { metadata: { turn: 1 } });
    await run("count");
  });
  it("every kind of result", ({ run }) => run("kinds"));
  it("fails", () => expect("text").toSatisfyJudge(Half));
  it("errors", ({ run }) => run("crash"));
  it.skip("is skipped", () => {});
});

test("an ordinary test", () => expect(1).toBe(2));
