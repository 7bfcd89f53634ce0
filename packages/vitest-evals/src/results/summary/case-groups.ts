import type { EvalCase } from "../types.ts";
import { CaseCounter } from "./tally.ts";

/** The cases of one variant of a suite, or of a whole suite that has no variants. */
export interface CaseGroup {
  /** Any one of the cases, for what they all share. */
  sample: EvalCase;
  cases: EvalCase[];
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
    const group = latest && isAlike(latest.cases.at(-1), each) ? latest : this.#groupOf(each);
    group.cases.push(each);
    group.counter.add(each);
    this.#latest = group;
  }

  /** The groups of each suite, in an order that does not depend on that of the cases. */
  bySuite(): CaseGroup[][] {
    return [...this.#suites]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, variants]) => [...variants.values()].sort(byVariant));
  }

  #groupOf(each: EvalCase): CaseGroup {
    const key = JSON.stringify([each.project, each.file, each.suite, each.gate]);
    const variants = this.#suites.get(key) ?? new Map<string | undefined, CaseGroup>();
    const group = variants.get(each.variant) ?? {
      sample: each,
      cases: [],
      counter: new CaseCounter(),
    };
    this.#suites.set(key, variants.set(each.variant, group));
    return group;
  }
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
function byVariant({ sample: a }: CaseGroup, { sample: b }: CaseGroup): number {
  const apart = (a.variantIndex ?? Number.MAX_VALUE) - (b.variantIndex ?? Number.MAX_VALUE);
  return apart || ((a.variant ?? "") < (b.variant ?? "") ? -1 : 1);
}
