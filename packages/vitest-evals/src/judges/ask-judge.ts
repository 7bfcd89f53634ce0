import { detachedScope, RunScope } from "../harness/run-scope.ts";
import { sumUsage } from "../session/sum-usage.ts";
import { judgeThrew, readScore } from "./read-score.ts";
import { bindRunJudge } from "./run-judge.ts";
import type { Judge, JudgeHarness, JudgeSubject, NamedScore } from "./types.ts";

/** Asks a judge in a scope of its own, so that its calls replay and stay out of the transcript. */
export async function askJudge(
  within: RunScope | undefined,
  judge: Judge,
  subject: JudgeSubject,
): Promise<NamedScore> {
  const scope = new RunScope(within ?? detachedScope());
  const ofSuite = scope.case.judgeHarness as JudgeHarness | undefined;
  const harness = subject.judgeHarness ?? judge.judgeHarness ?? ofSuite;
  const context = { ...subject, runJudge: bindRunJudge(harness, subject.signal) };
  try {
    scope.case.network?.prepare();
    let result: unknown;
    try {
      result = await scope.enter(() => judge.assess(context));
    } catch (cause) {
      throw judgeThrew(judge, cause);
    }
    const score = readScore(judge, result);
    scope.close(true);
    if (scope.faults[0]) throw scope.faults[0];
    return score;
  } catch (error) {
    scope.close(false);
    throw scope.faults[0] ?? error;
  } finally {
    if (scope.reportedUsage || scope.requests.length > 0) reportUsage(scope, judge);
  }
}

function reportUsage(scope: RunScope, { name }: Judge): void {
  const parts = scope.reportedUsage ?? scope.requests.flatMap(({ usage }) => usage ?? []);
  if (parts.length > 0) scope.case.onJudgeUsage?.(name, sumUsage(parts), scope.requests);
}
