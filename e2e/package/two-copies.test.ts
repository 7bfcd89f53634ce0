import { expect, it } from "vitest";
import { runEvals } from "../support/project.ts";

// An adapter may bring an older copy of the package, which reaches the run through these members.
it("shares the run in progress with version 1.0", async () => {
  const run = await runEvals(`
    const harness = { name: "older", run() {
      const { scope } = globalThis[Symbol.for("vitest-evals.run-scope.v1")].getStore();
      scope.partial = () => ({ output: "so far" });
      scope.addCall({ name: "tool", result: 1 });
      scope.repeats.set("key", { close: (complete) => scope.case.recordings.push({ path: String(complete), replayed: 0, recorded: 0 }) });
      throw new Error("broke");
    } };
    describeEval("s", { harness }, (it) => it("a", ({ run }) => run("")));`);
  const { harness, eval: stored } = run.test("a");

  expect(harness.run.output).toBe("so far");
  expect(harness.run.session.messages[1].toolCalls).toEqual([{ name: "tool", result: 1 }]);
  expect(stored.recordings).toMatchObject([{ path: "false" }]);
});
