import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { SerializedError, TestError } from "vitest";
import type {
  TestCase,
  TestProject,
  TestRunEndReason,
  TestSpecification,
  Vitest,
} from "vitest/node";
import { describeWithCauses } from "../../base/errors/summarize-error.ts";
import { definedFields } from "../../base/json/records.ts";
import { readCaseShard } from "../../base/settings/case-shard.ts";
import type { Environment } from "../../base/settings/environment.ts";
import type { Redactor } from "../../redact/redact.ts";
import { redactError } from "../../redact/redact-error.ts";
import { httpReplayMode, replayDir, replayMode } from "../../replay/settings.ts";
import { appFrames, lineInStack } from "../../results/failures.ts";
import {
  type OutsideFailure,
  RESULTS_VERSION,
  type RunStamp,
  type StampedProject,
} from "../../results/format.ts";
import { caseOf } from "../../results/read/file-builder.ts";
import { hasFileFilter, hasOnly, retitle } from "../internals/reporting.ts";
import { type TestsByModule, titlesOf, toVitestTest } from "./read-tests.ts";

/** A finished run, as Vitest hands it to reporters. */
export interface FinishedRun {
  vitest: Vitest;
  specifications: readonly TestSpecification[];
  testsByModule: TestsByModule;
  unhandledErrors: readonly SerializedError[];
  reason: TestRunEndReason;
  /** The variables that the workers had. */
  env: Environment;
  /** A rerun in watch mode, which covers only what changed. */
  isRerun: boolean;
}

type Stamped = { evalRun?: RunStamp };

/** Stamps the run on its first test, from where Vitest's JSON reporter takes it along. */
export function stampRun(run: FinishedRun, redactor: Redactor): RunStamp {
  const { config } = run.vitest;
  const tests = run.testsByModule.flatMap((each) => each.tests);
  const earlier: RunStamp[] = [];
  for (const test of tests) {
    // A table can put a secret in a title.
    retitle(test, redactor.text(test.name));
    // With `--merge-reports`, the shards have brought stamps of their own.
    const meta = test.meta() as Stamped;
    if (!meta.evalRun) continue;
    earlier.push(meta.evalRun);
    delete meta.evalRun;
  }
  const shards = config.shard ? [config.shard] : earlier.flatMap((stamp) => stamp.shards ?? []);
  const caseShards = config.mergeReports
    ? earlier.flatMap((each) => each.caseShards ?? [])
    : [readCaseShard(run.env) ?? []].flat();
  const stamp: RunStamp = definedFields({
    version: RESULTS_VERSION,
    root: config.root,
    repository: repositoryAround(config.root),
    filtered: config.mergeReports
      ? earlier.length === 0 || earlier.some(({ filtered }) => filtered)
      : isFiltered(run),
    shards: shards.length > 0 ? shards : undefined,
    caseShards: caseShards.length > 0 ? caseShards : undefined,
    projects: config.mergeReports
      ? earlier.flatMap((each) => each.projects ?? [])
      : run.vitest.projects.map((project) => stampProject(project, config.root)),
    failures: outsideFailures(run, redactor),
  });
  if (tests[0]) (tests[0].meta() as Stamped).evalRun = stamp;
  return stamp;
}

function stampProject({ name, config }: TestProject, root: string): StampedProject {
  const env = { ...process.env, ...config.env };
  const modeOf = (read: typeof replayMode): string => {
    try {
      return read(env);
    } catch {
      // Every case has reported the wrong value already.
      return "off";
    }
  };
  return {
    name,
    root: relative(root, config.root),
    replayDir: replayDir(env),
    replayMode: modeOf(replayMode),
    httpReplayMode: modeOf(httpReplayMode),
  };
}

function repositoryAround(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryAround(dirname(folder));
}

function isFiltered({ vitest, specifications, testsByModule, isRerun, env }: FinishedRun): boolean {
  const { config } = vitest;
  const narrowings = [
    isRerun,
    // Fewer trials use fewer recordings.
    env.VITEST_EVALS_TRIALS?.trim(),
    hasFileFilter(vitest),
    vitest.getGlobalTestNamePattern(),
    config.changed,
    config.related?.length,
    config.project?.length,
    config.tagsFilter?.length,

    specifications.some(
      (spec) =>
        spec.testLines?.length || spec.testNamePattern || spec.project.config.testNamePattern,
    ),
    testsByModule.some(({ module }) => hasOnly(module)),
  ];
  return narrowings.some(Boolean);
}

function outsideFailures(run: FinishedRun, redactor: Redactor): OutsideFailure[] {
  const { root } = run.vitest.config;
  const failures: OutsideFailure[] = [];
  const add = (
    kind: OutsideFailure["kind"],
    error: TestError,
    path?: string,
    titles: string[] = [],
  ): void => {
    redactError(error, redactor);
    failures.push(
      definedFields({
        kind,
        file: path && relative(root, path).replaceAll("\\", "/"),
        titles: titles.length > 0 ? titles : undefined,
        name: error.name,
        message: stripVTControlCharacters(describeWithCauses(error)),
        diff: error.diff && stripVTControlCharacters(error.diff),
        line:
          error.stacks?.find(({ file }) => file === path)?.line ??
          (path ? lineInStack(error.stack, path) : undefined),
        frames: appFrames(error.stack, root, path),
      }),
    );
  };

  for (const { module, tests } of run.testsByModule) {
    const path = module.moduleId;
    for (const error of module.errors())
      add(module.children.size === 0 ? "file" : "hook", error, path);
    for (const suite of module.children.allSuites()) {
      // The summary works out the verdict of a gate for itself.
      const errors = suite.errors().filter(({ name }) => name !== "GateError");
      for (const error of errors) add("hook", error, path, titlesOf(suite));
    }
    for (const test of tests.filter((each) => !each.ok())) {
      if (caseOf(toVitestTest(test, redactor), path)) continue;
      for (const error of test.result().errors ?? []) add("test", error, path, titlesOf(test));
    }
  }
  for (const error of run.unhandledErrors) {
    add("unhandled", error, error.VITEST_TEST_PATH as string | undefined);
  }
  const isCaseShard = (test: TestCase): boolean => test.meta().eval?.inShard !== undefined;
  if (
    run.vitest.config.mergeReports &&
    run.testsByModule.some(({ tests }) => tests.some(isCaseShard))
  ) {
    failures.push({
      kind: "run",
      message:
        "--merge-reports keeps only one shard of each file, so it loses cases that VITEST_EVALS_SHARD split. Write a JSON report in each shard, and give them all to `vitest-evals summary` or the action.",
    });
  }
  if (run.reason === "interrupted") {
    failures.push({
      kind: "run",
      message: "The run was stopped early, so some cases did not run.",
    });
  }
  return failures;
}
