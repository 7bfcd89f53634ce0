import { expect, it } from "vitest";
import { sumUsage } from "../../session/sum-usage.ts";
import { tally } from "./tally.ts";

const scored = (score) => ({
  outcome: "passed",
  avgScore: score,
  scores: [{ name: "J", score }],
  trials: [{ outcome: "passed", retries: 0 }],
  runs: [],
  recordings: [],
  judgeUsage: [],
});

it("gives a score that is 1 but for rounding the interval of a 1", () => {
  const judgesOf = (score) => tally(Array(10).fill(scored(score))).judges;

  expect(judgesOf(0.7 + 0.2 + 0.1)).toEqual(judgesOf(1));
});

it("counts usage that an SDK's class gives through getters", () => {
  class Usage {
    get totalTokens() {
      return 500;
    }
  }

  expect(sumUsage([new Usage(), new Usage()])).toEqual({ totalTokens: 1000 });
});
