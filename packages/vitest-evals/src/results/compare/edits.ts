import type { CaseRules, StoredScore } from "../format.ts";
import type { EvalCase } from "../types.ts";
import type { CasePair } from "./pair-cases.ts";
import type { Edit } from "./types.ts";

/** What differs between two versions of a case. What one side did not store is no edit. */
export function editsOf({ baseline: a, candidate: b }: CasePair): Edit[] {
  const haveRuns = a.metadataKey !== undefined && b.metadataKey !== undefined;
  const rules = a.rules && b.rules && ([a.rules, b.rules] as const);
  const [before, after] = [judgesOf(a), judgesOf(b)];
  const scoresDiffer = (of: (score: StoredScore) => unknown): boolean =>
    [...before].some(([name, score]) => {
      const other = after.get(name);
      return other && of(other) !== of(score);
    });
  const rulesDiffer = (of: (rules: CaseRules) => unknown): boolean =>
    !!rules && of(rules[0]) !== of(rules[1]);

  const differs: Record<Edit, boolean> = {
    input: haveRuns && a.inputKey !== b.inputKey,
    metadata: haveRuns && a.metadataKey !== b.metadataKey,
    judges:
      lacksAny(a, before, after) ||
      lacksAny(b, after, before) ||
      (!!rules && scoresDiffer(({ config }) => config)),
    thresholds:
      scoresDiffer(({ weight = 1 }) => weight) ||
      rulesDiffer(({ judgeThreshold = 1 }) => judgeThreshold) ||
      (!!rules && scoresDiffer(({ threshold }) => threshold)),
    retry: rulesDiffer(({ retry = 0 }) => retry),
    fails: !!a.expectedToFail !== !!b.expectedToFail,
  };
  return (Object.keys(differs) as Edit[]).filter((edit) => differs[edit]);
}

type Judges = Map<string, StoredScore>;

/** The first score of each judge. */
function judgesOf({ scores }: EvalCase): Judges {
  return new Map(
    scores.toReversed().map((score) => [`${score.negated ? "-" : "+"}${score.name}`, score]),
  );
}

/** A trial that failed may have stopped before a judge, so only one that passed shows a lack. */
function lacksAny({ trials, expectedToFail }: EvalCase, own: Judges, other: Judges): boolean {
  const ranToItsEnd = !expectedToFail && trials.some(({ outcome }) => outcome === "passed");
  return ranToItsEnd && [...other.keys()].some((name) => !own.has(name));
}
