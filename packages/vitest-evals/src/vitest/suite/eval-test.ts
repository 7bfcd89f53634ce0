import type { RunnerTestCase, TestAPI, TestOptions } from "vitest";
import { hint } from "../../base/errors/check-options.ts";
import { configError } from "../../base/errors/framework-error.ts";
import { definedFields } from "../../base/json/records.ts";
import { readCaseShard } from "../../base/settings/case-shard.ts";
import { hash53 } from "../../base/text/digest.ts";
import type { Attempt } from "../../case/attempt.ts";
import { createRun } from "../../case/runs/run-fixture.ts";
import type { Suite } from "../../case/suite-options.ts";
import { overridden, planFrom, type TrialPlan } from "../../case/trial-plan.ts";
import type { EvalFixtures } from "../../case/types.ts";
import { CaseClock } from "../../case/waiting/case-clock.ts";
import type { EvalMeta } from "../../results/format.ts";
import type { Surroundings, TestBody } from "../internals/collection.ts";
import {
  createTestApi,
  optionsInEffect,
  surroundings,
  withFixturesOf,
} from "../internals/collection.ts";
import { workerConfig } from "../internals/worker.ts";
import { titlesOf } from "./case-id.ts";
import type { FilePlan } from "./file-plan.ts";
import { casePlans } from "./file-plan.ts";
import { RunningTest } from "./running-test.ts";

const OWN_OPTIONS = ["trials", "minPasses"];

/** Vitest's `it` with our fixtures. It gives a case its trials, and makes a test per variant. */
export function createEvalTest(
  suite: Suite,
  base: EvalMeta,
  filePlan: FilePlan,
): TestAPI<EvalFixtures> {
  const isInShard = shardPicker();
  const variants = [...suite.harnesses.keys()];
  const test = createTestApi(({ title, options, body, isSequential, register }) => {
    const around = surroundings();
    const inEffect = optionsInEffect(options, around);
    const asked = planOfTest(title, options, inEffect, suite.plan);
    const inShard = isInShard(base.file, around, title);

    const own: TestOptions = { ...options };
    if (suite.concurrency !== undefined && inEffect.concurrent !== false && !isSequential)
      own.concurrent = true;
    const isTimedHere = suite.concurrency === "auto" && typeof body === "function";
    if (isTimedHere) own.timeout = 0;
    const timeout = inEffect.timeout ?? workerConfig().testTimeout ?? 0;
    const handler = isTimedHere ? timed(body as TestBody, timeout) : body;

    for (const [index, variant] of variants.entries()) {
      const fullTitle = variant === undefined ? title : `${title} [${variant}]`;
      const casePlan = filePlan.planOf([...titlesOf(around.suite), fullTitle]);
      const { trials, minPasses } = overridden(asked, casePlan.savedTrials);
      const stored: EvalMeta = {
        ...base,
        ...definedFields({
          minPasses: minPasses < trials ? minPasses : undefined,
          inShard,
          omitted: casePlan.isOmitted || undefined,
          variant,
          variantIndex: variant === undefined ? undefined : index,
        }),
      };
      if (casePlan.savedRuns) casePlans.set(stored, casePlan);
      const skip = inShard === false || casePlan.isOmitted ? { skip: true, only: false } : {};
      const meta = { ...options.meta, eval: stored };
      register(fullTitle, { ...own, ...skip, repeats: trials - 1, meta }, handler);
    }
  });
  return withFixturesOnDemand(test, suite);
}

/** The plan that the options in effect for a test ask for. */
function planOfTest(
  title: string,
  options: TestOptions,
  { trials, minPasses, repeats }: TestOptions,
  ofSuite: TrialPlan,
): TrialPlan {
  const where = `it(${JSON.stringify(title)})`;
  checkNames(where, options);
  return planFrom(
    where,
    { trials: trials ?? (repeats ? repeats + 1 : undefined), minPasses },
    ofSuite,
  );
}

/**
 * The case runner puts `run` and `trial` on each context, so that a body may take its context whole,
 * which Vitest refuses once there are fixtures. A user's own, which may depend on ours, need them
 * declared.
 */
function withFixturesOnDemand(test: TestAPI, suite: Suite): TestAPI<EvalFixtures> {
  const extend = test.extend.bind(test) as TestAPI["extend"];
  const attemptOf = (task: object): Attempt => RunningTest.of(task as RunnerTestCase).attempt;
  const declared = (): TestAPI<EvalFixtures> =>
    extend<EvalFixtures>({
      run: ({ task }, use) => use(createRun(suite, attemptOf(task))),
      trial: ({ task }, use) => use(attemptOf(task).scope.case.trial),
    });
  return Object.assign(test, {
    extend(...args: unknown[]): unknown {
      const base = declared();
      return Reflect.apply(base.extend, base, args);
    },
  }) as TestAPI<EvalFixtures>;
}

/** Says whether a case is this shard's, by a hash of its name; nothing when there are no shards. */
function shardPicker(): (file: string, around: Surroundings, title: string) => boolean | undefined {
  const shard = readCaseShard(process.env);
  const seen = new Map<string, number>();
  return (file, { suite }, title) => {
    if (!shard) return undefined;
    const name = JSON.stringify([file, titlesOf(suite), title]);
    const duplicate = seen.get(name) ?? 0;
    seen.set(name, duplicate + 1);
    return (hash53(name) + duplicate) % shard.count === shard.index - 1;
  };
}

/** A test's body under a clock of ours, since Vitest's cannot be stopped. */
function timed(body: TestBody, timeout: number): TestBody {
  return withFixturesOf(body, (context) => {
    const { attempt } = RunningTest.of(context.task as RunnerTestCase);
    attempt.clock = new CaseClock(timeout);
    return attempt.clock.time(
      () => body(context),
      (error) => attempt.abort(error),
    );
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
