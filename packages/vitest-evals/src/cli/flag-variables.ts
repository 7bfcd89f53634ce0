/** The variable that each flag sets. */
const VARIABLES = {
  replay: "VITEST_EVALS_REPLAY_MODE",
  trials: "VITEST_EVALS_TRIALS",
  shardCases: "VITEST_EVALS_SHARD",
  baseline: "VITEST_EVALS_BASELINE",
  maxBroken: "VITEST_EVALS_MAX_BROKEN",
  maxCostIncrease: "VITEST_EVALS_MAX_COST_INCREASE",
  output: "VITEST_EVALS_OUTPUT",
  saveBaseline: "VITEST_EVALS_SAVE_BASELINE",
  failed: "VITEST_EVALS_FAILED",
  resume: "VITEST_EVALS_RESUME",
  rescore: "VITEST_EVALS_RESCORE",
};

export type VariableFlags = Partial<Record<keyof typeof VARIABLES, string | boolean>>;

/** Sets the variables that flags stand for, so that each setting is read and checked in one place. */
export function setVariables(flags: VariableFlags): void {
  for (const [flag, name] of Object.entries(VARIABLES)) {
    const value = flags[flag as keyof VariableFlags];
    if (value !== undefined) process.env[name] = value === true ? "on" : String(value);
  }
}
