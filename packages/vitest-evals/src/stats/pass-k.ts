import { mean } from "./mean.ts";

/** How many of a case's trials passed. */
export interface TrialCount {
  passes: number;
  trials: number;
}

/** Chance that k trials drawn from a case all pass: C(c,k) / C(n,k) (Yao et al. 2024, τ-bench). */
export function passHatK({ passes, trials }: TrialCount, k: number): number {
  let chance = 1;
  for (let drawn = 0; drawn < k; drawn++) chance *= Math.max(0, passes - drawn) / (trials - drawn);
  return chance;
}

/** Chance that at least one of k trials passes: 1 − C(n−c,k) / C(n,k) (Chen et al. 2021). */
export function passAtK({ passes, trials }: TrialCount, k: number): number {
  return 1 - passHatK({ passes: trials - passes, trials }, k);
}

/** The mean over cases for k = 1, 2, … as far as every case has that many trials. */
export function byK(cases: readonly TrialCount[], chance: typeof passHatK): number[] {
  const most = cases.reduce((least, { trials }) => Math.min(least, trials), cases[0]?.trials ?? 0);
  return Array.from({ length: most }, (_, index) =>
    mean(cases.map((each) => chance(each, index + 1))),
  );
}
