import {
  type RunnerTestCase,
  type RunnerTestSuite,
  type TestAPI,
  type TestContext,
  type TestOptions,
  TestRunner,
} from "vitest";
import { hint } from "../../base/errors/check-options.ts";
import { configError } from "../../base/errors/framework-error.ts";
import { isRecord } from "../../base/json/records.ts";
import { readCaseShard } from "../../base/settings/case-shard.ts";
import { hash53 } from "../../base/text/digest.ts";
import { Attempt } from "../../case/attempt.ts";
import { createRun } from "../../case/runs/run-fixture.ts";
import type { Suite } from "../../case/suite-options.ts";
import { overridden, planFrom, type TrialPlan } from "../../case/trial-plan.ts";
import { CaseClock } from "../../case/waiting/case-clock.ts";
import { workerConfig } from "../../replay/settings.ts";
import type { EvalMeta } from "../../results/format.ts";
import { titlesOf } from "./case-id.ts";
import type { EvalFixtures } from "./types.ts";

type Register = (this: object, name: string, options: TestOptions, body: unknown) => void;

type Body = (context: TestContext) => unknown;

const OWN_OPTIONS = ["trials", "minPasses"];

/**
 * Vitest's `it` with our fixtures. It is built the way Vitest builds its own, so every chained
 * form ends in one function, where a case gets its trials and becomes a test per variant.
 */
export function createEvalTest(suite: Suite, base: EvalMeta): TestAPI<EvalFixtures> {
  const isInShard = shardPicker();
  const variants = [...suite.harnesses.keys()];
  const test = TestRunner.createTaskCollector(function (
    this: object,
    name: unknown,
    second?: unknown,
    third?: unknown,
  ) {
    const collector = TestRunner.getCurrentSuite();
    const options: TestOptions = isRecord(second)
      ? second
      : typeof third === "number"
        ? { timeout: third }
        : {};
    const body = isRecord(second) ? third : second;
    const title = String(name);
    const { concurrent = collector.options?.concurrent, timeout = collector.options?.timeout } =
      options;
    const plan = overridden(planOfTest(title, options, collector.options, suite.plan));
    const minPasses = plan.minPasses < plan.trials ? { minPasses: plan.minPasses } : undefined;

    const inShard = isInShard(base.file, collector, title);
    const own: TestOptions = { ...options, repeats: plan.trials - 1 };
    if (inShard === false) Object.assign(own, { skip: true, only: false });
    const isSequential = concurrent === false || "sequential" in this || "sequential" in options;
    if (suite.concurrency !== undefined && !isSequential) own.concurrent = true;
    const isTimedHere = suite.concurrency === "auto" && typeof body === "function";
    if (isTimedHere) own.timeout = 0;
    const handler = isTimedHere
      ? timed(body as Body, timeout ?? workerConfig().testTimeout ?? 0)
      : body;

    const register = (collector.test as unknown as { fn: Register }).fn;
    for (let variantIndex = 0; variantIndex < variants.length; variantIndex++) {
      const variant = variants[variantIndex];
      // Cases with nothing of their own share one object, which Vitest then sends only once.
      const isPlain = !minPasses && inShard === undefined && variant === undefined;
      const stored = isPlain
        ? base
        : {
            ...base,
            ...minPasses,
            ...(inShard !== undefined && { inShard }),
            ...(variant !== undefined && { variant, variantIndex }),
          };
      own.meta = { ...options.meta, eval: stored };
      const fullTitle = variant === undefined ? title : `${title} [${variant}]`;
      register.call(this, fullTitle, own, handler);
    }
  });
  return withFixturesOnDemand(test, suite);
}

/** The plan that a test's own options, or those of the `describe` around it, ask for. */
function planOfTest(
  title: string,
  options: TestOptions,
  around: TestOptions | undefined,
  ofSuite: TrialPlan,
): TrialPlan {
  const {
    trials = around?.trials,
    minPasses = around?.minPasses,
    repeats = around?.repeats,
  } = options;
  const asksNothing = trials === undefined && minPasses === undefined && !repeats;
  if (asksNothing && Object.keys(options).length === 0) return ofSuite;
  const where = `it(${JSON.stringify(title)})`;
  checkNames(where, options);
  return planFrom(
    where,
    { trials: trials ?? (repeats ? repeats + 1 : undefined), minPasses },
    ofSuite,
  );
}

/**
 * The case runner puts `run` and `trial` on each context, which costs far less than Vitest's
 * fixtures. Only a user's own fixtures, which may depend on them, need them declared.
 */
function withFixturesOnDemand(test: TestAPI, suite: Suite): TestAPI<EvalFixtures> {
  const extend = test.extend.bind(test) as TestAPI["extend"];
  const attemptOf = (task: object): Attempt => Attempt.of(task as RunnerTestCase);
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
function shardPicker(): (
  file: string,
  collector: { suite?: RunnerTestSuite },
  title: string,
) => boolean | undefined {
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
function timed(body: Body, timeout: number): Body {
  const wrapper: Body = (context) => {
    const attempt = Attempt.of(context.task as RunnerTestCase);
    attempt.clock = new CaseClock(timeout);
    return attempt.clock.time(
      () => body(context),
      (error) => attempt.abort(error),
    );
  };
  // Vitest reads the fixtures that a test wants from its source, or from a symbol that `for` sets.
  for (const key of Object.getOwnPropertySymbols(body))
    Reflect.set(wrapper, key, Reflect.get(body, key));
  return Object.assign(wrapper, { toString: () => body.toString() });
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
