import { groupBy } from "../../base/collections/group-by.ts";
import { passShare } from "../case-numbers.ts";
import type { EvalCase } from "../types.ts";

/** The same case in two runs. */
export interface CasePair {
  baseline: EvalCase;
  candidate: EvalCase;
}

/** The cases of two runs, matched up. Skipped cases count as absent. */
export interface Pairing {
  pairs: CasePair[];
  added: EvalCase[];
  removed: EvalCase[];
}

type Sided = { evalCase: EvalCase; isBaseline: boolean };

const isAbsolute = (file: string): boolean => /^(?:[A-Za-z]:)?[\\/]/.test(file);

/** Pairs cases by project, file, titles and variant, and by input where those collide. */
export function pairCases(
  baseline: readonly EvalCase[],
  candidate: readonly EvalCase[],
  acrossVariants = false,
): Pairing {
  const fileOf = [portableFiles(baseline, candidate), portableFiles(candidate, baseline)];
  const all: Sided[] = [
    ...baseline.map((evalCase) => ({ evalCase, isBaseline: true })),
    ...candidate.map((evalCase) => ({ evalCase, isBaseline: false })),
  ].filter(({ evalCase }) => evalCase.outcome !== "skipped");
  const byName = groupBy(all, ({ evalCase: { project, file, titles, variant }, isBaseline }) =>
    JSON.stringify([
      project,
      fileOf[isBaseline ? 0 : 1]?.get(file),
      titles,
      acrossVariants || variant,
    ]),
  );

  const pairing: Pairing = { pairs: [], added: [], removed: [] };
  for (const group of byName.values()) {
    const collides = group.length > 2 || group[0].isBaseline === group[1]?.isBaseline;
    for (const alike of collides
      ? groupBy(group, ({ evalCase }) => evalCase.inputKey).values()
      : [group]) {
      pairOff(alike, pairing);
    }
  }
  return pairing;
}

/** Nothing tells these apart, so they are matched by rank, which no reordering can change. */
function pairOff(alike: readonly Sided[], { pairs, added, removed }: Pairing): void {
  const side = (wanted: boolean): EvalCase[] =>
    alike
      .filter(({ isBaseline }) => isBaseline === wanted)
      .map(({ evalCase }) => evalCase)
      .sort((a, b) => passShare(a) - passShare(b) || (a.avgScore ?? 0) - (b.avgScore ?? 0));
  const [before, after] = [side(true), side(false)];
  for (const [index, baseline] of before.entries()) {
    const candidate = after[index];
    if (candidate) pairs.push({ baseline, candidate });
    else removed.push(baseline);
  }
  for (const candidate of after.slice(before.length)) added.push(candidate);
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
