import { relative } from "node:path";
import type { TestProject, TestSpecification, Vitest } from "vitest/node";
import { definedFields } from "../../base/json/records.ts";
import { readCaseShard } from "../../base/settings/case-shard.ts";
import type { Environment } from "../../base/settings/environment.ts";
import { repositoryAround } from "../../base/settings/find-up.ts";
import type { Reuse } from "../../base/settings/run-settings.ts";
import type { Redactor } from "../../redact/redact.ts";
import { httpReplayMode, replayDir, replayMode } from "../../replay/settings.ts";
import type { RunStamp, Shard, StampedProject } from "../../results/format.ts";
import { RESULTS_VERSION } from "../../results/format.ts";
import { readCheckout } from "../../results/saved/checkout.ts";
import { settingsIn } from "../../results/saved/reuse.ts";
import { newRunId } from "../../results/saved/runs-folder.ts";
import { hasFileFilter, hasOnly, retitle } from "../internals/reporting.ts";
import type { EndedRun } from "./outside-failures.ts";
import { outsideFailures } from "./outside-failures.ts";

/** A run that is about to start. */
export interface StartingRun {
  vitest: Vitest;
  specifications: readonly TestSpecification[];
  /** The variables that the workers will have. */
  env: Environment;
  /** A rerun in watch mode, which covers only what changed. */
  isRerun: boolean;
}

type Stamped = { evalRun?: RunStamp };

/** What is known of a run at its start. */
export function openingStamp(
  run: StartingRun,
  reuse: Reuse | undefined,
  redactor: Redactor,
): RunStamp {
  const { config, projects } = run.vitest;
  const caseShard = readCaseShard(run.env);
  const [, script = "", ...args] = process.argv;
  // A program that starts Vitest itself has arguments of its own.
  const isCommand = /vitest(?:\.mjs)?$/.test(script);
  return definedFields({
    version: RESULTS_VERSION,
    id: newRunId(),
    startTime: Date.now(),
    root: config.root,
    repository: repositoryAround(config.root),
    checkout: readCheckout(config.root),
    command: definedFields({
      args: isCommand ? args.map(redactor.text) : undefined,
      settings: settingsIn(run.env),
    }),
    reuse,
    filtered: reuse === "failed" || reuse === "rescore" || isFiltered(run),
    shards: config.shard && [config.shard],
    caseShards: caseShard && [caseShard],
    projects: projects.map((project) => stampProject(project, config.root)),
    failures: [],
  });
}

/** Completes the stamp, and puts it on the first test, from where Vitest's JSON takes it along. */
export function closingStamp(
  opening: RunStamp,
  vitest: Vitest,
  run: EndedRun,
  redactor: Redactor,
): RunStamp {
  const tests = run.modules.flatMap((module) => [...module.children.allTests()]);
  const ofShards: RunStamp[] = [];
  // A table can put a secret in a title.
  for (const each of [
    ...tests,
    ...run.modules.flatMap((module) => [...module.children.allSuites()]),
  ]) {
    retitle(each, redactor.text(each.name));
  }
  for (const test of tests) {
    const meta = test.meta() as Stamped;
    if (!meta.evalRun) continue;
    ofShards.push(meta.evalRun);
    delete meta.evalRun;
  }
  const warnings = [
    ...new Set(run.modules.flatMap((module) => module.meta().evalWarnings ?? [])),
  ].sort();
  const stamp: RunStamp = definedFields({
    ...opening,
    filtered: opening.filtered || run.modules.some(hasOnly),
    ...(vitest.config.mergeReports && merged(ofShards)),
    warnings: warnings.length > 0 ? warnings : undefined,
    failures: outsideFailures(vitest, run, redactor),
  });
  if (tests[0]) (tests[0].meta() as Stamped).evalRun = stamp;
  return stamp;
}

/** With `--merge-reports`, the shards have brought stamps of their own. */
function merged(stamps: readonly RunStamp[]): Partial<RunStamp> {
  const all = (kind: "shards" | "caseShards"): Shard[] | undefined => {
    const shards = stamps.flatMap((stamp) => stamp[kind] ?? []);
    return shards.length > 0 ? shards : undefined;
  };
  return {
    filtered: stamps.length === 0 || stamps.some(({ filtered }) => filtered),
    reuse: stamps.find(({ reuse }) => reuse === "rescore")?.reuse,
    shards: all("shards"),
    caseShards: all("caseShards"),
    projects: stamps.flatMap(({ projects = [] }) => projects),
  };
}

function stampProject({ name, config }: TestProject, root: string): StampedProject {
  const env = { ...process.env, ...config.env };
  const modeOf = (read: typeof replayMode): string => {
    try {
      return read(env);
    } catch {
      // Every case will report the wrong value.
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

function isFiltered({ vitest, specifications, isRerun }: StartingRun): boolean {
  const { config } = vitest;
  return [
    isRerun,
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
  ].some(Boolean);
}
