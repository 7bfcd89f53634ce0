import type { RunnerTestCase } from "vitest";
import { isFrameworkError } from "../../base/errors/framework-error.ts";
import { readReuse } from "../../base/settings/run-settings.ts";
import type { Attempt } from "../../case/attempt.ts";
import { unrunMeta } from "../../case/case-log.ts";
import type { SuiteRules } from "../../case/case-progress.ts";
import { CaseProgress } from "../../case/case-progress.ts";
import type { AttemptEnd } from "../../case/end-attempt.ts";
import type { CaughtError } from "../../case/runner.ts";
import { redactorFor } from "../../redact/redact.ts";
import { errorKind } from "../internals/error-kind.ts";
import type { RetryPolicy } from "../internals/test-result.ts";
import {
  addErrors,
  afterFinishedHooks,
  followAttempt,
  renewSignal,
  retryOf,
  steer,
  takeOverFails,
} from "../internals/test-result.ts";
import { caseIdOf, placeOf, sharesTitle, titlesOf } from "./case-id.ts";
import { casePlans } from "./file-plan.ts";
import { LiveMeta } from "./live-meta.ts";
import { warnerFor } from "./warnings.ts";

const running = new WeakMap<RunnerTestCase, RunningTest>();

/** The attempt that is under way, until its end has been passed on to the case. */
interface OpenAttempt {
  attempt: Attempt;
  /** Ends it, the first time that it is called. */
  finish(): AttemptEnd;
}

/** Joins a test of Vitest's to the case that it is. */
export class RunningTest {
  readonly #task: RunnerTestCase;
  readonly #progress: CaseProgress;
  readonly #meta: LiveMeta;
  #open: OpenAttempt | undefined;

  static of(task: RunnerTestCase): RunningTest {
    const test = running.get(task) ?? new RunningTest(task);
    running.set(task, test);
    return test;
  }

  private constructor(task: RunnerTestCase) {
    this.#task = task;
    const retry = retryOf(task);
    const given = task.meta.eval;
    const unrun = given?.version ? given : unrunMeta(placeOf(task.file, titlesOf(task.suite)));
    this.#progress = new CaseProgress({
      unrun,
      // A test that was not made with our `it` has no plan, and must not call the app either.
      savedRuns:
        casePlans.get(unrun)?.savedRuns ?? (readReuse(process.env) === "rescore" ? [] : undefined),
      path: task.file.filepath,
      trials: (task.repeats ?? 0) + 1,
      retry: retry.count ?? 0,
      expectedToFail: takeOverFails(task),
      name: () => titlesOf(task).map(redactorFor(process.env).text).join(" > "),
      id: () => caseIdOf(task),
      sharesTitle: () => sharesTitle(task),
      publish: (log) => this.#takeOwn(() => this.#meta.publish(log)),
      warn: (message) => warnerFor(task.file)(message),
      mayRetry: (retries, error) => mayRetry(retry, retries, error),
      errorKind,
    });
    this.#meta = new LiveMeta(task);
    this.#meta.store(this.#progress.stored);
    // A plain test may have written scores before its first matcher.
    if (Array.isArray(given?.scores) && given !== unrun)
      task.meta.eval?.scores.push(...given.scores);
  }

  /** The attempt that the test is in, which is begun if there is none. */
  get attempt(): Attempt {
    this.#open ??= this.#begin();
    return this.#open.attempt;
  }

  /** Stores the attempt and tells Vitest what comes next. */
  conclude(suite?: SuiteRules): void {
    const open = this.#open;
    if (!open) return;
    const end = open.finish();
    this.#open = undefined;
    const step = this.#progress.advance(open.attempt, end, suite);
    this.#meta.store(this.#progress.stored);
    steer(this.#task, step);
    if (step.next === "pass" || step.next === "fail" || step.next === "skip")
      running.delete(this.#task);
  }

  /** What a test wrote and cannot be stored errors its case. */
  #takeOwn(take: () => void): void {
    try {
      take();
    } catch (error) {
      if (!isFrameworkError(error)) throw error;
      this.#open?.attempt.scope.addFault(error);
    }
  }

  #begin(): OpenAttempt {
    const task = this.#task;
    const attempt = this.#progress.begin();
    const account = followAttempt(task);
    const { signal } = task.context;
    const abort = (): void => attempt.abort(signal.reason);
    signal.addEventListener("abort", abort);
    renewSignal(task, attempt.signal);

    let end: AttemptEnd | undefined;
    const finish = (): AttemptEnd => {
      if (end) return end;
      signal.removeEventListener("abort", abort);
      this.#takeOwn(() => this.#meta.takeOwn(attempt.log));
      end = attempt.finish(account());
      addErrors(task, end);
      return end;
    };
    // A suite concludes its own cases, once the hooks around them have run too.
    afterFinishedHooks(task, () => (attempt.suite ? finish() : this.conclude()));
    return { attempt, finish };
  }
}

function mayRetry(
  { count = 0, condition }: RetryPolicy,
  retries: number,
  error: CaughtError | undefined,
): boolean {
  if (retries >= count) return false;
  if (!condition || !error) return true;
  return typeof condition === "function" ? condition(error) : error.message.search(condition) >= 0;
}
