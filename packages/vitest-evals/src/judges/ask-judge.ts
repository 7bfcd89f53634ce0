import { detachedScope, RunScope } from "../harness/run-scope.ts";
import { sumCalls } from "../session/sum-usage.ts";
import { judgeThrew, readScore } from "./read-score.ts";
import { bindRunJudge } from "./run-judge.ts";
import type { Judge, JudgeHarness, JudgeSubject, NamedScore } from "./types.ts";

/** Has a judge give its score. */
export function askJudge(
  within: RunScope | undefined,
  judge: Judge,
  subject: JudgeSubject,
): Promise<NamedScore> {
  return apartFromApp(within, judge.name, async (scope) => {
    const ofSuite = scope.case.judgeHarness as JudgeHarness | undefined;
    const harness = subject.judgeHarness ?? judge.judgeHarness ?? ofSuite;
    const context = { ...subject, runJudge: bindRunJudge(harness, subject.signal) };
    let result: unknown;
    try {
      result = await judge.assess(context);
    } catch (cause) {
      throw judgeThrew(judge, cause);
    }
    return readScore(judge, result);
  });
}

/** Does work in a scope of its own, so that its calls replay and stay out of the app's transcript and spend. */
export async function apartFromApp<T>(
  within: RunScope | undefined,
  name: string,
  work: (scope: RunScope) => Promise<T>,
): Promise<T> {
  const scope = new RunScope(within ?? detachedScope());
  try {
    scope.case.network?.prepare();
    const result = await scope.enter(() => work(scope));
    scope.close(true);
    if (scope.faults[0]) throw scope.faults[0];
    return result;
  } catch (error) {
    scope.close(false);
    throw scope.faults[0] ?? error;
  } finally {
    const parts = scope.reportedUsage ?? scope.requests.flatMap(({ usage }) => usage ?? []);
    if (parts.length > 0 || scope.requests.some(({ call }) => call))
      scope.case.onJudgeUsage?.(name, sumCalls(parts), scope.requests);
  }
}
