import { expect } from "vitest";
import { askJudge } from "../judges/ask-judge.ts";
import { formatScores } from "../judges/format-scores.ts";
import { subjectOfRun } from "../judges/subject.ts";
import { reaches } from "../stats/mean.ts";
import type { ScoreFn, TaskFn } from "./scorers.ts";
import { harnessOfTask, judgeOfScorer } from "./scorers.ts";

declare module "vitest" {
  interface Assertion {
    /** Runs a task on the input, and fails when a scorer puts its answer below the threshold. */
    toEval(
      expected: unknown,
      task: TaskFn,
      scorer: ScoreFn<never>,
      threshold?: number,
    ): Promise<void>;
  }
}

export function registerToEval(): void {
  expect.extend({
    async toEval(
      input: string,
      expected: unknown,
      task: TaskFn,
      scorer: ScoreFn<never>,
      threshold = 1,
    ) {
      const judge = judgeOfScorer(scorer);
      const run = await harnessOfTask(task).run(input);
      const result = await askJudge(undefined, judge, {
        ...subjectOfRun(run),
        metadata: { expected },
      });
      return {
        pass: reaches(result.score ?? 0, threshold),
        message: () => `with a threshold of ${threshold}:\n${formatScores([result])}`,
      };
    },
  });
}
