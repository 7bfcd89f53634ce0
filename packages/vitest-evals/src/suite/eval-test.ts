import { type RunnerTestCase, type TestAPI, type TestOptions, TestRunner } from "vitest";
import type { EvalMeta } from "../results/format.ts";
import { hint } from "../session/check-options.ts";
import { configError } from "../session/framework-error.ts";
import { isRecord } from "../session/records.ts";
import { Attempt } from "./attempt.ts";
import { createRun } from "./run-fixture.ts";
import type { Suite } from "./suite-options.ts";
import { overridden, planFrom } from "./trial-plan.ts";
import type { EvalFixtures } from "./types.ts";

type Register = (this: object, name: string, options: TestOptions, body: unknown) => void;

const OWN_OPTIONS = ["trials", "minPasses"];

/**
 * Vitest's `it` with our fixtures. It is built the way Vitest builds its own, so every chained
 * form ends in one function, where a case gets its trials and becomes a test per variant.
 */
export function createEvalTest(suite: Suite, base: EvalMeta): TestAPI<EvalFixtures> {
  const test = TestRunner.createTaskCollector(function (
    this: object,
    ...[name, second, third]: unknown[]
  ) {
    const collector = TestRunner.getCurrentSuite();
    const options: TestOptions = isRecord(second)
      ? second
      : typeof third === "number"
        ? { timeout: third }
        : {};
    const body = isRecord(second) ? third : second;
    const where = `it(${JSON.stringify(name)})`;
    checkNames(where, options);
    const asked = { ...collector.options, ...options };
    const trials = asked.trials ?? (asked.repeats ? asked.repeats + 1 : undefined);
    const plan = overridden(planFrom(where, { trials, minPasses: asked.minPasses }, suite.plan));
    const minPasses = plan.minPasses < plan.trials ? { minPasses: plan.minPasses } : undefined;

    const register = (collector.test as unknown as { fn: Register }).fn;
    for (const [variantIndex, variant] of [...suite.harnesses.keys()].entries()) {
      const meta = {
        ...options.meta,
        eval: { ...base, ...minPasses, ...(variant !== undefined && { variant, variantIndex }) },
      };
      const title = variant === undefined ? String(name) : `${name} [${variant}]`;
      register.call(this, title, { ...options, repeats: plan.trials - 1, meta }, body);
    }
  });
  const attemptOf = (task: object): Attempt => Attempt.of(task as RunnerTestCase);
  return test.extend<EvalFixtures>({
    run: ({ task }, use) => use(createRun(suite, attemptOf(task))),
    trial: ({ task }, use) => use(attemptOf(task).scope.case.trial),
  });
}

/** Vitest ignores options that it does not know, so `trails: 3` would quietly run once. */
function checkNames(where: string, options: object): void {
  for (const name of Object.keys(options)) {
    const suggestion =
      OWN_OPTIONS.includes(name) || name === "fails" || name === "tags"
        ? ""
        : hint(name, OWN_OPTIONS);
    if (suggestion)
      throw configError(`${where}: unknown option "${name}"${suggestion}`, "correct its name");
  }
}
