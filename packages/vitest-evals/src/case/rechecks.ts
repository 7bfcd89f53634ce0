import { keyOfValue } from "../results/case-numbers.ts";
import type { RecheckTable } from "../results/compare/suspects.ts";
import { neverPassed, recheckKeys, standingOf } from "../results/compare/suspects.ts";
import { evidenceIn, isEvidence } from "../results/evidence.ts";
import type { EvalMeta } from "../results/format.ts";

/** What a run is told about its baseline, so that it can recheck. */
export interface RecheckPlan {
  table: RecheckTable;
  maxBroken: number;
}

/** Once this many cases of a suite are broken, the verdict is plain and more would only cost. */
const ENOUGH_BROKEN = 5;

/** Decides which failed cases of one suite run again, and for how long. */
export class SuiteRechecks {
  readonly #plan: RecheckPlan;
  #broken = 0;

  constructor(plan: RecheckPlan) {
    this.#plan = plan;
  }

  /** Asked after a case's last planned trial, and after each recheck until it says no. */
  wantsMore(name: string, { trials = [], rechecks = [], runs, ...place }: EvalMeta): boolean {
    if (!neverPassed(evidenceIn(trials)) || !rechecks.every(isEvidence)) return false;
    const { table, maxBroken } = this.#plan;
    const keys = recheckKeys({ ...place, name, inputKey: keyOfValue(runs?.[0]?.input) });
    const needed = keys.map((key) => table[key]).find((each) => each !== undefined);
    if (!needed) return false;
    const standing = standingOf(evidenceIn([...trials, ...rechecks]), needed);
    if (standing === "broken") this.#broken++;
    return standing === "unconfirmed" && this.#broken < Math.max(ENOUGH_BROKEN, maxBroken + 1);
  }
}
