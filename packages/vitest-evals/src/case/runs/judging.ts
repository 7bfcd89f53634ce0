import { FrameworkError } from "../../base/errors/framework-error.ts";
import { definedFields } from "../../base/json/records.ts";
import { formatAgainst } from "../../base/text/format-numbers.ts";
import { askJudge } from "../../judges/ask-judge.ts";
import { configKeyOf, isBuiltIn } from "../../judges/config-key.ts";
import { formatScores } from "../../judges/format-scores.ts";
import type { Judge, JudgeSubject, NamedScore } from "../../judges/types.ts";
import type { StoredScore } from "../../results/format.ts";
import { reaches, weightedMean } from "../../stats/mean.ts";
import type { Attempt } from "../attempt.ts";
import type { LoggedRun } from "../case-log.ts";
import type { StoredCopier } from "../stored-copy.ts";
import type { Suite } from "../suite-options.ts";
import type { CallSite } from "../waiting/call-site.ts";

export function storedScore(
  copier: StoredCopier,
  { name, score, metadata }: NamedScore,
  { nth, ...terms }: Pick<StoredScore, "nth" | "weight" | "negated" | "threshold" | "config">,
): StoredScore {
  return definedFields({
    name,
    score,
    metadata: copier.fields(metadata),
    nth: nth === 1 ? undefined : nth,
    ...terms,
  });
}

/** "0.50 is below the threshold of 0.80", with the digits needed to tell the two apart. */
export function belowThreshold(score: number, threshold: number): string {
  return formatAgainst(score, threshold, "score").join(" is below the threshold of ");
}

export function allAbstained(scores: readonly NamedScore[]): FrameworkError {
  const names = scores.map(({ name }) => name).join(", ");
  return new FrameworkError(
    "JudgeError",
    `${names} abstained, so there is no score to hold against the threshold`,
    {
      fix: "give a judge something to check, or set the threshold to null",
    },
  );
}

/** What judging one run of a suite needs. */
export interface Hearing {
  attempt: Attempt;
  logged: LoggedRun;
  copier: StoredCopier;
  context: JudgeSubject;
  site: CallSite;
}

/** Has every judge of the suite score a run. Rejects when one fails or a threshold is missed. */
export async function judgeRun(
  suite: Suite,
  { attempt, logged, copier, context, site }: Hearing,
): Promise<void> {
  const errors: FrameworkError[] = [];
  const scores: NamedScore[] = [];
  const hearings = suite.judges.map(({ judge, weight, threshold }, index) =>
    askJudge(attempt.scope, judge, context)
      .then((score) => {
        scores[index] = score;
        const terms = { nth: attempt.nthOf(judge), weight, threshold, config: configKeyOf(judge) };
        if (!attempt.ended) logged.scores[index] = storedScore(copier, score, terms);
      })
      .catch((error: FrameworkError) => errors.push(attempt.decide(error, site))),
  );
  await Promise.all(hearings);
  attempt.publish();
  if (errors[0]) throw errors[0];

  const miss = findMiss(suite, scores);
  if (!miss) return warnOfSilentAbstention(suite, scores, attempt);
  if (miss.name === "ScoreError" && !attempt.ended) attempt.log.thresholdFailed = true;
  throw attempt.decide(miss, site);
}

/** In the 0.x package `null` counted as 0, so a case that failed there must not pass here in silence. */
function warnOfSilentAbstention(suite: Suite, scores: NamedScore[], { test }: Attempt): void {
  const isSilent = ({ score, metadata }: NamedScore, index: number): boolean =>
    score === null && !metadata?.rationale && !isBuiltIn(suite.judges[index]?.judge as Judge);
  const silent = scores.find(isSilent);
  if (
    silent &&
    findMiss(
      suite,
      scores.map((each, index) => (isSilent(each, index) ? { ...each, score: 0 } : each)),
    )
  )
    test.warn(
      `${silent.name} returned null, which abstains, and a case passed that a 0 would have failed. Return 0 to fail it, or say why it abstains in metadata.rationale.`,
    );
}

/** The error to raise when the scores of a suite's judges, in their order, do not satisfy it. */
function findMiss(
  { judges, judgeThreshold }: Suite,
  given: NamedScore[],
): FrameworkError | undefined {
  const scores = judges.map(({ weight, threshold }, index) => {
    const { name, score, metadata } = given[index] as NamedScore;
    return { name, score, metadata, weight, threshold };
  });
  const mean = weightedMean(scores);
  if (mean === null) {
    const isHeld = judgeThreshold !== null || scores.some(({ threshold }) => threshold != null);
    return isHeld ? allAbstained(scores) : undefined;
  }
  const broken: string[] = [];
  if (judgeThreshold !== null && !reaches(mean, judgeThreshold)) {
    const isWeighted = scores.some(({ weight = 1 }) => weight !== 1);
    const subject =
      scores.length === 1 ? "the score" : `the ${isWeighted ? "weighted " : ""}mean score`;
    broken.push(`${subject} ${belowThreshold(mean, judgeThreshold)}`);
  }
  for (const { name, score, threshold } of scores) {
    if (score !== null && threshold != null && !reaches(score, threshold))
      broken.push(`${name}'s ${belowThreshold(score, threshold)}`);
  }
  if (broken.length === 0) return undefined;
  return new FrameworkError("ScoreError", `${broken.join("; ")}\n${formatScores(scores)}`);
}
