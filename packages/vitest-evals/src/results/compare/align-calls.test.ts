import { alignCalls, differingCalls } from "@vitest-evals/report-ui/align-calls";
import * as fc from "fast-check";
import { expect, it } from "vitest";

const callsOf = (text) => text.split(" ").map(([name, id = 0]) => ({ name, arguments: { id } }));

it.each([
  ["a b c", "a c", "dropped"],
  ["a1 a2", "a0 a1 a2", "added"],
  ["a1 b", "a2 b", "changed"],
  ["a1 a2", "a2 a1", "moved"],
  ["a1 a2 b1", "a2 a1 b2", "changed"],
])("finds that from %s to %s one call is %s", (before, after, change) => {
  expect(differingCalls(alignCalls(callsOf(before), callsOf(after)))).toMatchObject([{ change }]);
});

it("has each call once and in order, also past the window", async () => {
  const calls = fc.array(fc.record({ name: fc.constantFrom("a", "b"), arguments: fc.nat(2) }), {
    maxLength: 600,
    size: "max",
  });
  await fc.assert(
    fc.property(calls, calls, (before, after) => {
      const pairs = alignCalls(before, after);
      expect(pairs.flatMap((pair) => pair.before ?? [])).toEqual([...before.keys()]);
      expect(pairs.flatMap((pair) => pair.after ?? [])).toEqual([...after.keys()]);
    }),
    { seed: 22, numRuns: 20 },
  );
});
