import type { RunnerTestFile, SerializedError, UserConsoleLog } from "vitest";
import {
  DefaultReporter,
  type TestCase,
  type TestModule,
  type TestRunEndReason,
  type TestSpecification,
  type Vitest,
} from "vitest/node";
import { now } from "../../base/async/now.ts";
import { checkOption, oneOf } from "../../base/errors/check-options.ts";
import type { Environment } from "../../base/settings/environment.ts";
import { plainText } from "../../base/text/plain-text.ts";
import { describeBaseline } from "../../outputs/run-wording.ts";
import { caseDetails, testLine } from "../../outputs/terminal/case-lines.ts";
import { comparisonLines } from "../../outputs/terminal/comparison-lines.ts";
import { interruptionLines } from "../../outputs/terminal/interruption-lines.ts";
import {
  annotationLines,
  lateFailureLines,
  noteLines,
  warningLines,
} from "../../outputs/terminal/notice-lines.ts";
import type { Page, ReportLevel } from "../../outputs/terminal/page.ts";
import { createPage, LEVELS } from "../../outputs/terminal/page.ts";
import { reportLines, verdictLines } from "../../outputs/terminal/summary-lines.ts";
import type { Redactor } from "../../redact/redact.ts";
import { redactorFor } from "../../redact/redact.ts";
import { isLeftOut } from "../../results/read/file-builder.ts";
import { missingShards } from "../../results/summary/shards.ts";
import type { Summary } from "../../results/summary/summarize.ts";
import { summarize, withRegressions } from "../../results/summary/summarize.ts";
import type { Results } from "../../results/types.ts";
import { printLeaks, reportFirst } from "../internals/reporting.ts";
import { concurrencyHint } from "./concurrency-hint.ts";
import { atExit } from "./exit-watch.ts";
import { Progress } from "./progress.ts";
import { titlesOf } from "./read-tests.ts";
import type { Conclusion } from "./reported-run.ts";
import { ReportedRun } from "./reported-run.ts";

/** Options of the reporter. */
export interface EvalReporterOptions {
  /** Default `"normal"`. `VITEST_EVALS_REPORT_LEVEL` wins over it. */
  level?: ReportLevel;
  /** Whether to show live progress. Defaults to whether the output is a terminal. */
  isTTY?: boolean;
}

/**
 * Prints and saves evals as they finish, then gives failures, a table per suite, the verdict and the
 * comparison with the baseline. The banner, watch mode and console output are Vitest's own.
 */
export class EvalReporter extends DefaultReporter {
  readonly #level: ReportLevel | undefined;
  #page!: Page;
  #redactor!: Redactor;
  #run!: ReportedRun;
  #summary!: Summary;
  #conclusion!: Conclusion;
  #progress: Progress | undefined;
  #queued: string[] = [];
  #isRerun = false;
  #startedAt = 0;

  constructor(options: EvalReporterOptions = {}) {
    super({ ...options, summary: false });
    checkOption("vitest-evals/reporter", "level", options.level, oneOf(...LEVELS));
    this.#level = options.level;
  }

  override onInit(vitest: Vitest): void {
    super.onInit(vitest);
    reportFirst(vitest, this);
  }

