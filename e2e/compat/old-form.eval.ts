// The form with `data`, `task` and `scorers`. A title says how a test must end.
import { expect, test } from "vitest";
import {
  type BaseScorerOptions,
  describeEval as describeRows,
  StructuredOutputScorer,
  ToolCallScorer,
} from "vitest-evals/legacy";

const Same = ({ output, expected }: BaseScorerOptions & { expected: string }) => ({
  score: output === expected ? 1 : null,
});
describeRows("the old form", {
  data: async () => [
    { name: "passes: a row", input: "a", expected: '{"a":1}', expectedTools: [{ name: "find" }] },
    { name: "fails: on null", input: "a", expected: "b", expectedTools: [{ name: "find" }] },
    { input: "fails: on a missing call", expected: '{"a":1}', expectedTools: [{ name: "pay" }] },
  ],
  task: async () => ({ result: '{"a":1}', toolCalls: [{ name: "find" }] }),
  scorers: [Same, ToolCallScorer()],
});
test("passes: toEval", () =>
  expect("a").toEval({ a: 1 }, async () => '{"a":1}', StructuredOutputScorer({ debug: false })));
test("fails: toEval", () =>
  expect("a").toEval({ a: 2 }, async () => '{"a":1}', StructuredOutputScorer()));

const hooks: string[] = [];
describeRows("its options", {
  data: async () => [{ input: "passes: a low score without a threshold", expected: "b" }],
  task: async () => "a",
  scorers: [Same],
  threshold: null,
  beforeEach: () => void hooks.push("before"),
  afterEach: () => void hooks.push("after"),
});
test("passes: ran its hooks", () => expect(hooks).toEqual(["before", "after"]));
describeRows("its timeout", {
  data: async () => [{ input: "fails: a task that never ends", expected: "a" }],
  task: () => new Promise<string>(() => {}),
  scorers: [Same],
  timeout: 50,
});
describeRows("its skipIf", {
  data: async () => [{ input: "skips: a row", expected: "b" }],
  task: async () => "a",
  scorers: [Same],
  skipIf: () => true,
});
