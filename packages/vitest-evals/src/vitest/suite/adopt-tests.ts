import type { RunnerTask, RunnerTestCase } from "vitest";
import type { Suite } from "../../case/suite-options.ts";
import { overridden, planFrom } from "../../case/trial-plan.ts";
import type { EvalMeta } from "../../results/format.ts";
import { setTrials } from "../internals/test-result.ts";
import { workerConfig } from "../internals/worker.ts";

/** Every test below a task, in order. */
export function testsIn(task: RunnerTask): RunnerTestCase[] {
  return task.type === "suite" ? task.tasks.flatMap(testsIn) : [task];
}

/**
 * Gives the suite's trials to a test in it that was made with Vitest's own `it`. Such a test still
 * has the `meta.eval` that it inherited, where ours have one each.
 */
export function adoptTest(test: RunnerTestCase, suite: Suite, base: EvalMeta): void {
  const hasOwn = !!test.repeats && test.repeats !== workerConfig().repeats;
  const asked = { trials: hasOwn ? (test.repeats ?? 0) + 1 : undefined };
  const { trials, minPasses } = overridden(planFrom(test.name, asked, suite.plan));
  setTrials(test, trials);
  if (minPasses < trials) test.meta.eval = { ...base, minPasses };
}
