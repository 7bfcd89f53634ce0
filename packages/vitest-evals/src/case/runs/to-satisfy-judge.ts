import { checkOption, is } from "../../base/errors/check-options.ts";
import { FrameworkError, isFrameworkError } from "../../base/errors/framework-error.ts";
import { definedFields } from "../../base/json/records.ts";
import { editDistance } from "../../base/text/edit-distance.ts";
import { formatScore } from "../../base/text/format-numbers.ts";
import { askJudge } from "../../judges/ask-judge.ts";
import { configKeyOf } from "../../judges/config-key.ts";
import { JUDGE_RULE } from "../../judges/create-judge.ts";
import { matcherOptions } from "../../judges/expectation.ts";
import { formatScores } from "../../judges/format-scores.ts";
import { JUDGE_HARNESS_RULE } from "../../judges/judge-harness.ts";
import { subjectOfRun, subjectOfValue } from "../../judges/subject.ts";
import type { Judge, JudgeHarness, JudgeSubject } from "../../judges/types.ts";
import { isHarnessRun, isSession, latestAssistantMessageContent } from "../../session/messages.ts";
import { reaches } from "../../stats/mean.ts";
import type { Attempt } from "../attempt.ts";
import { StoredCopier } from "../stored-copy.ts";
import { THRESHOLD_RULE } from "../suite-options.ts";
import type { CallSite } from "../waiting/call-site.ts";
import { allAbstained, belowThreshold, storedScore } from "./judging.ts";
import { originOf, type RunOrigin } from "./run-origins.ts";

/** One use of `toSatisfyJudge`. Without an attempt the verdict holds but no score is stored. */
export interface JudgeAssertion {
  attempt: Attempt | undefined;
  site: CallSite;
  received: unknown;
  negated: boolean;
  judge: Judge;
  options?: {
    threshold?: number | null;
    judgeHarness?: JudgeHarness;
    input?: unknown;
    run?: unknown;
    session?: unknown;
  };
}

/** What a matcher tells `expect`. */
export type MatcherResult = { pass: boolean; message: () => string };

const WHERE = "toSatisfyJudge";

export async function satisfyJudge(assertion: JudgeAssertion): Promise<MatcherResult> {
  try {
    return await hear(assertion);
  } catch (error) {
    if (isFrameworkError(error)) assertion.attempt?.decide(error, assertion.site);
    throw error;
  }
}

async function hear({
  attempt,
  received,
  negated,
  judge,
  options = {},
}: JudgeAssertion): Promise<MatcherResult> {
  checkArguments(judge, options, negated);
  const { threshold = 1, run, session, ...extra } = options;
  const origin =
    originOf(received) ?? attempt?.origins.findLast(({ context }) => context.output === received);
  const own = contextFor(received, origin, attempt, extra);
  const context = { ...own, ...replacedBy(own, run, session), signal: attempt?.signal, ...extra };
  const nth = attempt?.nthOf(judge);
  const result = await askJudge(attempt?.scope, judge, context);
  const { name, score } = result;
  const pass = threshold === null || (score !== null && reaches(score, threshold));

  if (attempt && !attempt.ended) {
    const scores = origin?.attempt === attempt ? origin.logged.scores : attempt.log.looseScores;
    scores.push(
      storedScore(new StoredCopier(attempt.scope.case.secrets), result, {
        nth,
        negated: negated || undefined,
        threshold,
        config: configKeyOf(judge, matcherOptions(extra)),
      }),
    );
    if (pass === negated && score !== null) attempt.log.thresholdFailed = true;
    attempt.publish();
  }
  if (threshold === null) return { pass, message: () => "" };
  if (score === null) throw allAbstained([result]);
  const rule = pass
    ? `${name}'s ${formatScore(score)} was expected to be below ${formatScore(threshold)}`
    : `${name}'s ${belowThreshold(score, threshold)}`;
  const message = `${rule}\n${formatScores([result])}`;
  if (pass === negated) attempt?.thrown.set(message, { kind: "score" });
  return { pass, message: () => message };
}

function checkArguments(
  judge: Judge,
  options: { threshold?: number | null; judgeHarness?: JudgeHarness },
  negated: boolean,
): void {
  checkOption(WHERE, "the first argument", judge, JUDGE_RULE);
  checkOption(WHERE, "the options", options, is.object);
  checkOption(WHERE, "threshold", options.threshold, THRESHOLD_RULE);
  checkOption(WHERE, "judgeHarness", options.judgeHarness, JUDGE_HARNESS_RULE);
  // Other names are the judge's own options, so only a near miss can be called a mistake.
  const misspelt = Object.keys(options).find(
    (name) =>
      name !== "threshold" && (name === "judgeThreshold" || editDistance(name, "threshold") <= 2),
  );
  if (misspelt && !("threshold" in options)) {
    throw new FrameworkError(
      "EvalConfigError",
      `${WHERE}: unknown option "${misspelt}"; did you mean "threshold"?`,
    );
  }
  if (negated && options.threshold === null) {
    throw new FrameworkError(
      "EvalConfigError",
      `${WHERE}: .not needs a threshold to stay below, but it is null`,
    );
  }
}

/** What the options `run` and `session` put in place of the judged run. Any other value is the judge's own option. */
function replacedBy(own: JudgeSubject, run: unknown, session: unknown): Partial<JudgeSubject> {
  const ofRun = isHarnessRun(run) ? (originOf(run)?.context ?? subjectOfRun(run)) : undefined;
  const ofSession = isSession(session)
    ? (originOf(session)?.context ?? subjectOfRun({ ...(ofRun ?? own).run, session }))
    : undefined;
  const subject = ofSession ?? ofRun;
  if (!subject) return definedFields({ run, session }) as object;
  return {
    input: subject.input,
    run: (ofRun ?? subject).run,
    session: subject.session,
    toolCalls: subject.toolCalls,
  };
}

function contextFor(
  received: unknown,
  origin: RunOrigin | undefined,
  attempt: Attempt | undefined,
  { input }: { input?: unknown },
): JudgeSubject {
  if (isSession(received) && origin?.context.output !== received) {
    const subject = origin?.context ?? subjectOfRun({ session: received, usage: {}, errors: [] });
    return { ...subject, output: latestAssistantMessageContent(received) };
  }
  if (origin) return origin.context;
  if (isHarnessRun(received)) return subjectOfRun(received);
  // A value derived from a run, such as a part of its output, is judged as the latest run's output.
  const latest = attempt?.origins.at(-1)?.context;
  if (latest) return { ...latest, output: received };
  return subjectOfValue(input, received);
}
