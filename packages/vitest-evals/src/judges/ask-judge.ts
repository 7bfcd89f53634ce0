import { detachedScope, RunScope } from "../harness/run-scope.ts";
import { sumUsage } from "../session/sum-usage.ts";
import { assess } from "./assess.ts";
import { bindRunJudge } from "./run-judge.ts";
import type { Judge, JudgeSubject, NamedScore } from "./types.ts";

/** Asks a judge in a scope of its own, so that its calls replay and stay out of the transcript. */
export async function askJudge(
  within: RunScope | undefined,
  judge: Judge,
  subject: JudgeSubject,
): Promise<NamedScore> {
  const scope = new RunScope(within ?? detachedScope());
  const harness = subject.judgeHarness ?? judge.judgeHarness ?? scope.case.judgeHarness;
  const context = Object.assign({}, subject, { runJudge: bindRunJudge(harness, subject.signal) });
  try {
    scope.case.network?.prepare();
    const score = await scope.enter(() => assess(judge, context));
    scope.close(true);
    if (scope.faults[0]) throw scope.faults[0];
    return score;
  } catch (error) {
    scope.close(false);
    throw scope.faults[0] ?? error;
  } finally {
    const parts = scope.reportedUsage ?? scope.requests.flatMap(({ usage }) => usage ?? []);
    if (parts.length > 0) scope.case.onJudgeUsage?.(judge.name, sumUsage(parts), scope.requests);
  }
}
