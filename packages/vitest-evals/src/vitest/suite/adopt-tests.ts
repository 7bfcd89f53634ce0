import type { RunnerTask } from "vitest";
import type { Suite } from "../../case/suite-options.ts";
import { overridden, planFrom } from "../../case/trial-plan.ts";
import type { EvalMeta } from "../../results/format.ts";
import { setTrials } from "../internals/test-result.ts";
import { workerConfig } from "../internals/worker.ts";

/**
 * Gives the suite's trials to the tests in it that were made with Vitest's own `it`. They still
 * have the `meta.eval` that they inherited, where ours have one each.
 */
export function adoptTests(task: RunnerTask, suite: Suite, base: EvalMeta): void {
  if (task.type === "suite") {
    for (const child of task.tasks) adoptTests(child, suite, base);
  } else if (task.meta.eval === base) {
    const hasOwn = !!task.repeats && task.repeats !== workerConfig().repeats;
    const asked = { trials: hasOwn ? (task.repeats ?? 0) + 1 : undefined };
    const { trials, minPasses } = overridden(planFrom(task.name, asked, suite.plan));
    setTrials(task, trials);
    if (minPasses < trials) task.meta.eval = { ...base, minPasses };
  }
}
