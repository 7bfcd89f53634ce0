import { groupBy } from "../../base/collections/group-by.ts";
import type { OptionRules } from "../../base/errors/check-options.ts";
import { checkOptions, is } from "../../base/errors/check-options.ts";
import { configError, FrameworkError } from "../../base/errors/framework-error.ts";
import { differenceOf } from "../../stats/exact-test.ts";
import { mean, reaches } from "../../stats/mean.ts";
import { sensitivityOf } from "../../stats/paired.ts";
import { signFlipP } from "../../stats/sign-flip.ts";
import { caseName, shareOf } from "../case-numbers.ts";
import { evidenceIn, isEvidence } from "../evidence.ts";
import { isRescored } from "../read/from-stamp.ts";
import { isPartial, missingShards } from "../summary/shards.ts";
import type { EvalCase, Results } from "../types.ts";
import { changedCaseOf, sortSuspects, turnedCases } from "./changed-cases.ts";
import { costsOf, holdCost } from "./costs.ts";
import { editsOf } from "./edits.ts";
import type { Weighed } from "./measures.ts";
import {
  decide,
  measuresOf,
  suiteKeyOf,
  testsOf,
  unevenJudgesOf,
  verdictOf,
  weigh,
} from "./measures.ts";
import type { Pairing } from "./pair-cases.ts";
import { pairCases } from "./pair-cases.ts";
import { countRan } from "./suspects.ts";
import type { CompareOptions, Comparison, Measures } from "./types.ts";

type Side = Pick<Results, "cases"> & Partial<Pick<Results, "files">>;

const RULES: OptionRules<CompareOptions> = {
  maxBroken: is.whole,
  maxCostIncrease: is.amount,
  maxErrors: is.whole,
};

/** Throws on results that cannot serve as a baseline. */
export function checkBaseline(results: Partial<Pick<Results, "files">>): void {
  if (!isRescored(results)) return;
  throw configError(
    "the baseline is a re-scored run, in which the app did not run",
    "compare with a run made without --rescore",
  );
}

/** Compares two runs case by case. Throws when they have no case in common. */
export function compareResults(
  baseline: Side,
  candidate: Side,
  options: CompareOptions = {},
): Comparison {
  const comparison = compareIfPaired(baseline, candidate, options);
  if (comparison) return comparison;
  const example = ({ cases }: Side): string => {
    const first = cases.find(({ outcome }) => outcome !== "skipped");
    return first ? `${first.file} > ${caseName(first)}` : "no case ran";
  };
  throw new FrameworkError(
    "ResultsFileError",
    "the baseline and the candidate have no case in common",
    {
      baseline: example(baseline),
      candidate: example(candidate),
      fix: "compare runs of the same suites; cases pair by project, file, titles and variant, or by input",
    },
  );
}

/** The cases of two runs, matched up. */
export function pairRuns(baseline: Side, candidate: Side): Pairing {
  return pairCases(baseline.cases, candidate.cases, {
    isPartial: isPartial(baseline) || isPartial(candidate),
  });
}

/** The same as `compareResults`, but nothing when the runs have no case in common. */
export function compareIfPaired(
  baseline: Side,
  candidate: Side,
  options: CompareOptions = {},
): Comparison | undefined {
  checkOptions("compareResults", options, RULES);
  checkBaseline(baseline);
  const pairing = pairRuns(baseline, candidate);
  if (pairing.pairs.length === 0) return undefined;

  const { maxBroken = 0, maxCostIncrease, maxErrors } = options;
  const pairs = weigh(pairing.pairs);
  const edits = pairs.map(editsOf);
  const unedited = pairs.filter((_, index) => edits[index]?.length === 0);
  const common = describePairing(pairing, pairs, measuresOf(pairs), maxErrors);
  const [before, after] = [baseline, candidate].map(({ files }) => files?.[0]?.stamp?.checkout);
  const isShard = missingShards(candidate.files ?? []).length > 0;
  const comparison: Comparison = {
    ...common,
    ...sortSuspects(pairs, countRan(baseline.cases)),
    maxBroken,
    part: isShard ? "shard" : isPartial(candidate) ? "filtered" : undefined,
    edited: pairs.flatMap((pair, index) =>
      edits[index]?.length ? { ...changedCaseOf(pair), edits: edits[index] } : [],
    ),
    withoutEdited: unedited.length < pairs.length ? measuresOf(unedited) : undefined,
    costLimit: maxCostIncrease === undefined ? undefined : holdCost(common, maxCostIncrease),
    commits: { baseline: before?.commit, candidate: after?.commit, base: after?.base },
  };
  // Cases that were picked for failing do better the next time by chance alone.
  const isPicked = !!candidate.files?.some(({ stamp }) => stamp?.reuse === "failed");
  const mayBeBroken =
    comparison.broken.length + comparison.unconfirmed.filter(({ needed }) => needed).length;
  const isDoubtful =
    isPicked || mayBeBroken > maxBroken || fellOverall(pairing, isPartial(candidate));
  return withVerdict(comparison, pairs, isDoubtful);
}