  override async onTestRunStart(specifications: readonly TestSpecification[]): Promise<void> {
    super.onTestRunStart(specifications);
    const vitest = this.ctx;
    const { config, projects, logger } = vitest;
    const env: Environment = Object.assign(
      {},
      process.env,
      config.env,
      ...projects.map((each) => each.config.env),
    );
    const output = logger.outputStream as NodeJS.WritableStream & { columns?: number };
    const page = createPage({ columns: output.columns, isTTY: this.isTTY }, env, this.#level);
    this.#page = page;
    this.#redactor = redactorFor(env);
    this.#startedAt = now();
    this.#run = await ReportedRun.start(
      { vitest, specifications, env, isRerun: this.#isRerun },
      this.#redactor,
      {
        note: (text) => this.#print([...noteLines(page, text), ""]),
        warn: (text) => this.#print([...warningLines(page, text), ""]),
        fail: (text) => this.#print(["", ...lateFailureLines(page, text), ""]),
      },
    );
    atExit(() => this.#reportInterruption());
    if (this.isTTY)
      this.#progress = new Progress(page, specifications.length, (text) => output.write(text));
  }

  override onTestModuleCollected(module: TestModule): void {
    this.#run.log.addModule(module);
    const tests = this.#progress ? [...module.children.allTests()] : [];
    this.#progress?.addFile(tests.filter((test) => test.result().state !== "skipped").length);
  }

  override onTestCaseResult(test: TestCase): void {
    if (isLeftOut(test.meta().eval)) return;
    const result = test.result();
    const evalCase = this.#run.log.addResult(test);
    const outcome = evalCase?.outcome ?? (result.state === "pending" ? "skipped" : result.state);
    const isRed = outcome === "failed" || outcome === "errored";
    const durationMs = test.diagnostic()?.duration;
    if (durationMs !== undefined) this.#progress?.addResult(isRed);
    super.onTestCaseResult(test);

    const page = this.#page;
    const isHidden = outcome === "skipped" && this.ctx.config.hideSkippedTests;
    if (isHidden || (page.level === "quiet" && !isRed)) return;
    const { text } = this.#redactor;
    // Results arrive in batches, and one write for a batch costs less than one for each.
    if (this.#queued.length === 0) setImmediate(() => this.#flush());
    this.#queued.push(
      testLine(page, {
        outcome,
        project: test.project.name,
        file: test.module.relativeModuleId,
        titles: titlesOf(test).map(text),
        durationMs,
        note: result.state === "skipped" ? result.note : undefined,
      }),
      ...(evalCase ? caseDetails(page, evalCase) : []),
      ...test
        .annotations()
        .flatMap(({ type, message }) => annotationLines(page, type, text(message))),
    );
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

  override async onTestRunEnd(
    modules: readonly TestModule[],
    unhandledErrors: readonly SerializedError[],
    reason: TestRunEndReason,
  ): Promise<void> {
    this.#flush();
    this.#progress?.stop();
    const results = this.#run.close({ modules, unhandledErrors, reason });
    this.#conclusion = await this.#run.conclude(results);
    const hint = concurrencyHint(modules, now() - this.#startedAt);
    if (hint && !this.#isRerun) this.#conclusion.notes.unshift(this.#redactor.text(hint));

    const summary = summarizeOwn(results);
    const { problems } = this.#conclusion;
    const isWorse = problems.length > 0;
    this.#summary = withRegressions(summary, problems);
    super.onTestRunEnd(modules, unhandledErrors, reason);

    // Vitest's own settings decide about an empty run, and about the failures that it has seen.
    const isOurs =
      summary.reasons.some(({ kind }) => kind !== "empty" && kind !== "outside") ||
      summary.failures.some(({ kind }) => kind === "run") ||
      (summary.total === 0 && !!results.files[0]?.stamp?.reuse && !isPartOfMany(results));
    if (isOurs || isWorse) process.exitCode ||= 1;
    this.#run.end(
      isOurs || isWorse || summary.failures.length > 0 || summary.passed < summary.total,
    );
  }

  override reportSummary(files: RunnerTestFile[], errors: unknown[]): void {
    const page = this.#page;
    const { results, baseline, comparison, notes } = this.#conclusion;
    this.#print(reportLines(page, results, this.#summary, { comparison }));
    this.reportTestSummary(files, errors, printLeaks(this));
    this.#print([
      ...verdictLines(page, this.#summary, isCaseShard(results)),
      ...notes.flatMap((note) => ["", ...noteLines(page, note)]),
      ...(baseline && comparison
        ? comparisonLines(page, comparison, describeBaseline(baseline))
        : []),
      "",
    ]);
  }

  #reportInterruption(): void {
    const { log } = this.#run;
    log.flush();
    this.#flush();
    this.#progress?.stop();
    this.#print(interruptionLines(this.#page, log.results));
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

function isPartOfMany({ files }: Results): boolean {
  return missingShards(files).length > 0;
}

function isCaseShard({ files }: Results): boolean {
  return files.some(({ stamp }) => stamp?.caseShards?.some(({ count }) => count > 1));
}

/** The other shards are on other machines, and so are the rest of the cases that a gate is for. */
function summarizeOwn(results: Results): Summary {
  const all = summarize(results);
  const elsewhere = isCaseShard(results) ? ["incomplete", "gate", "empty"] : ["incomplete"];
  const reasons = all.reasons.filter(({ kind }) => !elsewhere.includes(kind));
  return { ...all, reasons, status: reasons.length > 0 ? "failed" : "passed" };
}
