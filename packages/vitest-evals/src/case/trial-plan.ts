import { checkOption, is, type OptionRule } from "../base/errors/check-options.ts";
import { configError } from "../base/errors/framework-error.ts";
import { readCount } from "../base/settings/environment.ts";

/** How often a case runs, and how often it must pass. */
export interface TrialPlan {
  trials: number;
  minPasses: number;
}

export const ONE_TRIAL: TrialPlan = { trials: 1, minPasses: 1 };
export const TRIALS_RULE: OptionRule = is.count;

/** The plan that options ask for. Without `minPasses`, the share that must pass is inherited. */
export function planFrom(
  where: string,
  options: Partial<TrialPlan>,
  inherited: TrialPlan,
): TrialPlan {
  checkOption(where, "trials", options.trials, TRIALS_RULE);
  checkOption(where, "minPasses", options.minPasses, TRIALS_RULE);
  const { trials = inherited.trials, minPasses = scaled(inherited, trials).minPasses } = options;
  if (minPasses > trials) {
    throw configError(
      `${where}: minPasses is ${minPasses}, but trials is only ${trials}`,
      "raise trials or lower minPasses",
    );
  }
  return { trials, minPasses };
}

/** The plan after `VITEST_EVALS_TRIALS` has had its say. */
export function overridden(plan: TrialPlan): TrialPlan {
  const trials = readCount(process.env, "VITEST_EVALS_TRIALS");
  return trials === undefined ? plan : scaled(plan, trials);
}

function scaled(plan: TrialPlan, trials: number): TrialPlan {
  return { trials, minPasses: Math.ceil((plan.minPasses * trials) / plan.trials) };
}
