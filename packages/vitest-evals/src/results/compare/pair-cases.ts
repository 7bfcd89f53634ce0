import { groupBy } from "../../base/collections/group-by.ts";
import { passShare } from "../case-numbers.ts";
import type { EvalCase } from "../types.ts";

/** The same case in two runs. */
export interface CasePair {
  baseline: EvalCase;
  candidate: EvalCase;
}

/** The cases of two runs, matched up. */
export interface Pairing {
  pairs: CasePair[];
  added: EvalCase[];
  removed: EvalCase[];
  /** The cases of the baseline that the candidate has, but skipped. */
  skipped: EvalCase[];
}

interface PairingOptions {
  acrossVariants?: boolean;
  /** One side lacks cases by design, so an input in another suite is no sign of a renaming. */
  isPartial?: boolean;
}

type Sided = { evalCase: EvalCase; isBaseline: boolean };

const isAbsolute = (file: string): boolean => /^(?:[A-Za-z]:)?[\\/]/.test(file);

/** Pairs cases by project, file, titles and variant, and failing that by a unique input. */
export function pairCases(
  baseline: readonly EvalCase[],
  candidate: readonly EvalCase[],
  { acrossVariants, isPartial }: PairingOptions = {},
): Pairing {
  const fileOf = [portableFiles(baseline, candidate), portableFiles(candidate, baseline)];
  const placeOf = ({ evalCase: { project, file }, isBaseline }: Sided): unknown => [
    project,
    fileOf[isBaseline ? 0 : 1]?.get(file),
  ];
  const keyOf = (each: Sided, ...parts: unknown[]): string =>
    JSON.stringify([acrossVariants || each.evalCase.variant, ...parts]);
  const nameOf = (each: Sided): string => keyOf(each, placeOf(each), each.evalCase.titles);

  const all: Sided[] = [
    ...baseline.map((evalCase) => ({ evalCase, isBaseline: true })),
    ...candidate.map((evalCase) => ({ evalCase, isBaseline: false })),
  ];
  const pairing: Pairing = { pairs: [], added: [], removed: [], skipped: [] };
  let left = all.filter(({ evalCase }) => evalCase.outcome !== "skipped");
  /** Pairs those of the cases left that share a key, in the groups that pass a test. */
  const pairBy = (
    key: (each: Sided) => string,
    test: (alike: [Sided, ...Sided[]]) => boolean,
  ): void => {
    left = [...groupBy(left, key).values()].flatMap((alike) =>
      test(alike) ? pairOff(alike, pairing.pairs) : alike,
    );
  };
  const pairByInput = (scope: (each: Sided) => unknown): void =>
    pairBy(
      (each) => keyOf(each, scope(each), each.evalCase.inputKey),
      (alike) => alike.length === 2 && alike[0].evalCase.inputKey !== undefined,
    );

  const sizes = groupBy(left, nameOf);
  pairBy(
    (each) => nameOf(each) + each.evalCase.inputKey,
    () => true,
  );
  pairByInput((each) => [placeOf(each), each.evalCase.suite]);

  const skippedNow = groupBy(
    all.filter(({ evalCase, isBaseline }) => !isBaseline && evalCase.outcome === "skipped"),
    nameOf,
  );
  left = left.filter((each) => {
    const isSkipped = each.isBaseline && !!skippedNow.get(nameOf(each))?.pop();
    if (isSkipped) pairing.skipped.push(each.evalCase);
    return !isSkipped;
  });

  // A case that did not get as far as `run()` has no input.
  const lacksInput = (alike: Sided[]): boolean =>
    alike.some(({ evalCase }) => evalCase.inputKey === undefined);
  pairBy(nameOf, (alike) => alike.length === 2 && lacksInput(alike));
  if (!isPartial) {
    pairByInput(placeOf);
    pairByInput(() => "anywhere");
  }
  pairBy(nameOf, ([first]) => sizes.get(nameOf(first))?.length === 2);

  for (const { evalCase, isBaseline } of left)
    pairing[isBaseline ? "removed" : "added"].push(evalCase);
  return pairing;
}

/** Nothing tells these apart, so they are matched by rank, which no reordering can change. Returns the rest. */
function pairOff(alike: readonly Sided[], pairs: CasePair[]): Sided[] {
  const side = (wanted: boolean): Sided[] =>
    alike
      .filter(({ isBaseline }) => isBaseline === wanted)
      .sort(
        ({ evalCase: a }, { evalCase: b }) =>
          passShare(a) - passShare(b) || (a.avgScore ?? 0) - (b.avgScore ?? 0),
      );
  const [before, after] = [side(true), side(false)];
  for (const [index, { evalCase: baseline }] of before.entries()) {
    const candidate = after[index]?.evalCase;
    if (candidate) pairs.push({ baseline, candidate });
  }
  return [...before.slice(after.length), ...after.slice(before.length)];
}

/** Each file's name without its checkout. Results of the 0.x package only have absolute paths. */
function portableFiles(own: readonly EvalCase[], other: readonly EvalCase[]): Map<string, string> {
  const files = [...new Set(own.map(({ file }) => file))];
  const absolute = files.filter(isAbsolute);
  const known =
    absolute.length > 0
      ? [...new Set(other.map(({ file }) => file))].filter((file) => !isAbsolute(file))
      : [];
  let root = absolute[0]?.replace(/[^\\/]*$/, "") ?? "";
  while (!absolute.every((file) => file.startsWith(root))) root = root.replace(/[^\\/]*[\\/]$/, "");
  const portable = (file: string): string =>
    known.find((name) => file.endsWith(`/${name}`)) ?? file.slice(root.length);
  return new Map(files.map((file) => [file, isAbsolute(file) ? portable(file) : file]));
}
