// The manual's page on statistics quotes these figures.
import { expect, it } from "vitest";
import { randomUnit } from "../../stats/random.ts";
import { summarize } from "../summary/summarize.ts";
import { compareResults } from "./compare.ts";

/**
 * How likely each case is to pass. With chance `correlation` a case always or never passes, and
 * otherwise it passes at the true rate; that makes it the correlation between trials of a case.
 */
function drawDifficulties(random, count, rate, correlation) {
  return Array.from({ length: count }, () =>
    random() < correlation ? Number(random() < rate) : rate,
  );
}

function simulateRun(random, chances, trialCount, judges = 0) {
  const cases = chances.map((chance, index) => {
    const trials = Array.from({ length: trialCount }, () => ({
      outcome: random() < chance ? "passed" : "failed",
      failures: [],
    }));
    const scores = Array.from({ length: judges }, (_, judge) => ({
      name: `judge ${judge}`,
      score: judge % 2 ? Number(random() < chance) : (chance + random()) / 2,
    }));
    const outcome = trials.every((trial) => trial.outcome === "passed") ? "passed" : "failed";
    return {
      file: "a",
      suite: [],
      titles: [String(index)],
      outcome,
      trials,
      scores,
      avgScore: null,
      runs: [],
      recordings: [],
      judgeUsage: [],
    };
  });
  return { files: [], cases, failures: [], warnings: [] };
}

const share = (runs, happens) =>
  Array.from({ length: runs }, happens).filter(Boolean).length / runs;

it("covers the true pass rate at least 93% of the time, on average over rates", () => {
  const random = randomUnit(1);
  const coverages = [10, 30, 200].flatMap((count) =>
    [
      [1, 0],
      [3, 0.1],
      [3, 0.9],
      [5, 0],
      [5, 0.5],
    ].map(([trials, correlation]) =>
      share(count > 100 ? 600 : 1500, () => {
        const rate = 0.02 + 0.96 * random();
        const { low, high } = summarize(
          simulateRun(random, drawDifficulties(random, count, rate, correlation), trials),
        ).passRate;
        return low <= rate && rate <= high;
      }),
    ),
  );

  expect(Math.min(...coverages)).toBeGreaterThanOrEqual(0.93);
  expect(
    [Math.min(...coverages), Math.max(...coverages)].map((each) => each.toFixed(3)),
  ).toMatchInlineSnapshot(`
    [
      "0.943",
      "0.995",
    ]
  `);
}, 60_000);

it("raises a false alarm at most 5% of the time, also with five judges", () => {
  const random = randomUnit(2);
  const rates = [
    [50, 1, 0],
    [50, 3, 0],
    [50, 3, 5],
  ].map(([count, trials, judges]) =>
    share(2000, () => {
      const chances = drawDifficulties(random, count, 0.7, 0.3);
      return (
        compareResults(
          simulateRun(random, chances, trials, judges),
          simulateRun(random, chances, trials, judges),
        ).verdict !== "inconclusive"
      );
    }),
  );

  expect(Math.max(...rates)).toBeLessThanOrEqual(0.05);
  expect(rates).toMatchInlineSnapshot(`
    [
      0.028,
      0.0395,
      0.0305,
    ]
  `);
}, 60_000);

it("calls a drop from 80% to 60% worse at least 80% of the time, on 100 cases of 3 trials", () => {
  const random = randomUnit(3);
  // The two systems find different cases hard, which is the least favourable for pairing.
  const powers = [0, 0.5, 1].map((correlation) =>
    share(500, () => {
      const [baseline, candidate] = [0.8, 0.6].map((rate) =>
        simulateRun(random, drawDifficulties(random, 100, rate, correlation), 3),
      );
      return compareResults(baseline, candidate).verdict === "worse";
    }),
  );

  expect(Math.min(...powers)).toBeGreaterThanOrEqual(0.8);
  expect(powers).toMatchInlineSnapshot(`
    [
      1,
      0.99,
      0.988,
    ]
  `);
}, 60_000);
