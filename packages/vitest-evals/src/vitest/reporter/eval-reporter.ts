import type { RunnerTestFile, SerializedError, UserConsoleLog } from "vitest";
import {
  DefaultReporter,
  type TestCase,
  type TestModule,
  type TestRunEndReason,
  type TestSpecification,
  type Vitest,
} from "vitest/node";
import { checkOption, oneOf } from "../../base/errors/check-options.ts";
import { readCaseShard } from "../../base/settings/case-shard.ts";
import type { Environment } from "../../base/settings/environment.ts";
import { plainText } from "../../base/text/plain-text.ts";
import { caseDetails, testLine } from "../../outputs/terminal/case-lines.ts";
import { createPage, LEVELS, type Page, type ReportLevel } from "../../outputs/terminal/page.ts";
import { reportLines, verdictLines } from "../../outputs/terminal/summary-lines.ts";
import { type Redactor, redactorFor } from "../../redact/redact.ts";
import { caseOf } from "../../results/read/file-builder.ts";
import type { Summary } from "../../results/summary/summarize.ts";
import { summarize } from "../../results/summary/summarize.ts";
import type { Results } from "../../results/types.ts";
import { printLeaks, reportFirst } from "../internals/reporting.ts";
import { Progress } from "./progress.ts";
import { resultsOf, titlesOf, toVitestTest } from "./read-tests.ts";
import { stampRun } from "./run-stamp.ts";

/** Options of the reporter. */
export interface EvalReporterOptions {
  /** Default `"normal"`. `VITEST_EVALS_REPORT_LEVEL` wins over it. */
  level?: ReportLevel;
  /** Whether to show live progress. Defaults to whether the output is a terminal. */
  isTTY?: boolean;
}

/**
 * Prints evals as they finish, then failures, a table per suite and the verdict. The banner, watch
 * mode and console output come from Vitest's default reporter.
 */
export class EvalReporter extends DefaultReporter {
  readonly #level: ReportLevel | undefined;
  #page!: Page;
  #redactor!: Redactor;
  #progress: Progress | undefined;
  #specifications: readonly TestSpecification[] = [];
  #results!: Results;
  #queued: string[] = [];
  #isRerun = false;
  #env: Environment = {};

  constructor(options: EvalReporterOptions = {}) {
    super({ ...options, summary: false });
    checkOption("vitest-evals/reporter", "level", options.level, oneOf(...LEVELS));
    this.#level = options.level;
  }

  override onInit(vitest: Vitest): void {
    super.onInit(vitest);
    reportFirst(vitest, this);
  }

  override onTestRunStart(specifications: readonly TestSpecification[]): void {
    super.onTestRunStart(specifications);
    const { config, projects, logger } = this.ctx;
    const env: Environment = Object.assign(
      {},
      process.env,
      config.env,
      ...projects.map((each) => each.config.env),
    );
    const { columns } = logger.outputStream as { columns?: number };
    this.#page = createPage({ columns, isTTY: this.isTTY }, env, this.#level);
    // Read now, so that a wrong value stops the run before it starts.
    readCaseShard(env);
    this.#env = env;
    this.#redactor = redactorFor(env);
    this.#specifications = specifications;

    const write = (text: string): unknown =>
      (logger.outputStream as NodeJS.WritableStream).write(text);
    if (this.isTTY) this.#progress = new Progress(this.#page, specifications.length, write);
  }

  override onTestModuleCollected(module: TestModule): void {
    const tests = this.#progress ? [...module.children.allTests()] : [];
    this.#progress?.addFile(tests.filter((test) => test.result().state !== "skipped").length);
  }

  override onTestCaseResult(test: TestCase): void {
    if (test.meta().eval?.inShard === false) return;
    const result = test.result();
    const asJson = toVitestTest(test, this.#redactor);
    const evalCase = caseOf(asJson, test.module.moduleId);
    const outcome = evalCase?.outcome ?? (result.state === "pending" ? "skipped" : result.state);
    const isRed = outcome === "failed" || outcome === "errored";
    if (asJson.duration !== undefined) this.#progress?.addResult(isRed);
    super.onTestCaseResult(test);

    const page = this.#page;
    if (
      (page.level === "quiet" && !isRed) ||
      (outcome === "skipped" && this.ctx.config.hideSkippedTests)
    )
      return;
    const line = testLine(page, {
      outcome,
      project: test.project.name,
      file: test.module.relativeModuleId,
      titles: titlesOf(test).map(this.#redactor.text),
      durationMs: asJson.duration ?? undefined,
      note: result.state === "skipped" ? result.note : undefined,
    });
    // Results arrive in batches, and one write for a batch costs less than one for each.
    if (this.#queued.length === 0) setImmediate(() => this.#flush());
    this.#queued.push(line);
    if (evalCase) this.#queued.push(...caseDetails(page, evalCase));
  }

  /** Each test has had its own line already. */
  protected override printTestModule(): void {}

  override onUserConsoleLog(
    log: UserConsoleLog,
    taskState?: Parameters<DefaultReporter["onUserConsoleLog"]>[1],
  ): void {
    this.#flush();
    this.#progress?.clear();
    super.onUserConsoleLog(
      { ...log, content: this.#redactor.text(plainText(log.content)) },
      taskState,
    );
  }

  override onWatcherRerun(files: string[], trigger?: string): void {
    this.#isRerun = true;
    super.onWatcherRerun(files, trigger);
  }

  override onTestRunEnd(
    modules: readonly TestModule[],
    unhandledErrors: readonly SerializedError[],
    reason: TestRunEndReason,
  ): void {
    this.#flush();
    this.#progress?.stop();
    const testsByModule = modules.map((module) => ({
      module,
      tests: [...module.children.allTests()],
    }));
    const run = {
      testsByModule,
      unhandledErrors,
      reason,
      specifications: this.#specifications,
      isRerun: this.#isRerun,
    };
    const stamp = stampRun({ vitest: this.ctx, env: this.#env, ...run }, this.#redactor);
    this.#results = resultsOf(testsByModule, stamp, this.#redactor);
    super.onTestRunEnd(modules, unhandledErrors, reason);
  }

  override reportSummary(files: RunnerTestFile[], errors: unknown[]): void {
    const page = this.#page;
    const results = this.#results;
    const all = summarize(results);
    // The other shards are on other machines, and so are the rest of the cases that a gate is for.
    const isCaseShard = results.files.some(({ stamp }) => stamp?.caseShards);
    const reasons = all.reasons.filter(
      ({ kind }) =>
        kind !== "incomplete" && !(isCaseShard && (kind === "gate" || kind === "empty")),
    );
    const summary: Summary = { ...all, reasons, status: reasons.length > 0 ? "failed" : "passed" };
    this.#print(reportLines(page, results, summary));
    this.reportTestSummary(files, errors, printLeaks(this));
    this.#print([...verdictLines(page, summary), ""]);
    // Vitest's own settings decide about an empty run, and about the failures that it has seen.
    const isOurs =
      reasons.some(({ kind }) => kind !== "empty" && kind !== "outside") ||
      summary.failures.some(({ kind }) => kind === "run");
    if (isOurs) process.exitCode = 1;
  }

  #flush(): void {
    if (this.#queued.length === 0) return;
    this.#print(this.#queued.splice(0));
    this.#progress?.draw();
  }

  #print(lines: string[]): void {
    this.#progress?.clear();
    if (lines.length > 0) this.log(lines.join("\n"));
  }
}
