/** The most failures in a row that are ever waited for. */
export const MAX_FAILURES_NEEDED = 40;

/** The chance that any unchanged case of a run is called broken. */
const FALSE_ALARM = 0.025;

/**
 * How many failures in a row show that one of `cases` cases, which passed all of `passes` trials,
 * has changed. Passing t times and then failing k times is likeliest at a pass chance of t/(t+k),
 * so the bound holds for any case, and covers its having been picked for failing.
 */
export function failuresNeeded(cases: number, passes: number): number | undefined {
  for (let failures = 1; failures <= MAX_FAILURES_NEEDED; failures++) {
    const chance = passes / (passes + failures);
    if (cases * chance ** passes * (1 - chance) ** failures <= FALSE_ALARM) return failures;
  }
  return undefined;
}
