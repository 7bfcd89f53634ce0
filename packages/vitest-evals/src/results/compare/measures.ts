import { groupBy } from "../../base/collections/group-by.ts";
import type { PairedTrials } from "../../stats/exact-test.ts";
import { chanceOfSoFew, differenceOf, exactP } from "../../stats/exact-test.ts";
import { mean, reaches, weightedMean } from "../../stats/mean.ts";
import { ALPHA, meanDifference, rateDifference } from "../../stats/paired.ts";
import { holm, signFlipP } from "../../stats/sign-flip.ts";
import type { JudgeMean } from "../case-numbers.ts";
import { caseName, judgeMean, judgeMeans, shareOf } from "../case-numbers.ts";
import { evidenceIn, isEvidence } from "../evidence.ts";
import type { EvalCase } from "../types.ts";
import type { CasePair } from "./pair-cases.ts";
import type { Change, Measures, UnevenJudge, Verdict, WorseSuite } from "./types.ts";

/** A pair in which both sides have a trial that is evidence. */
export interface Weighed extends CasePair, PairedTrials {}

type Tested = Omit<Change, "adjustedP" | "verdict">;

/** The tests of some pairs, before their p-values are corrected. */
export interface Tests {
  passRate: Tested;
  /** One without a test only repeats the outcomes, and is the pass rate again. */
  judges: { name: string; test?: Tested }[];
}

/** A judge's mean may move this much without being better or worse. */
const JUDGE_STEP = 0.01;

/** The chance that any unchanged suite is called worse on its own. */
const SUITE_ALPHA = 0.01;

export function weigh(pairs: readonly CasePair[]): Weighed[] {
  return pairs
    .map((pair) => ({
      ...pair,
      before: evidenceIn(pair.baseline.trials),
      after: evidenceIn(pair.candidate.trials),
    }))
    .filter(({ before, after }) => before.trials > 0 && after.trials > 0);
}

/** Tests the pass rate with `rateTest`, and each judge that both sides have. */
export function testsOf(
  pairs: readonly Weighed[],
  rateTest: (pairs: readonly Weighed[]) => number,
): Tests {
  const names = new Set(
    pairs.flatMap(({ baseline }) => judgeMeans(baseline).map(({ name }) => name)),
  );
  // A mean of five trials and a single score differ in shape, which the sign-flip test takes for a change.
  const evened = pairs.map(({ baseline, candidate, before, after }) =>
    [baseline, candidate].map((each) => firstTrials(each, Math.min(before.trials, after.trials))),
  );
  return {
    passRate: {
      baseline: mean(pairs.map(({ before }) => shareOf(before))),
      candidate: mean(pairs.map(({ after }) => shareOf(after))),
      ...rateDifference(pairs.map(differenceOf)),
      p: rateTest(pairs),
      paired: pairs.length,
    },
    judges: [...names].sort().flatMap((name) => {
      const scores = evened
        .map((sides) => sides.map((side) => judgeMean(side, name)))
        .filter((sides): sides is [number, number] => !sides.includes(null));
      if (scores.length === 0) return [];
      const isEcho = pairs.every(
        ({ baseline, candidate }) => echoes(baseline, name) && echoes(candidate, name),
      );
      return { name, test: isEcho ? undefined : testScores(scores) };
    }),
  };
}

function firstTrials({ trials, scores }: EvalCase, count: number): Pick<EvalCase, "scores"> {
  const kept = trials.flatMap((trial, index) => (isEvidence(trial) ? index : [])).slice(0, count);
  return { scores: scores.filter(({ trial = 0 }) => kept.includes(trial)) };
}

/** Whether a judge gave 1 in each trial that passed, and 0 in each that failed. */
function echoes({ trials, scores }: EvalCase, name: string): boolean {
  return trials.every(({ outcome }, index) => {
    if (outcome !== "passed" && outcome !== "failed") return true;
    const ofTrial = scores.filter(({ trial = 0 }) => trial === index);
    return judgeMean({ scores: ofTrial }, name) === Number(outcome === "passed");
  });
}

