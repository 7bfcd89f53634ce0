import { CaseCounter } from "./tally.ts";
import type { EvalCase } from "./types.ts";

/** The cases of one variant of a suite, or of a whole suite that has no variants. */
export interface CaseGroup {
  cases: [EvalCase, ...EvalCase[]];
  counter: CaseCounter;
}

/** Sorts cases by suite and variant, and counts them, as they come and in any order. */
export class CaseGroups {
  readonly #suites = new Map<string, Map<string | undefined, CaseGroup>>();
  #latest: CaseGroup | undefined;

  constructor(cases: readonly EvalCase[] = []) {
    for (const each of cases) this.add(each);
  }

  add(each: EvalCase): void {
    const latest = this.#latest;
    const group = latest && isAlike(latest.cases.at(-1), each) ? latest : this.#find(each);
    group?.cases.push(each);
    this.#latest = group ?? this.#begin(each);
    this.#latest.counter.add(each);
  }

  /** The groups of each suite, in an order that does not depend on that of the cases. */
  bySuite(): CaseGroup[][] {
    return [...this.#suites]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, variants]) => [...variants.values()].sort(byVariant));
  }

  #find(each: EvalCase): CaseGroup | undefined {
    return this.#suites.get(suiteKey(each))?.get(each.variant);
  }

  #begin(first: EvalCase): CaseGroup {
    const key = suiteKey(first);
    const group: CaseGroup = { cases: [first], counter: new CaseCounter() };
    this.#suites.set(key, (this.#suites.get(key) ?? new Map()).set(first.variant, group));
    return group;
  }
}

function suiteKey({ project, file, suite, gate }: EvalCase): string {
  return JSON.stringify([project, file, suite, gate]);
}

/** A quick way to tell that two cases are of one group. Neighbours usually share these objects. */
function isAlike(a: EvalCase | undefined, b: EvalCase): boolean {
  return (
    a?.suite === b.suite &&
    a.file === b.file &&
    a.project === b.project &&
    a.gate === b.gate &&
    a.variant === b.variant
  );
}

/** Two suites of one name count as one, so an index can turn up twice. */
function byVariant({ cases: [a] }: CaseGroup, { cases: [b] }: CaseGroup): number {
  const apart = (a.variantIndex ?? Number.MAX_VALUE) - (b.variantIndex ?? Number.MAX_VALUE);
  return apart || ((a.variant ?? "") < (b.variant ?? "") ? -1 : 1);
}
