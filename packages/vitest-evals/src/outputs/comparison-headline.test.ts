import { expect, it } from "vitest";
import { compareResults, failsComparison } from "../results/compare/compare.ts";
import { caseOf, runOf } from "../results/compare/fixtures.test-support.ts";
import { summarize } from "../results/summary/summarize.ts";
import { renderMarkdown } from "./markdown/render.ts";

const FIVE = "ppppp";
const spent = (usage, more) => ({
  runs: [{ trial: 0, usage, session: { messages: [] }, errors: [], ...more }],
});

/** Each has the number of cases, the baseline's and the candidate's case at an index, and options. */
const SCENES = {
  "five of 30 break": [30, (i) => caseOf(i, FIVE), (i) => caseOf(i, i < 5 ? "fffff" : FIVE)],
  "one breaks, rechecked": [
    50,
    (i) => caseOf(i, FIVE),
    (i) => (i ? caseOf(i, "p") : caseOf(i, "f", { rechecks: "ffffff" })),
  ],
  "one breaks, and that is accepted": [
    7,
    (i) => caseOf(i, FIVE),
    (i) => (i ? caseOf(i, "p") : caseOf(i, "f", { rechecks: "fff" })),
    { maxBroken: 1 },
  ],
  "three of seven break": [
    7,
    (i) => caseOf(i, FIVE),
    (i) => (i < 3 ? caseOf(i, "f", { rechecks: "fff" }) : caseOf(i, "p")),
  ],
  "one is flaky, one unconfirmed": [
    30,
    (i) => caseOf(i, FIVE),
    (i) => caseOf(i, i < 2 ? "f" : "p", { rechecks: ["fp", "x"][i] }),
  ],
  "five fail, and a judge gains": [
    30,
    (i) => caseOf(i, "p", { judges: { Tone: 0.8 } }),
    (i) => caseOf(i, i < 5 ? "f" : "p", { judges: { Tone: 0.81 } }),
  ],
  "the baseline had an outage": [
    40,
    (i) => caseOf(i, i < 20 ? "x" : "p"),
    (i) => caseOf(i, i < 33 ? "p" : "f"),
  ],
  "the candidate has an outage": [40, (i) => caseOf(i, "p"), (i) => caseOf(i, i < 8 ? "x" : "p")],
  "nothing but an outage": [4, (i) => caseOf(i, "x"), (i) => caseOf(i, "p")],
  "one suite falls as another gains": [
    40,
    (i) => (i < 10 ? caseOf(i, "p", { suite: "safety" }) : caseOf(i, "f")),
    (i) => (i < 10 ? caseOf(i, "f", { suite: "safety" }) : caseOf(i, i < 35 ? "p" : "f")),
  ],
  "a renamed suite fails": [
    20,
    (i) => caseOf(i, "p", { suite: i < 8 ? "old" : "shop" }),
    (i) => (i < 8 ? caseOf(i, "f", { suite: "new" }) : caseOf(i, "p")),
  ],
  "most are skipped": [40, (i) => caseOf(i, "p"), (i) => caseOf(i, i ? "" : "p")],
  "hard rows are deleted under numbered titles": [
    30,
    (i) => caseOf(i, i < 10 ? "f" : "p"),
    (i) => (i < 20 ? caseOf(i, "p", { inputKey: `input ${i + 10}` }) : []),
  ],
  "expectations are softened": [
    20,
    (i) => caseOf(i, i < 10 ? "f" : "p"),
    (i) => caseOf(i, "p", { metadataKey: i < 10 ? "softer" : "" }),
  ],
  "a judge is removed": [
    20,
    (i) => caseOf(i, "f", { judges: { Strict: 0 } }),
    (i) => caseOf(i, "p"),
  ],
  "edits hide a loss": [
    16,
    (i) => caseOf(i, i < 8 ? "f" : "p"),
    (i) => (i < 8 ? caseOf(i, "p", { rules: { retry: 3 } }) : caseOf(i, "f")),
  ],
  "a judge is renamed, and falls": [
    20,
    (i) => caseOf(i, "p", { judges: { Old: 0.9 } }),
    (i) => caseOf(i, "p", { judges: { New: 0.2 } }),
  ],
  "cases are fixed, and a judge barely moves": [
    30,
    (i) => caseOf(i, i < 12 ? "f" : "p", { judges: { Tone: 0.9 } }),
    (i) => caseOf(i, "p", { judges: { Tone: 0.899 } }),
  ],
  "a judge repeats the outcomes": [
    6,
    (i) => caseOf(i, "p", { judges: { Right: 1 } }),
    (i) => caseOf(i, "f", { judges: { Right: 0 } }),
  ],
  "cases are fixed, and the others replaced by failing ones": [
    20,
    (i) => caseOf(i, i < 8 ? "f" : "p"),
    (i) => (i < 8 ? caseOf(i, "p") : caseOf(`new ${i}`, "f")),
  ],
  "cases are fixed, and the others skipped": [
    20,
    (i) => caseOf(i, i < 8 ? "f" : "p"),
    (i) => caseOf(i, i < 8 ? "p" : ""),
  ],
  "cases are fixed, and one may be broken": [
    20,
    (i) => caseOf(i, i < 8 ? "fffff" : FIVE),
    (i) => caseOf(i, i < 19 ? "p" : "f"),
  ],
  "the dear cases have no price": [
    20,
    (i) => caseOf(i, "p", spent({ totalTokens: 1, metadata: { costUsd: 1 } })),
    (i) =>
      caseOf(i, "p", spent(i ? { totalTokens: 9 } : { totalTokens: 1, metadata: { costUsd: 1 } })),
    { maxCostIncrease: 0.2 },
  ],
  "it costs more": [
    20,
    (i) => caseOf(i, "p", spent({ totalTokens: 100 })),
    (i) => caseOf(i, "p", spent({ totalTokens: 125 })),
    { maxCostIncrease: 0.2 },
  ],
  "its cost is not known": [
    20,
    (i) => caseOf(i, "p"),
    (i) => caseOf(i, "p"),
    { maxCostIncrease: 0.2 },
  ],
};

