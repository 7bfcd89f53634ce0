import { groupBy } from "../../base/collections/group-by.ts";
import type { EvalCase } from "../types.ts";

/** The cases of one variant of a suite, or of a whole suite that has no variants. */
export type CaseGroup = [EvalCase, ...EvalCase[]];

/** The groups of each suite, in an order that does not depend on that of the cases. */
export function groupBySuite(cases: readonly EvalCase[]): CaseGroup[][] {
  const suites = groupBy(cases, ({ project, file, suite, gate }) =>
    JSON.stringify([project, file, suite, gate]),
  );
  return [...suites]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, ofSuite]) => [...groupBy(ofSuite, ({ variant }) => variant).values()].sort(byVariant));
}

/** Two suites of one name count as one, so an index can turn up twice. */
function byVariant([a]: CaseGroup, [b]: CaseGroup): number {
  const apart = (a.variantIndex ?? Number.MAX_VALUE) - (b.variantIndex ?? Number.MAX_VALUE);
  return apart || ((a.variant ?? "") < (b.variant ?? "") ? -1 : 1);
}
