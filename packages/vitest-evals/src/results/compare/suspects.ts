import { digest } from "../../base/text/digest.ts";
import { failuresNeeded } from "../../stats/failures-needed.ts";
import type { TrialCount } from "../../stats/pass-k.ts";
import { caseName } from "../case-numbers.ts";
import { evidenceIn } from "../evidence.ts";
import type { EvalCase } from "../types.ts";

/** Where a case stands that always passed, and whose planned trials have all failed now. */
export type Standing = "broken" | "flaky" | "unconfirmed";

/** How many of the cases ran. Each is a chance of a false alarm. */
export function countRan(cases: readonly EvalCase[]): number {
  return cases.filter(({ outcome }) => outcome !== "skipped").length;
}

export function alwaysPassed({ passes, trials }: TrialCount): boolean {
  return trials > 0 && passes === trials;
}

export function neverPassed({ passes, trials }: TrialCount): boolean {
  return trials > 0 && passes === 0;
}

/** From a suspect's planned trials and its rechecks together. */
export function standingOf({ passes, trials }: TrialCount, needed: number | undefined): Standing {
  if (passes > 0) return "flaky";
  return needed !== undefined && trials >= needed ? "broken" : "unconfirmed";
}

/** How many failures in a row make a case broken, by each of the `recheckKeys` of the baseline's cases. */
export type RecheckTable = Record<string, number>;

/** What a worker knows of a case once it has run. `name` is its `caseName`. */
export type CaseIdentity = Pick<EvalCase, "project" | "file" | "variant" | "inputKey"> & {
  name: string;
};

/** The ways in which a case may come to be paired, the surest first. */
export function recheckKeys({ project, file, variant, name, inputKey }: CaseIdentity): string[] {
  const keys = [
    [project, file, name, inputKey],
    inputKey && [variant, inputKey],
    [project, file, name],
  ];
  return keys.flatMap((key) => (key ? digest(JSON.stringify(key)) : []));
}

/** Nothing, when no case of the baseline has passed often enough for rechecks to tell anything. */
export function recheckTableOf(baseline: readonly EvalCase[]): RecheckTable | undefined {
  const count = countRan(baseline);
  const table: RecheckTable = {};
  for (const evalCase of baseline) {
    const before = evidenceIn(evalCase.trials);
    const needed = (alwaysPassed(before) && failuresNeeded(count, before.trials)) || 0;
    for (const key of recheckKeys({ ...evalCase, name: caseName(evalCase) }))
      table[key] = Math.max(table[key] ?? 0, needed);
  }
  return Object.values(table).some(Boolean) ? table : undefined;
}
