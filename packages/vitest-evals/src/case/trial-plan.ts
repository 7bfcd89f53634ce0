import { checkOption, is, type OptionRule } from "../base/errors/check-options.ts";
import { configError } from "../base/errors/framework-error.ts";
import { readTrials } from "../base/settings/run-settings.ts";

/** How often a case runs, and how often it must pass. */
export interface TrialPlan {
  trials: number;
  minPasses: number;
}

/** A plan in which every trial must pass. */
export function allOf(trials: number): TrialPlan {
  return { trials, minPasses: trials };
}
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

/** The plan after the settings of the run have had their say. Failing those, `fallback` has. */
export function overridden(plan: TrialPlan, fallback?: number): TrialPlan {
  const trials = readTrials(process.env) ?? fallback;
  return trials === undefined ? plan : scaled(plan, trials);
}

function scaled(plan: TrialPlan, trials: number): TrialPlan {
  return { trials, minPasses: Math.ceil((plan.minPasses * trials) / plan.trials) };
}
