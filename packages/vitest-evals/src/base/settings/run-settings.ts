import { is } from "../errors/check-options.ts";
import { configError } from "../errors/framework-error.ts";
import type { Environment } from "./environment.ts";
import { readNumber, readSwitch } from "./environment.ts";

/** How a run draws on the one before it. */
export type Reuse = "failed" | "resume" | "rescore";

const REUSES: readonly Reuse[] = ["failed", "resume", "rescore"];

/** With fewer, a case that always passed is weak evidence that it was reliable. */
export const BASELINE_TRIALS = 5;

/** What the variables ask of a run as a whole. */
export interface RunSettings {
  saveRuns: boolean;
  saveBaseline: boolean;
  output?: string;
  baseline?: string;
  reuse?: Reuse;
  limits: { maxBroken?: number; maxCostIncrease?: number };
}

/** Reads them all, so that a wrong value stops a run before it starts. */
export function readRunSettings(env: Environment): RunSettings {
  const saveRuns = readSwitch(env, "VITEST_EVALS_SAVE_RUNS") ?? true;
  const saveBaseline = readSwitch(env, "VITEST_EVALS_SAVE_BASELINE") ?? false;
  const reuse = readReuse(env);
  if (saveBaseline && !saveRuns) {
    throw configError(
      "--save-baseline needs a saved run, but VITEST_EVALS_SAVE_RUNS is off",
      "unset that variable",
    );
  }
  if (saveBaseline && reuse && reuse !== "resume") {
    throw configError(`a run with --${reuse} cannot be a baseline`, "leave out one of the two");
  }
  return {
    saveRuns,
    saveBaseline,
    reuse,
    limits: readLimits(env),
    output: env.VITEST_EVALS_OUTPUT?.trim() || undefined,
    baseline: env.VITEST_EVALS_BASELINE?.trim() || undefined,
  };
}

export function readLimits(env: Environment): RunSettings["limits"] {
  return {
    maxBroken: readNumber(env, "VITEST_EVALS_MAX_BROKEN", is.whole),
    maxCostIncrease: readNumber(env, "VITEST_EVALS_MAX_COST_INCREASE", is.amount),
  };
}

export function readReuse(env: Environment): Reuse | undefined {
  const asked = REUSES.filter((each) => readSwitch(env, `VITEST_EVALS_${each.toUpperCase()}`));
  if (asked.length <= 1) return asked[0];
  throw configError(
    `${asked.map((each) => `--${each}`).join(" and ")} exclude each other`,
    "choose one",
  );
}

/** How many trials every case gets, if that is set for the whole run. */
export function readTrials(env: Environment): number | undefined {
  const ofBaseline = readSwitch(env, "VITEST_EVALS_SAVE_BASELINE") ? BASELINE_TRIALS : undefined;
  return readNumber(env, "VITEST_EVALS_TRIALS", is.count) ?? ofBaseline;
}
