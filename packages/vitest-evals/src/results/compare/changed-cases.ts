import { failuresNeeded } from "../../stats/failures-needed.ts";
import { caseName } from "../case-numbers.ts";
import { evidenceIn } from "../evidence.ts";
import { failureReason } from "../failure-reason.ts";
import { callDifference } from "./call-difference.ts";
import type { Weighed } from "./measures.ts";
import type { Standing } from "./suspects.ts";
import { alwaysPassed, neverPassed, standingOf } from "./suspects.ts";
import type { ChangedCase, Comparison } from "./types.ts";

export function changedCaseOf({ baseline, candidate, before }: Weighed): ChangedCase {
  const { project, file, titles, variant, inputKey, trials, rechecks = [] } = candidate;
  return {
    name: caseName(candidate),
    ...{ project, file, titles, variant, inputKey },
    baseline: baseline.outcome,
    candidate: candidate.outcome,
    before,
    after: evidenceIn([...trials, ...rechecks]),
    reason: candidate.outcome === "passed" ? undefined : failureReason(candidate),
    calls:
      baseline.outcome === "passed" && candidate.outcome === "failed"
        ? callDifference(baseline, candidate)
        : undefined,
  };
}

/** The cases that pass on one side only. A trial that is no evidence turns none of them. */
export function turnedCases(
  pairs: readonly Weighed[],
): Pick<Comparison, "newlyFailing" | "newlyPassing"> {
  const passed = ({ baseline, before }: Weighed): boolean =>
    baseline.outcome === "passed" || alwaysPassed(before);
  const passes = ({ candidate, after }: Weighed): boolean =>
    candidate.outcome === "passed" || alwaysPassed(after);
  // One pass of a case that passed four times in five is no news.
  const isNews = ({ before, after }: Weighed): boolean =>
    before.passes === 0 || after.trials >= before.trials;
  return {
    newlyFailing: pairs.filter((pair) => passed(pair) && !passes(pair)).map(changedCaseOf),
    newlyPassing: pairs
      .filter((pair) => !passed(pair) && passes(pair) && isNews(pair))
      .map(changedCaseOf),
  };
}

/** Sorts the cases that always passed and now fail. `count` is how many cases the baseline ran. */
export function sortSuspects(
  pairs: readonly Weighed[],
  count: number,
): Record<Standing, ChangedCase[]> {
  const sorted: Record<Standing, ChangedCase[]> = { broken: [], flaky: [], unconfirmed: [] };
  for (const pair of pairs.filter(
    ({ before, after }) => alwaysPassed(before) && neverPassed(after),
  )) {
    const suspect = { ...changedCaseOf(pair), needed: failuresNeeded(count, pair.before.trials) };
    sorted[standingOf(suspect.after, suspect.needed)].push(suspect);
  }
  return sorted;
}
