import { countOf, formatAgainst } from "../base/text/format-numbers.ts";
import { mean, reaches } from "../stats/mean.ts";
import { passShare } from "./case-numbers.ts";
import type { Failure, Gate, Outcome } from "./format.ts";

/** What a gate needs to know of a case. */
export interface GatedCase {
  outcome: Outcome;
  avgScore: number | null;
  trials: readonly { outcome: Outcome; failures?: readonly Failure[] }[];
}

/** Whether a trial lacks a recording. Nothing tolerates that. */
export function hasReplayMiss({ trials }: Pick<GatedCase, "trials">): boolean {
  return trials.some(({ failures }) => failures?.some(({ kind }) => kind === "replay-miss"));
}

/** Whether a gate lets a failed case through, provided that the numbers hold. */
export function toleratesFailure(gate: Gate, { trials }: GatedCase): boolean {
  if (gate.passRate !== undefined) return true;
  const red = trials.filter(({ outcome }) => outcome === "failed");
  return (
    gate.score !== undefined &&
    red.every(({ failures = [] }) => failures.every(({ kind }) => kind === "score"))
  );
}

/** Why cases do not get through a gate; empty when they do. `excused` ones may fail regardless. */
export function gateProblems<T extends GatedCase>(
  gate: Gate,
  cases: readonly T[],
  excused?: (each: T) => boolean,
): string[] {
  const ran = cases.filter(({ outcome }) => outcome !== "skipped");
  if (ran.length === 0) return [];
  const problems: string[] = [];
  const passRate = mean(ran.map(passShare));
  if (gate.passRate !== undefined && !reaches(passRate, gate.passRate)) {
    const [value, limit] = formatAgainst(passRate, gate.passRate, "percent");
    problems.push(`the pass rate of ${value} is below the gate of ${limit}`);
  }
  const scores = ran.flatMap(({ avgScore }) => avgScore ?? []);
  if (gate.score !== undefined && scores.length === 0) {
    problems.push("no case has a score to hold against the gate");
  } else if (gate.score !== undefined && !reaches(mean(scores), gate.score)) {
    const [value, limit] = formatAgainst(mean(scores), gate.score, "score");
    problems.push(`the mean score of ${value} is below the gate of ${limit}`);
  }
  const failed = ran.filter(
    (each) => each.outcome === "failed" && !toleratesFailure(gate, each) && !excused?.(each),
  );
  if (failed.length > 0) {
    problems.push(
      `${countOf(failed.length, "case")} failed${gate.score === undefined ? "" : " an assertion, which a score gate does not tolerate"}`,
    );
  }
  const { maxErrors = 0 } = gate;
  const errored = ran.filter(({ outcome }) => outcome === "errored").length;
  if (errored > maxErrors)
    problems.push(`${countOf(errored, "case")} errored, and the gate allows ${maxErrors}`);
  return problems;
}
