import {
  countOf,
  formatCount,
  formatDuration,
  formatP,
  formatPercent,
  formatPoints,
  formatScore,
  formatSigned,
  formatUsd,
} from "../base/text/format-numbers.ts";
import type {
  Change,
  ChangedCase,
  Comparison,
  CostChange,
  UnevenJudge,
  Verdict,
} from "../results/compare/types.ts";
import { changedKey, openFailures, trialsText } from "./comparison-headline.ts";

// What stands under a comparison's headline in every output. It is plain text.

/** Some cases that changed in one way. */
export interface Finding {
  title: string;
  tone: "bad" | "doubtful" | "good";
  cases: (ChangedCase & { detail: string })[];
}

/** The lists of changed cases that are not empty, the gravest first. */
export function findingsOf(comparison: Comparison): Finding[] {
  const { broken, flaky, unconfirmed, edited, newlyPassing } = comparison;
  const needed = new Map(unconfirmed.map((each) => [changedKey(each), each.needed]));
  const withTrials = (each: ChangedCase): Finding["cases"][number] => {
    const failures = needed.get(changedKey(each));
    const isPlain = each.before.trials + each.after.trials === 2 && !failures;
    return {
      ...each,
      detail: isPlain ? "" : trialsText(each) + (failures ? `; unconfirmed until ${failures}` : ""),
    };
  };
  const findings: Finding[] = [
    { title: "Broken", tone: "bad", cases: broken.map(withTrials) },
    { title: "Newly failing", tone: "bad", cases: openFailures(comparison).map(withTrials) },
    { title: "Flaky", tone: "doubtful", cases: flaky.map(withTrials) },
    {
      title: "Edited",
      tone: "doubtful",
      cases: edited.map((each) => ({
        ...each,
        reason: undefined,
        calls: undefined,
        detail: each.edits.join(", "),
      })),
    },
    { title: "Newly passing", tone: "good", cases: newlyPassing.map(withTrials) },
  ];
  return findings.filter(({ cases }) => cases.length > 0);
}

/** One measure of a comparison, as the cells of a table. */
export interface ChangeRow {
  name: string;
  baseline: string;
  candidate: string;
  delta: string;
  interval: string;
  p: string;
  /** Absent for a judge that only one side has. */
  verdict?: Verdict;
}

export function changeRows({ passRate, judges, unevenJudges }: Comparison): ChangeRow[] {
  const row = (
    name: string,
    change: Change,
    level: (value: number) => string,
    step: (value: number) => string,
  ): ChangeRow => ({
    name,
    baseline: level(change.baseline),
    candidate: level(change.candidate),
    delta: step(change.delta),
    interval: `${step(change.low)} to ${step(change.high)}`,
    p: formatP(change.adjustedP),
    verdict: change.verdict,
  });
  const meanText = ({ mean }: UnevenJudge["baseline"]): string =>
    mean === undefined ? "–" : formatScore(mean);
  return [
    ...(passRate.paired > 0 ? [row("pass rate", passRate, formatPercent, formatPoints)] : []),
    ...judges.map((judge) =>
      row(judge.name, judge, formatScore, (value) => formatSigned(value, 2)),
    ),
    ...unevenJudges
      .filter(({ name }) => !judges.some((judge) => judge.name === name))
      .map(({ name, baseline, candidate }) => ({
        name,
        baseline: meanText(baseline),
        candidate: meanText(candidate),
        ...{ delta: "", interval: "", p: "" },
      })),
  ];
}

const MAX_JUDGE_NOTES = 5;

/** Sentences on what limits a comparison, and what to do about it. */
export function comparisonNotes({
  commits,
  unconfirmed,
  unevenJudges,
  verdict,
}: Comparison): string[] {
  const { baseline, base } = commits;
  const notes = unevenJudges
    .slice(0, MAX_JUDGE_NOTES)
    .map(
      (judge) =>
        `${judge.name} scored ${countOf(judge.baseline.scored, "case")} in the baseline, and ${formatCount(judge.candidate.scored)} now.`,
    );
  if (baseline && base && baseline !== base) {
    notes.push(
      `The baseline is of ${short(baseline)}, but this pull request is based on ${short(base)}. Commits between the two may be the cause.`,
    );
  }
  if (verdict === "worse") return notes;
  if (unconfirmed.some(({ needed }) => needed === undefined)) {
    notes.push(
      "The baseline has too few trials to tell a broken case from a flaky one. Make one with vitest-evals run --save-baseline, on the code as it was.",
    );
  } else if (unconfirmed.length > 0) {
    notes.push(
      "Rechecks confirm a case when the run is given its baseline, and has the model or recordings, and the budget, for them.",
    );
  }
  return notes;
}

const short = (commit: string): string => commit.slice(0, 7);

/** How many cases were compared, between which commits. */
export function pairingItems({ paired, commits: { baseline, candidate } }: Comparison): string[] {
  const commits = [baseline, candidate].map((each) => (each ? short(each) : "unknown"));
  return [
    countOf(paired, "paired case"),
    ...(baseline || candidate ? [`commit ${commits.join(" → ")}`] : []),
  ];
}

/** The change in tokens, cost and latency per trial. */
export function costItems({ tokens, costUsd, latencyMs }: Comparison): string[] {
  const item = (
    name: string,
    change: CostChange | undefined,
    format: (value: number) => string,
  ): string[] => {
    if (!change) return [];
    const { baseline, candidate } = change;
    const relative =
      format(baseline) !== format(0) && format(baseline) !== format(candidate)
        ? ` (${formatSigned((candidate / baseline - 1) * 100, 0)}%)`
        : "";
    return [`${name} ${format(baseline)} → ${format(candidate)}${relative}`];
  };
  return [
    ...item("tokens", tokens, formatCount),
    ...item("cost", costUsd, formatUsd),
    ...item("latency", latencyMs, formatDuration),
  ];
}