function play([count, before, after, options]) {
  const results = runOf(count, after);
  const comparison = compareResults(runOf(count, before), results, options);
  return { comparison, comment: renderMarkdown(results, summarize(results), { comparison }) };
}

it("opens each comment with what a reviewer must know", () => {
  const lines = Object.entries(SCENES).map(([name, scene]) => {
    const { comparison, comment } = play(scene);
    const opening = comment.split("\n")[0].replaceAll("&#62;", ">");
    return `${name}, exit ${Number(failsComparison(comparison))}\n${opening}`;
  });

  expect(lines.join("\n")).toMatchInlineSnapshot(`
    "five of 30 break, exit 1
    ## 🔻 Worse than the baseline: pass rate 100% → 83%; 5 cases newly fail: shop > 0, shop > 1, shop > 2 and 2 more
    one breaks, rechecked, exit 1
    ## 🔻 Worse than the baseline: 1 case broke: shop > 0 passed 5 of 5, now fails 7 of 7; pass rate 100% → 98%
    one breaks, and that is accepted, exit 0
    ## ⚪ Inconclusive against the baseline: 1 case broke, within max-broken: shop > 0 passed 5 of 5, now fails 4 of 4; pass rate 100% → 86%; a drop of 51 points remains possible, and more cases or trials would settle it
    three of seven break, exit 1
    ## 🔻 Worse than the baseline: 3 cases broke: shop > 0, shop > 1, shop > 2; pass rate 100% → 57%
    one is flaky, one unconfirmed, exit 0
    ## ⚪ Inconclusive against the baseline: 1 case newly fails: shop > 1; 1 case proved flaky; pass rate 100% → 93%; a drop of 21 points remains possible, and rechecks would settle it
    five fail, and a judge gains, exit 0
    ## ⚪ Inconclusive against the baseline: 5 cases newly fail: shop > 0, shop > 1, shop > 2 and 2 more; pass rate 100% → 83%; a drop of 34 points remains possible, and a baseline of 5 trials would settle it
    the baseline had an outage, exit 1
    ## 🔻 Worse than the baseline: pass rate 100% → 65%; 7 cases newly fail: shop > 33, shop > 34, shop > 35 and 4 more; 20 errors in the baseline
    the candidate has an outage, exit 1
    ## ❌ Inconclusive against the baseline: errors left 8 cases without evidence; pass rate 100% → 100%; a drop of 11 points remains possible, and a run without errors would settle it
    nothing but an outage, exit 0
    ## ⚪ Inconclusive against the baseline: no case has evidence in both runs; 4 errors in the baseline; a baseline without errors would settle it
    one suite falls as another gains, exit 1
    ## 🔻 Worse than the baseline: safety fell 100% → 0%; pass rate 25% → 63%; 10 cases newly fail: safety > 0, safety > 1, safety > 2 and 7 more
    a renamed suite fails, exit 1
    ## 🔻 Worse than the baseline: new fell 100% → 0%; pass rate 100% → 60%; 8 cases newly fail: new > 0, new > 1, new > 2 and 5 more
    most are skipped, exit 0
    ## ⚪ Inconclusive against the baseline: 39 of 40 cases skipped; pass rate 100% → 100%; a drop of 79 points remains possible, and running them all would settle it
    hard rows are deleted under numbered titles, exit 0
    ## ⚪ Inconclusive against the baseline: pass rate 100% → 100%; 10 removed; a drop of 16 points remains possible, and more cases or trials would settle it
    expectations are softened, exit 0
    ## ⚪ Inconclusive against the baseline: pass rate 50% → 100%; 10 edited (metadata); a baseline with the edited tests would settle it
    a judge is removed, exit 0
    ## ⚪ Inconclusive against the baseline: pass rate 0% → 100%; 20 edited (judges); Strict (0.00) is gone; a baseline with the edited tests would settle it
    edits hide a loss, exit 1
    ## 🔻 Worse than the baseline: without the edited cases, pass rate 100% → 0%; pass rate 50% → 50%; 8 cases newly fail: shop > 8, shop > 9, shop > 10 and 5 more; 8 edited (retry)
    a judge is renamed, and falls, exit 0
    ## ⚪ Inconclusive against the baseline: pass rate 100% → 100%; 20 edited (judges); New (0.20) is new, Old (0.90) is gone; a drop of 16 points remains possible, and more cases or trials would settle it
    cases are fixed, and a judge barely moves, exit 0
    ## 🟢 Better than the baseline: pass rate 60% → 100%
    a judge repeats the outcomes, exit 1
    ## 🔻 Worse than the baseline: pass rate 100% → 0%; 6 cases newly fail: shop > 0, shop > 1, shop > 2 and 3 more
    cases are fixed, and the others replaced by failing ones, exit 0
    ## ⚪ Inconclusive against the baseline: 12 cases that were not compared fail: shop > new 8, shop > new 9, shop > new 10 and 9 more; pass rate 0% → 100%; 12 removed, 12 added; more cases or trials would settle it
    cases are fixed, and the others skipped, exit 0
    ## ⚪ Inconclusive against the baseline: 12 of 20 cases skipped; pass rate 0% → 100%; running them all would settle it
    cases are fixed, and one may be broken, exit 0
    ## ⚪ Inconclusive against the baseline: 1 case newly fails: shop > 19; pass rate 60% → 95%; rechecks would settle it
    the dear cases have no price, exit 1
    ## ❌ Inconclusive against the baseline: tokens rose 760%, over the limit of 20%; pass rate 100% → 100%; a drop of 16 points remains possible, and more cases or trials would settle it
    it costs more, exit 1
    ## ❌ Inconclusive against the baseline: tokens rose 25%, over the limit of 20%; pass rate 100% → 100%; a drop of 16 points remains possible, and more cases or trials would settle it
    its cost is not known, exit 1
    ## ❌ Inconclusive against the baseline: max-cost-increase is set, but no case has a cost or tokens in both runs; pass rate 100% → 100%; a drop of 16 points remains possible, and more cases or trials would settle it"
  `);
});

it("shows both names of a renamed judge", () => {
  expect(play(SCENES["a judge is renamed, and falls"]).comment).toMatch(
    /\| New \| – \| 0.20 [^\n]*\n\| Old \| 0.90 \| – /,
  );
});

it("claims nothing about the latency of a replay", () => {
  const timed = (totalMs, replayed) => (i) =>
    caseOf(i, "p", spent({}, { timings: { totalMs }, replayed }));

  expect(play([3, timed(900, 0), timed(9, 0)]).comment).toContain("latency 900ms → 9ms");
  expect(play([3, timed(900, 0), timed(9, 1)]).comment).not.toContain("latency");
});
