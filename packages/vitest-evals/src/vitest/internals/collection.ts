// How Vitest collects tests. `TestRunner` is public, but not what its collectors hold.

import {
  type RunnerTestCase,
  type RunnerTestFile,
  type RunnerTestSuite,
  type TestAPI,
  type TestContext,
  type TestOptions,
  TestRunner,
} from "vitest";
import { definedFields, isRecord } from "../../base/json/records.ts";
import { workerConfig } from "./worker.ts";

export type TestBody = (context: TestContext) => unknown;

/** Where a test or suite is being defined. */
export interface Surroundings {
  file: RunnerTestFile;
  suite: RunnerTestSuite | undefined;
  /** Of the `describe` around it. */
  options: TestOptions | undefined;
}

/** One call of `it`, in whichever chained form. */
export interface TestDefinition {
  title: string;
  options: TestOptions;
  body: unknown;
  /** Made with Vitest 4's `sequential`. */
  isSequential: boolean;
  /** Makes a test of Vitest's in the same chained form. */
  register(title: string, options: TestOptions, body: unknown): void;
}

type Register = (this: object, ...args: Parameters<TestDefinition["register"]>) => void;

export function surroundings(): Surroundings {
  const { file, suite, options } = TestRunner.getCurrentSuite();
  return { file, suite, options };
}

/** An `it` built the way Vitest builds its own, so that every chained form ends in `define`. */
export function createTestApi(define: (test: TestDefinition) => void): TestAPI {
  return TestRunner.createTaskCollector(function (
    this: object,
    name: unknown,
    second?: unknown,
    third?: unknown,
  ) {
    // The public `test` would start a new chain, and lose the fixtures and flags of this one.
    const { fn } = TestRunner.getCurrentSuite().test as unknown as { fn: Register };
    const timeout = typeof third === "number" ? { timeout: third } : {};
    const options: TestOptions = isRecord(second) ? second : timeout;
    define({
      title: String(name),
      options,
      body: isRecord(second) ? third : second,
      isSequential: "sequential" in this || "sequential" in options,
      register: fn.bind(this),
    });
  });
}

/**
 * Wraps each attempt at the current suite's tests. The public `aroundEach` would set up the user's
 * fixtures first. This has no timeout, because a case may wait in it for its turn.
 */
export function aroundEachAttempt(
  around: (task: RunnerTestCase, runTest: () => Promise<void>) => Promise<void>,
): void {
  const hook = (runTest: () => Promise<void>, { task }: TestContext): Promise<void> =>
    around(task as RunnerTestCase, runTest);
  TestRunner.getCurrentSuite().on(
    "aroundEach",
    Object.assign(hook, { [Symbol.for("VITEST_AROUND_TIMEOUT")]: 0 }),
  );
}

/** Vitest reads the fixtures that a test wants from its source, or from a symbol that `for` sets. */
export function withFixturesOf(body: TestBody, wrapper: TestBody): TestBody {
  for (const key of Object.getOwnPropertySymbols(body))
    Reflect.set(wrapper, key, Reflect.get(body, key));
  return Object.assign(wrapper, { toString: () => body.toString() });
}

/**
 * A test's options after those of its `describe` and its tags are filled in. Vitest works that out
 * only while it registers the test, when it is too late to act on them.
 */
export function optionsInEffect(own: TestOptions, around: Surroundings): TestOptions {
  const names = [...(around.suite?.tags ?? around.file.tags ?? []), ...[own.tags ?? []].flat()];
  const rank = ({ priority = Number.MAX_VALUE }: { priority?: number }): number => priority;
  const tags = names
    .flatMap((name) => workerConfig().tags?.find((tag) => tag.name === name) ?? [])
    .sort((a, b) => rank(b) - rank(a));
  return Object.assign({}, ...[around.options ?? {}, ...tags, own].map(definedFields));
}