/** Whether the pass rate fell when every case counts, those that are now skipped or errored as failing. */
function fellOverall({ pairs, added, removed, skipped }: Pairing, isPart: boolean): boolean {
  const before = [...pairs.map(({ baseline }) => baseline), ...skipped, ...(isPart ? [] : removed)]
    .map(({ trials }) => evidenceIn(trials))
    .filter(({ trials }) => trials > 0);
  const after = [...pairs.map(({ candidate }) => candidate), ...added].map(({ trials }) =>
    evidenceIn(trials),
  );
  return !reaches(
    mean([...after.map(shareOf), ...skipped.map(() => 0)]),
    mean(before.map(shareOf)),
  );
}

/** Compares each variant of a suite with the first. Nothing stands for one that shares no case with it. */
export function compareVariants(
  first: readonly EvalCase[],
  others: readonly (readonly EvalCase[])[],
): (Comparison | undefined)[] {
  const tested = others.map((cases) => {
    const pairing = pairCases(first, cases, { acrossVariants: true });
    const pairs = weigh(pairing.pairs);
    // Which variant to ship is a question about cases not yet seen, so the case is the unit.
    return { pairing, pairs, tests: testsOf(pairs, (all) => signFlipP(all.map(differenceOf))) };
  });
  const family = tested.map(({ tests }) => tests);
  return tested.map(({ pairing, pairs, tests }) => {
    if (pairing.pairs.length === 0) return undefined;
    return withVerdict(
      describePairing(pairing, pairs, { ...decide(tests, family), worseSuites: [] }),
      pairs,
    );
  });
}

/** Whether a comparison fails a run that is held to it. */
export function failsComparison({ verdict, errors, costLimit, part }: Comparison): boolean {
  return (
    verdict === "worse" || (part !== "shard" && (errors.isOverLimit || !!costLimit?.isExceeded))
  );
}

/** What comparisons of runs and of variants have in common. The verdict is still open. */
function describePairing(
  { pairs: all, added, removed, skipped }: Pairing,
  pairs: readonly Weighed[],
  measures: Measures,
  maxErrors = 0,
): Comparison {
  const hasNoEvidence = ({ trials }: EvalCase): boolean => !trials.some(isEvidence);
  const errored = [...all.map(({ candidate }) => candidate), ...added].filter(hasNoEvidence);
  const byGate = groupBy(errored, (each) => each.gate && suiteKeyOf(each));
  return {
    verdict: "inconclusive",
    paired: all.length,
    added: added.length,
    removed: removed.length,
    skipped: skipped.length,
    uncomparedFailing: [
      ...added,
      ...all.flatMap((pair) => (hasNoEvidence(pair.baseline) ? pair.candidate : [])),
    ]
      .filter((each) => each.outcome !== "passed" && !hasNoEvidence(each))
      .map((each) => ({ name: caseName(each), hasGate: !!each.gate })),
    errors: {
      baseline: all.filter(({ baseline }) => hasNoEvidence(baseline)).length,
      candidate: errored.length,
      isOverLimit: [...byGate.values()].some(
        (cases) => cases.length > (cases[0].gate ? (cases[0].gate.maxErrors ?? 0) : maxErrors),
      ),
    },
    ...measures,
    ...{ broken: [], maxBroken: 0, flaky: [], unconfirmed: [], edited: [], commits: {} },
    ...turnedCases(pairs),
    unevenJudges: unevenJudgesOf(pairs),
    ...costsOf(pairs),
  };
}

/** A doubt keeps a gain from being called better. */
function withVerdict(
  comparison: Comparison,
  pairs: readonly Weighed[],
  isDoubtful = false,
): Comparison {
  const { broken, maxBroken, part, withoutEdited = comparison, errors, judges } = comparison;
  const verdicts = part === "shard" ? ["inconclusive"] : [comparison, withoutEdited].map(verdictOf);
  if (broken.length > maxBroken || verdicts.includes("worse"))
    return { ...comparison, verdict: "worse" };
  if (verdicts.every((each) => each === "better") && !errors.isOverLimit && !isDoubtful)
    return { ...comparison, verdict: "better" };
  const differences = pairs.length > 0 ? pairs.map(differenceOf) : [0];
  return { ...comparison, sensitivity: sensitivityOf(differences, judges.length + 1) };
}
