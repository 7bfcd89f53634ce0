import { BASELINE_TRIALS } from "../base/settings/run-settings.ts";
import { countOf, formatCount, formatPercent, formatScore } from "../base/text/format-numbers.ts";
import { shorten } from "../base/text/preview.ts";
import { verdictOf } from "../results/compare/measures.ts";
import type {
  ChangedCase,
  Comparison,
  CostChange,
  Measures,
  Verdict,
} from "../results/compare/types.ts";
import type { EvalCase } from "../results/types.ts";

// The first line about a comparison, in the same words wherever it is shown. It is plain text.

const OPENINGS: Record<Verdict, string> = {
  worse: "Worse than the baseline",
  better: "Better than the baseline",
  inconclusive: "Inconclusive against the baseline",
};
const MAX_NAMED = 3;
const NAME_LENGTH = 80;

/** The verdict, what decided it, and what was not compared. */
export function comparisonHeadline(comparison: Comparison): string {
  return `${OPENINGS[comparison.verdict]}: ${headlineClauses(comparison).join("; ")}`;
}

/** What the headline says after the verdict, the gravest first. */
export function headlineClauses(comparison: Comparison): string[] {
  const { verdict, passRate, withoutEdited } = comparison;
  const isHiddenByEdits = verdict === "worse" && withoutEdited && verdictOf(comparison) !== "worse";
  return [
    brokenClause(comparison),
    ...decidingMeasures(comparison, verdict),
    ...(isHiddenByEdits ? lossesWithoutEdited(withoutEdited) : []),
    errorsClause(comparison),
    costClause(comparison),
    verdict === "worse" ? "" : newlyFailingClause(comparison),
    skippedClause(comparison),
    uncomparedClause(comparison),
    passRate.paired > 0 ? `pass rate ${rateShift(passRate)}` : "no case has evidence in both runs",
    verdict === "worse" && comparison.broken.length === 0 ? newlyFailingClause(comparison) : "",
    countsClause(comparison),
    oneSidedClause(comparison),
    verdict === "inconclusive" ? remainsClause(comparison) : "",
  ].filter(Boolean);
}

/** Why a comparison fails a run that is held to it, by cause. */
export function comparisonProblems(comparison: Comparison): {
  worse?: string;
  errors?: string;
  cost?: string;
} {
  return {
    worse: comparison.verdict === "worse" ? "the run is worse than the baseline" : undefined,
    errors: comparison.errors.isOverLimit ? errorsClause(comparison) : undefined,
    cost: costClause(comparison) || undefined,
  };
}

/** A changed case's trials, such as "passed 5 of 5, now fails 7 of 7". */
export function trialsText({ before, after }: ChangedCase): string {
  const now = after.passes === 0 ? `fails ${after.trials}` : `passes ${after.passes}`;
  return `passed ${before.passes} of ${before.trials}, now ${now} of ${after.trials}`;
}

function rateShift({ baseline, candidate }: CostChange): string {
  return `${formatPercent(baseline)} → ${formatPercent(candidate)}`;
}

function named(items: readonly string[]): string {
  const more = items.length > MAX_NAMED ? ` and ${formatCount(items.length - MAX_NAMED)} more` : "";
  return items.slice(0, MAX_NAMED).join(", ") + more;
}

function namesOf(cases: readonly { name: string }[]): string {
  return named(cases.map(({ name }) => shorten(name, NAME_LENGTH)));
}

function brokenClause({ broken, maxBroken }: Comparison): string {
  const [first] = broken;
  if (!first) return "";
  const accepted = broken.length <= maxBroken ? ", within max-broken" : "";
  return `${countOf(broken.length, "case")} broke${accepted}: ${namesOf(broken)}${broken.length > 1 ? "" : ` ${trialsText(first)}`}`;
}

/** The suites and judges that have the verdict. A judge that repeats the pass rate adds nothing. */
function decidingMeasures({ worseSuites, judges, passRate }: Measures, verdict: Verdict): string[] {
  if (verdict === "inconclusive") return [];
  const suites = worseSuites.map(
    (suite) => `${shorten(suite.name, NAME_LENGTH)} fell ${rateShift(suite)}`,
  );
  const scores = judges
    .filter(
      (judge) =>
        judge.verdict === verdict && (judge.delta !== passRate.delta || judge.p !== passRate.p),
    )
    .map(
      ({ name, baseline, candidate }) =>
        `${shorten(name, NAME_LENGTH)} ${formatScore(baseline)} → ${formatScore(candidate)}`,
    );
  return [named(suites), named(scores)].filter(Boolean);
}

