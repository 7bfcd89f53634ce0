import { groupBy } from "../../base/collections/group-by.ts";
import { show } from "../../base/json/show.ts";
import type { Estimate } from "../../stats/estimate.ts";
import { estimateMean } from "../../stats/estimate.ts";
import { passShare } from "../case-numbers.ts";
import type { EvalCase } from "../types.ts";

export const NO_VALUE = "(none)";

/** The cases that have one value of a field. */
export interface Slice {
  /** `"(none)"` for cases without the field. */
  value: string;
  total: number;
  passRate: Estimate;
  /** The same slice of a baseline, where one was given and has it. */
  baseline?: Estimate;
}

/** Pass rates by a field of the metadata, the lowest first. They describe, and decide no verdict. */
export interface Slicing {
  field: string;
  /** Absent when all cases are sliced together. */
  suite?: string;
  slices: Slice[];
}

/** A case whose field is a list, such as tags, is in the slice of each item. */
function valuesOf({ runs }: EvalCase, field: string): string[] {
  const { metadata = {} } = runs.find((run) => Object.hasOwn(run.metadata ?? {}, field)) ?? {};
  const values = [metadata[field] ?? []].flat().map(show).filter(Boolean);
  return values.length > 0 ? [...new Set(values)] : [NO_VALUE];
}

function ratesBy(cases: readonly EvalCase[], field: string): Slice[] {
  const shares = cases
    .filter(({ outcome }) => outcome !== "skipped")
    .flatMap((each) => valuesOf(each, field).map((value) => ({ value, share: passShare(each) })));
  return Array.from(
    groupBy(shares, ({ value }) => value),
    ([value, some]) => ({
      value,
      total: some.length,
      passRate: estimateMean(some.map(({ share }) => share)),
    }),
  );
}

export function sliceBy(
  cases: readonly EvalCase[],
  field: string,
  baseline: readonly EvalCase[] = [],
): Slicing {
  const before = new Map(ratesBy(baseline, field).map(({ value, passRate }) => [value, passRate]));
  const slices = ratesBy(cases, field)
    .map((slice) => ({ ...slice, baseline: before.get(slice.value) }))
    .sort(
      (a, b) =>
        a.passRate.value - b.passRate.value || b.total - a.total || (a.value < b.value ? -1 : 1),
    );
  return { field, slices };
}
