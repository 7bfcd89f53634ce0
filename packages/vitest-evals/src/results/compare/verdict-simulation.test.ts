// The manual's page on the verdict quotes these figures.
import { expect, it, vi } from "vitest";
import { failuresNeeded } from "../../stats/failures-needed.ts";
import { randomUnit } from "../../stats/random.ts";
import { compareResults, compareVariants } from "./compare.ts";
import { caseOf, runOf } from "./fixtures.test-support.ts";

vi.setConfig({ testTimeout: 120_000 });

/** Six cases in ten always pass, one never does, and three are flaky, as in real agents' runs. */
const usualChances = (random, count) =>
  Array.from({ length: count }, (_, index) =>
    index % 10 < 6 ? 1 : index % 10 === 6 ? 0 : random(),
  );

/** Compares two simulated runs, rechecking the second. `broken` cases at its start never pass. */
function simulate(
  random,
  chances,
  [t, r],
  { broken = 0, drop, rechecks = true, judges = 0, suites = 1 } = {},
) {
  const draw = (chance, count) =>
    Array.from({ length: count }, () => (random() < chance ? "p" : "f")).join("");
  const make = (index, chance, marks, more) => {
    const scoreOf = (judge) => () =>
      judge % 2 ? Number(random() < chance) : (chance + random()) / 2;
    const named = Object.fromEntries(
      Array.from({ length: judges }, (_, judge) => [judge, scoreOf(judge)]),
    );
    return caseOf(index, marks, {
      suite: `s${Math.floor((index * suites) / chances.length)}`,
      judges: named,
      ...more,
    });
  };
  const baseline = runOf(chances.length, (index) =>
    make(index, chances[index], draw(chances[index], t)),
  );
  const needed = (rechecks && failuresNeeded(chances.length, t)) || 0;
  let calls = 0;
  const candidate = runOf(chances.length, (index) => {
    const chance = index < broken ? 0 : (drop ?? chances[index]);
    let marks = draw(chance, r);
    while (
      baseline.cases[index].outcome === "passed" &&
      !marks.includes("p") &&
      marks.length < needed
    )
      marks += draw(chance, 1);
    calls += marks.length;
    return make(index, chance, marks.slice(0, r), { rechecks: marks.slice(r) });
  });
  return { ...compareResults(baseline, candidate), calls: calls / chances.length };
}

const average = (runs, of) =>
  Array.from({ length: runs }, of).reduce((sum, each) => sum + Number(each), 0) / runs;
const percent = (share) => `${(share * 100).toFixed(1)}%`;

it("rarely calls an unchanged app worse, and rechecks little", () => {
  const random = randomUnit(1);
  const rows = [20, 50, 200].flatMap((count) =>
    [5, 1].map((trials) => {
      const runs = Array.from({ length: count > 50 ? 300 : 800 }, () =>
        simulate(random, usualChances(random, count), [5, trials]),
      );
      const alarms = average(runs.length, (_, index) => runs[index].verdict === "worse");
      const calls = average(runs.length, (_, index) => runs[index].calls);
      expect(alarms).toBeLessThanOrEqual(0.04);
      if (trials === 1) expect(calls).toBeLessThanOrEqual(1.05);
      return `${count} cases, 5 against ${trials}: ${percent(alarms)}, ${calls.toFixed(2)} calls`;
    }),
  );

  expect(rows).toMatchInlineSnapshot(`
    [
      "20 cases, 5 against 5: 1.3%, 5.00 calls",
      "20 cases, 5 against 1: 0.4%, 1.01 calls",
      "50 cases, 5 against 5: 1.4%, 5.00 calls",
      "50 cases, 5 against 1: 0.8%, 1.01 calls",
      "200 cases, 5 against 5: 3.0%, 5.00 calls",
      "200 cases, 5 against 1: 1.0%, 1.01 calls",
    ]
  `);
});

it("rarely does so with five judges and ten suites", () => {
  const random = randomUnit(2);
  const rates = [20, 50, 200].flatMap((count) =>
    [5, 1].map((trials) =>
      average(
        count > 50 ? 120 : 250,
        () =>
          simulate(random, usualChances(random, count), [5, trials], { judges: 5, suites: 10 })
            .verdict === "worse",
      ),
    ),
  );

  expect(Math.max(...rates)).toBeLessThanOrEqual(0.05);
  expect(percent(Math.max(...rates))).toMatchInlineSnapshot(`"2.0%"`);
});

it("always names one case that breaks, with one trial and rechecks", () => {
  const random = randomUnit(3);
  const calls = [20, 50, 200].map((count) =>
    average(200, () => {
      const { verdict, broken, calls } = simulate(random, usualChances(random, count), [5, 1], {
        broken: 1,
      });
      expect([verdict, broken[0].name]).toEqual(["worse", "s0 > 0"]);
      return calls;
    }),
  );

  expect(Math.max(...calls)).toBeLessThanOrEqual(1.25);
  expect(calls.map((each) => each.toFixed(2))).toMatchInlineSnapshot(`
    [
      "1.21",
      "1.13",
      "1.05",
    ]
  `);
});

it("sees three broken cases in the pass rate alone, with five trials a side", () => {
  const random = randomUnit(4);
  const [of20, of50] = [20, 50].map((count) =>
    average(
      1000,
      () =>
        simulate(random, usualChances(random, count), [5, 5], { broken: 3, rechecks: false })
          .passRate.verdict === "worse",
    ),
  );

  expect([of20 >= 0.92, of50 >= 0.66]).toEqual([true, true]);
  expect([of20, of50].map(percent)).toMatchInlineSnapshot(`
    [
      "97.0%",
      "72.4%",
    ]
  `);
});

it.each([
  [0.98, [1, 5]],
  [0.95, [1, 5]],
  [0.95, [5, 1]],
])("is not misled by unequal trials at a chance of %f: %j", (chance, trials) => {
  const random = randomUnit(5);

  expect(
    average(1500, () => simulate(random, Array(50).fill(chance), trials).verdict === "worse"),
  ).toBeLessThanOrEqual(0.03);
});

it.each([20, 50, 200])(
  "rarely calls one of %i cases broken at the chance that makes it likeliest",
  (count) => {
    const random = randomUnit(6);
    const chances = Array(count).fill(5 / (5 + failuresNeeded(count, 5)));

    expect(
      average(500, () => simulate(random, chances, [5, 1]).broken.length > 0),
    ).toBeLessThanOrEqual(0.04);
  },
);

it("rarely rules out a drop that has happened", () => {
  const random = randomUnit(7);

  expect(
    average(
      1000,
      () => simulate(random, Array(20).fill(1), [1, 1], { drop: 0.9 }).passRate.low > -0.1,
    ),
  ).toBeLessThanOrEqual(0.03);
});

it("rarely gives any of eight identical variants a verdict", () => {
  const random = randomUnit(8);
  const alarms = average(500, () => {
    const [first, ...others] = Array.from(
      { length: 8 },
      (_, variant) =>
        runOf(60, (index) =>
          caseOf(index, random() < 0.6 ? "p" : "f", { variant: String(variant) }),
        ).cases,
    );
    return compareVariants(first, others).some(({ verdict }) => verdict !== "inconclusive");
  });

  expect(alarms).toBeLessThanOrEqual(0.05);
});