function lossesWithoutEdited(measures: Measures): string[] {
  const { passRate } = measures;
  return [
    ...decidingMeasures(measures, "worse"),
    ...(passRate.verdict === "worse" ? [`pass rate ${rateShift(passRate)}`] : []),
  ].map((loss) => `without the edited cases, ${loss}`);
}

function errorsClause({ errors }: Comparison): string {
  return errors.candidate > 0
    ? `errors left ${countOf(errors.candidate, "case")} without evidence`
    : "";
}

function costClause(comparison: Comparison): string {
  const { measure, limit = 0, isExceeded } = comparison.costLimit ?? {};
  if (!isExceeded) return "";
  const change = measure && comparison[measure];
  if (!change) return "max-cost-increase is set, but no case has a cost or tokens in both runs";
  const percent = (share: number): string => `${Number((share * 100).toFixed(1))}%`;
  const rise =
    change.baseline > 0 ? percent(change.candidate / change.baseline - 1) : "from nothing";
  return `${measure === "tokens" ? "tokens" : "cost"} rose ${rise}, over the limit of ${percent(limit)}`;
}

function newlyFailingClause(comparison: Comparison): string {
  const cases = openFailures(comparison);
  const flaky =
    comparison.flaky.length > 0 ? `${countOf(comparison.flaky.length, "case")} proved flaky` : "";
  const failing = `${countOf(cases.length, "case newly fails", "cases newly fail")}: ${namesOf(cases)}`;
  return [cases.length > 0 ? failing : "", flaky].filter(Boolean).join("; ");
}

/** The cases that newly fail, and that no recheck has settled. */
export function openFailures({ newlyFailing, broken, flaky }: Comparison): ChangedCase[] {
  const settled = new Set([...broken, ...flaky].map(changedKey));
  return newlyFailing.filter((each) => !settled.has(changedKey(each)));
}

/** The same for a case and for its entry in a comparison. */
export function changedKey({
  project,
  file,
  titles,
  variant,
  inputKey,
}: EvalCase | ChangedCase): string {
  return JSON.stringify([project, file, titles, variant, inputKey]);
}

function skippedClause({ skipped, paired, removed }: Comparison): string {
  return skipped > 0
    ? `${formatCount(skipped)} of ${countOf(paired + removed + skipped, "case")} skipped`
    : "";
}

function uncomparedClause({ uncomparedFailing: cases }: Comparison): string {
  return cases.length > 0
    ? `${countOf(cases.length, "case that was not compared fails", "cases that were not compared fail")}: ${namesOf(cases)}`
    : "";
}

function countsClause({ added, removed, part, edited, errors }: Comparison): string {
  const edits = [...new Set(edited.flatMap((each) => each.edits))].join(", ");
  const counts: [number, string][] = [
    [edited.length, `edited (${edits})`],
    [removed, part ? "not run" : "removed"],
    [added, "added"],
    [errors.baseline, `${errors.baseline === 1 ? "error" : "errors"} in the baseline`],
  ];
  return counts
    .flatMap(([count, word]) => (count > 0 ? `${formatCount(count)} ${word}` : []))
    .join(", ");
}

function oneSidedClause({ unevenJudges }: Comparison): string {
  return named(
    unevenJudges.flatMap(({ name, baseline: { mean: before }, candidate: { mean: after } }) => {
      const judge = shorten(name, NAME_LENGTH);
      if (after === undefined) return `${judge} (${formatScore(before ?? 0)}) is gone`;
      return before === undefined ? `${judge} (${formatScore(after)}) is new` : [];
    }),
  );
}

function remainsClause(comparison: Comparison): string {
  const { low, baseline, paired } = comparison.passRate;
  const points = Math.round(Math.min(-low, baseline) * 100);
  const possible =
    paired > 0 && points > 0 ? `a drop of ${countOf(points, "point")} remains possible, and ` : "";
  return `${possible}${whatSettles(comparison)} would settle it`;
}

function whatSettles({
  part,
  errors,
  skipped,
  unconfirmed,
  withoutEdited,
  ...measures
}: Comparison): string {
  if (part === "shard") return "merging the shards";
  if (errors.isOverLimit) return "a run without errors";
  if (measures.passRate.paired === 0)
    return errors.baseline > 0 ? "a baseline without errors" : "a run without errors";
  if (unconfirmed.some(({ needed }) => needed === undefined))
    return unconfirmed.some(({ before }) => before.trials < BASELINE_TRIALS)
      ? `a baseline of ${BASELINE_TRIALS} trials`
      : "a baseline of more trials";
  if (unconfirmed.length > 0) return "rechecks";
  if (skipped > 0) return "running them all";
  if (withoutEdited && verdictOf(measures) === "better") return "a baseline with the edited tests";
  return "more cases or trials";
}
