/** The name under which the reporter provides the briefing. */
export const BRIEFING = "vitest-evals";

/** What the reporter tells the workers about earlier runs. Cases are named by their keys. */
export interface Briefing {
  /** `--failed`: no case runs but these, and those of the files in `wholeFiles`. */
  only?: { keys: string[]; wholeFiles: string[] };
  /** `--resume`: these do not run again. */
  carried?: string[];
  /** `--rescore`: the saved run, and whether it was meant to have only some of the cases. */
  rescore?: { path: string; isPartial: boolean };
}