function testScores(scores: readonly [number, number][]): Tested {
  const differences = scores.map(([before, after]) => after - before);
  const largest = differences.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  return {
    baseline: mean(scores.map(([before]) => before)),
    candidate: mean(scores.map(([, after]) => after)),
    ...meanDifference(differences, largest || 1),
    p: signFlipP(differences),
    paired: scores.length,
  };
}

/** Gives verdicts to some tests, corrected for all those of their `family`, themselves included. */
export function decide(
  own: Tests,
  family: readonly Tests[] = [own],
): Omit<Measures, "worseSuites"> {
  const all = family.flatMap(({ passRate, judges }) => [
    passRate,
    ...judges.flatMap(({ test }) => test ?? []),
  ]);
  const adjusted = holm(all.map(({ p }) => p));
  const changeOf = (test: Tested, step: number): Change => {
    const adjustedP = adjusted[all.indexOf(test)] ?? 1;
    const isReal = adjustedP <= ALPHA && reaches(Math.abs(test.delta), step);
    return {
      ...test,
      adjustedP,
      verdict: !isReal ? "inconclusive" : test.delta < 0 ? "worse" : "better",
    };
  };
  const passRate = changeOf(own.passRate, 0);
  return {
    passRate,
    judges: own.judges.map(({ name, test }) => ({
      name,
      ...(test ? changeOf(test, JUDGE_STEP) : passRate),
    })),
  };
}

/** The measures of one run against another. */
export function measuresOf(pairs: readonly Weighed[]): Measures {
  return { ...decide(testsOf(pairs, exactP)), worseSuites: worseSuitesOf(pairs) };
}

function worseSuitesOf(pairs: readonly Weighed[]): WorseSuite[] {
  const suites = [...groupBy(pairs, ({ candidate }) => suiteKeyOf(candidate)).values()];
  if (suites.length < 2) return [];
  return suites.flatMap((own) => {
    const p = chanceOfSoFew(own);
    if (p > SUITE_ALPHA / suites.length) return [];
    const { suite, file, variant } = own[0].candidate;
    return {
      name: caseName({ titles: suite.length > 0 ? suite : [file], variant }),
      baseline: mean(own.map(({ before }) => shareOf(before))),
      candidate: mean(own.map(({ after }) => shareOf(after))),
      p,
    };
  });
}

/** The same for all cases of one suite or variant. */
export function suiteKeyOf({ project, file, suite, variant }: EvalCase): string {
  return JSON.stringify([project, file, suite, variant]);
}

/** A gain in one measure hides no loss in another. */
export function verdictOf({ passRate, judges, worseSuites }: Measures): Verdict {
  const verdicts = [passRate, ...judges].map(({ verdict }) => verdict);
  if (verdicts.includes("worse") || worseSuites.length > 0) return "worse";
  return verdicts.includes("better") && reaches(passRate.delta, 0) ? "better" : "inconclusive";
}

/** The judges that one side lacks, or that scored more cases on one side. */
export function unevenJudgesOf(pairs: readonly Weighed[]): UnevenJudge[] {
  const [before, after] = (["baseline", "candidate"] as const).map((side) =>
    groupBy(
      pairs.flatMap((pair) => judgeMeans(pair[side]).filter(({ score }) => score !== null)),
      ({ name }) => name,
    ),
  );
  const sideOf = (means: JudgeMean[] = []): UnevenJudge["baseline"] => ({
    scored: means.length,
    mean: weightedMean(means) ?? undefined,
  });
  return [...new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])]
    .sort()
    .map((name) => ({
      name,
      baseline: sideOf(before?.get(name)),
      candidate: sideOf(after?.get(name)),
    }))
    .filter(({ baseline, candidate }) => baseline.scored !== candidate.scored);
}
