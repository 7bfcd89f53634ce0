import type { RunnerTestFile } from "vitest";
import { inject } from "vitest";
import { configError } from "../../base/errors/framework-error.ts";
import { readReuse } from "../../base/settings/run-settings.ts";
import type { RecheckPlan } from "../../case/rechecks.ts";
import type { EvalMeta } from "../../results/format.ts";
import { fileKey, keyMaker } from "../../results/saved/lines.ts";
import type { CaseRun, EvalCase } from "../../results/types.ts";
import type { Briefing } from "../briefing.ts";
import { BRIEFING } from "../briefing.ts";

/** What earlier runs mean for one case. */
export interface CasePlan {
  isOmitted: boolean;
  /** Under `--rescore`. */
  savedRuns?: CaseRun[];
  savedTrials?: number;
}

/** What earlier runs mean for the cases of one file. */
export interface FilePlan {
  /** Some cases of a gate are carried over, so only the reporter can hold it. */
  isResumed: boolean;
  rechecks?: RecheckPlan;
  /** Must be asked once for each test, in their order. */
  planOf(titles: string[]): CasePlan;
}

const plans = new WeakMap<RunnerTestFile, Promise<FilePlan>>();

export function planOfFile(file: RunnerTestFile): Promise<FilePlan> {
  const plan = plans.get(file) ?? readPlan(file);
  plans.set(file, plan);
  return plan;
}

function readBriefing(): Briefing {
  const briefing = inject(BRIEFING as never) as Briefing | undefined;
  const reuse = readReuse(process.env);
  if (briefing || !reuse) return briefing ?? {};
  throw configError(
    `--${reuse} needs vitest-evals/reporter, which this run does not have`,
    "add --reporter=vitest-evals/reporter, or use vitest-evals run",
  );
}

async function readPlan({ projectName, name, filepath }: RunnerTestFile): Promise<FilePlan> {
  const { last, carried, rescore, rechecks } = readBriefing();
  if (!last && !carried && !rescore)
    return { isResumed: false, rechecks, planOf: () => ({ isOmitted: false }) };

  const keyOf = keyMaker(projectName, name);
  const hasPassed = (key: string): boolean =>
    !!last && !last.failedFiles.includes(filepath) && (last.passed[key] ?? !last.isWhole);
  const done = new Set(carried);
  const saved = rescore && (await savedCases(rescore.path, fileKey(projectName, name)));
  return {
    isResumed: !!carried,
    rechecks,
    planOf(titles) {
      const key = keyOf(titles);
      if (!saved) return { isOmitted: done.has(key) || hasPassed(key) };
      const { runs = [], trials = [] } = saved.get(key) ?? {};
      return {
        isOmitted: !!rescore?.isPartial && trials.length === 0,
        savedRuns: runs,
        savedTrials: trials.length || undefined,
      };
    },
  };
}

async function savedCases(
  path: string,
  prefix: string,
): Promise<Map<string, EvalCase | undefined>> {
  // Loaded here, because checking a file takes zod, which no other run needs in a worker.
  const { readCaseLines } = await import("../../results/saved/read-saved-run.ts");
  const { caseOf } = await import("../../results/read/file-builder.ts");
  const lines = await readCaseLines(path, prefix);
  return new Map(Array.from(lines, ([key, line]) => [key, caseOf(line.test, line.path)]));
}

/** By the `meta.eval` that a test was registered with. */
export const casePlans: WeakMap<EvalMeta, CasePlan> = new WeakMap();
