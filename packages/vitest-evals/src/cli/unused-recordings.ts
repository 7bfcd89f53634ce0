import { existsSync, readdirSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { isRecord } from "../base/json/records.ts";
import { countOf } from "../base/text/format-numbers.ts";
import { HTTP_FOLDER } from "../http/recording/http-file.ts";
import { replayDir } from "../replay/settings.ts";
import { readRecording } from "../replay/store.ts";
import { caseName } from "../results/case-numbers.ts";
import { pairCases } from "../results/compare/pair-cases.ts";
import type { StampedProject } from "../results/format.ts";
import { missingShards } from "../results/summary/shards.ts";
import type { EvalCase, Results } from "../results/types.ts";

/** A recording that no case used. `keptBecause` says why it might still be needed. */
export interface UnusedRecording {
  path: string;
  keptBecause?: string;
}

type Project = StampedProject & { localRoot: string };

const RECORDING_NAME = /^[\da-f]{64}\.json$/;

/** Why results cannot prove that any recording is unused; empty when they can. */
export function obstacles(results: Results): string[] {
  const { files, cases, failures } = results;
  const shards = missingShards(files);
  const count = (outcome: string): number =>
    cases.filter(
      (each) => each.outcome === outcome || each.trials.some((trial) => trial.outcome === outcome),
    ).length;
  const elsewhere = cases.find(
    (each) => !existsSync(join(projectOf(results, each)?.localRoot ?? ".", each.file)),
  );
  return [
    ...files
      .filter(({ stamp }) => !stamp?.projects)
      .map(({ name }) => `${name} was not written with vitest-evals/reporter`),
    ...files
      .filter(({ stamp }) => stamp?.filtered || stamp?.reuse)
      .map(({ name }) => `${name} is of a filtered run`),
    shards.length > 0 ? `shard ${shards.join(", ")} is missing` : "",
    failures.length > 0
      ? `there ${failures.length > 1 ? "were" : "was"} ${countOf(failures.length, "failure")} outside evals`
      : "",
    cases.length === 0 ? "no evals ran" : "",
    ...["skipped", "errored"].map((outcome) =>
      count(outcome) > 0
        ? `${countOf(count(outcome), "case")} ${outcome === "skipped" ? "got skipped" : outcome}`
        : "",
    ),
    elsewhere ? `${elsewhere.file} is not here; run this in the root of the Vitest project` : "",
  ].filter(Boolean);
}

/** The projects of results, placed in this checkout, which need not be the one that they ran in. */
function projectsOf({ files }: Results): Project[] {
  const here = process.cwd();
  const isWithin = (folder: string, path: string): boolean =>
    !relative(folder, path).startsWith("..");
  return files.flatMap(({ stamp }) => {
    const ranHere =
      !!stamp &&
      existsSync(stamp.root) &&
      (isWithin(stamp.root, here) || isWithin(here, stamp.root));
    return (stamp?.projects ?? []).map((project) => ({
      ...project,
      localRoot: resolve(ranHere ? stamp.root : here, project.root),
    }));
  });
}

const projectsByResults = new WeakMap<Results, Project[]>();

function projectOf(results: Results, { project = "" }: EvalCase): Project | undefined {
  const projects = projectsByResults.get(results) ?? projectsOf(results);
  projectsByResults.set(results, projects);
  return projects.find(({ name }) => name === project);
}

/** Every recording in the results' directories that no case used. */
export function unusedRecordings(results: Results, baseline?: Results): UnusedRecording[] {
  const pathsOf = (each: EvalCase): string[] =>
    each.recordings.map(({ path }) => resolve(projectOf(results, each)?.localRoot ?? ".", path));
  const used = new Set(results.cases.flatMap(pathsOf));
  // The most trials that a case of each name has had here. Later ones may have recordings too.
  const trials = new Map(
    results.cases.map((each) => [`${each.file}\0${caseName(each)}`, each.trials.length]),
  );
  const hasFewerTrials = results.files.some(
    ({ stamp }) => stamp?.command?.settings.VITEST_EVALS_TRIALS,
  );
  const ofBaseline = pairCases(baseline?.cases ?? [], results.cases).pairs.flatMap((pair) =>
    pair.baseline.trials.length > pair.candidate.trials.length ? pathsOf(pair.baseline) : [],
  );
  const context = { trials, ofBaseline: new Set(ofBaseline) };
  const withCases = new Set(results.cases.map(({ project = "" }) => project));
  const projects = projectsOf(results).filter(({ name }) => withCases.has(name));
  const dirOf = (project: Project): string => resolve(project.localRoot, project.replayDir);
  const dirs = new Set(projects.length > 0 ? projects.map(dirOf) : [resolve(replayDir())]);
  const stoppedEarly = results.cases.filter(({ trials }) =>
    trials.some(({ failures }) => failures.length > 0),
  );
  const startedAt = Math.min(
    ...results.files.map(({ startTime = Number.POSITIVE_INFINITY }) => startTime),
  );

  return [...dirs].filter(existsSync).flatMap((dir) => {
    const names = readdirSync(dir, { recursive: true, encoding: "utf8" }).filter((name) =>
      RECORDING_NAME.test(name.split(sep).at(-1) ?? ""),
    );
    const all = names
      .sort()
      .map((name) => ({ path: join(dir, name), isHttp: name.startsWith(HTTP_FOLDER + sep) }));
    const owners = projects.filter((project) => dirOf(project) === dir);
    const unused = all
      .filter(({ path }) => !used.has(path))
      .map((each) => ({ ...each, ...readFacts(each.path) }));
    const hasOtherTrials =
      hasFewerTrials || unused.some(({ owner }) => isOfLaterTrial(owner, trials));
    return unused.map(({ path, isHttp, ...facts }) => {
      const wasOff = owners.some(
        (project) => (isHttp ? project.httpReplayMode : project.replayMode) === "off",
      );
      // The stamp cannot see a mode that a setup file changed, but then nothing was used.
      const wasIdle = !all.some((other) => other.isHttp === isHttp && used.has(other.path));
      const kind = isHttp ? "HTTP" : "tool";
      const keptBecause = wasOff
        ? `${kind} replay was off`
        : wasIdle
          ? `no case used any ${kind} recording`
          : whyNeeded(path, facts, { ...context, stoppedEarly, startedAt, hasOtherTrials });
      return { path, keptBecause };
    });
  });
}

/** What a recording says of itself. */
interface Facts {
  problem?: string;
  writtenAt?: number;
  /** Absent for one that all cases share. */
  owner?: { name: string; trial: number };
}

function readFacts(path: string): Facts {
  let file: unknown;
  try {
    file = readRecording(path);
  } catch {
    return { problem: "it cannot be read" };
  }
  if (!isRecord(file)) return { problem: "it is not a recording" };
  const writtenAt = Date.parse(String(file.writtenAt));
  const owner = isRecord(file.metadata) ? file.metadata.case : undefined;
  if (!isRecord(owner)) return { writtenAt };
  const title = Array.isArray(owner.titles) ? owner.titles.join(" > ") : "";
  return { writtenAt, owner: { name: `${owner.file}\0${title}`, trial: Number(owner.trial) } };
}

function isOfLaterTrial(owner: Facts["owner"], trials: ReadonlyMap<string, number>): boolean {
  return !!owner && owner.trial >= (trials.get(owner.name) ?? Number.POSITIVE_INFINITY);
}

/** What the run at hand could not have used. */
interface Doubts {
  trials: ReadonlyMap<string, number>;
  ofBaseline: ReadonlySet<string>;
  stoppedEarly: readonly EvalCase[];
  startedAt: number;
  hasOtherTrials: boolean;
}

function whyNeeded(
  path: string,
  { problem, writtenAt = 0, owner }: Facts,
  doubts: Doubts,
): string | undefined {
  if (problem) return problem;
  if (writtenAt > doubts.startedAt) return "it is newer than the results";
  if (isOfLaterTrial(owner, doubts.trials)) return "it is of a later trial or a recheck";
  if (!owner && (doubts.hasOtherTrials || doubts.ofBaseline.has(path)))
    return "a later trial may need it";
  // A recording without a case of its own could have been the next call of any of them.
  const mayNeedIt = doubts.stoppedEarly.find(
    (each) => !owner || `${each.file}\0${caseName(each)}` === owner.name,
  );
  return mayNeedIt && `a failed case may not have reached it (${caseName(mayNeedIt)})`;
}
