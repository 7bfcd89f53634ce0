import { expect, it, vi } from "vitest";
import { calibrateJudge, createJudge } from "../../entries/judges.ts";

const AsOutput = createJudge("AsOutput", ({ output, label }) => ({
  score: label === undefined ? output : "saw the label",
  metadata: { rationale: "As\u001b[31m told." },
}));
const labelled = (label, ...outputs) => outputs.map((output) => ({ output, label }));

it("measures agreement, finds a better threshold and prints it all", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const result = await calibrateJudge(AsOutput, [
    ...labelled(true, 1, 1, 0.7, 0.6),
    ...labelled(false, 1, 0.5, 0, 0, null, 7),
  ]);

  expect(result).toMatchObject({
    accuracy: 5 / 8,
    kappa: 0.25,
    falsePassRate: 0.25,
    falseFailRate: 0.5,
    bestThreshold: 0.6,
  });
  expect(result.disagreements.map(({ index }) => index)).toEqual([2, 3, 4]);
  expect(result.errored.map(({ index }) => index)).toEqual([8, 9]);
  expect(log.mock.calls[0][0]).toMatchInlineSnapshot(`
    "AsOutput against 10 labelled examples, passing at 1.00

      accuracy        63% (95% interval 31% to 86%)
      kappa           0.25 (1 is perfect, 0 is chance)
      false passes    25% of those labelled false
      false fails     50% of those labelled true
      best threshold  0.60

      Disagreements
        [2] labelled true, scored 0.70
          0.7
          judge: As told.
        [3] labelled true, scored 0.60
          0.6
          judge: As told.
        [4] labelled false, scored 1.00
          1
          judge: As told.

      2 examples without a score, left out of the figures
        [8]
          AsOutput abstained
        [9]
          AsOutput returned the score 7 fix  return { score } with a number from …"
  `);
  log.mockRestore();
});

it("says null where the labels cannot give a figure", async () => {
  expect(await calibrateJudge(AsOutput, labelled(true, 1), { print: false })).toMatchObject({
    accuracy: 1,
    kappa: null,
    falsePassRate: null,
  });
});

it.each([
  [[], "there are no examples"],
  [labelled("false", 1), "examples[0].label must be true or false"],
  [labelled(true, null), "no example got a score"],
])("refuses examples that measure nothing (%#)", async (examples, message) => {
  await expect(calibrateJudge(AsOutput, examples)).rejects.toThrow(message);
});
