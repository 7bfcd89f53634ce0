import type { RecheckPlan } from "../case/rechecks.ts";
import type { LastOutcomes } from "../results/saved/last-outcomes.ts";

/** The name under which the reporter provides the briefing. */
export const BRIEFING = "vitest-evals";

/** What the reporter tells the workers about earlier runs. Cases are named by their keys. */
export interface Briefing {
  /** With a baseline that the user chose. */
  rechecks?: RecheckPlan;
  /** `--failed`: what has passed does not run again. */
  last?: LastOutcomes;
  /** `--resume`: these do not run again. */
  carried?: string[];
  /** `--rescore`: the saved run, and whether it was meant to have only some of the cases. */
  rescore?: { path: string; isPartial: boolean };
}
