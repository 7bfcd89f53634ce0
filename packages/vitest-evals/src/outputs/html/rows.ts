import type { Change, Figure, Row } from "@vitest-evals/report-ui/model";
import { groupBy } from "../../base/collections/group-by.ts";
import { show } from "../../base/json/show.ts";
import { digest } from "../../base/text/digest.ts";
import { formatCount, formatDuration, formatScore } from "../../base/text/format-numbers.ts";
import { sliceText } from "../../base/text/preview.ts";
import {
  caseUsage,
  isFlaky,
  judgeMean,
  judgeMeans,
  passShare,
} from "../../results/case-numbers.ts";
import type { Comparison } from "../../results/compare/types.ts";
import { failureReason } from "../../results/failure-reason.ts";
import type { SuiteSummary, Summary } from "../../results/summary/summarize.ts";
import type { EvalCase } from "../../results/types.ts";
import { findingsOf } from "../comparison-details.ts";
import { changedKey } from "../comparison-headline.ts";

const NOTE_LENGTH = 140;

function figure(
  value: number | null | undefined,
  format: (value: number) => string,
): Figure | undefined {
  return value == null ? undefined : [Number(value.toFixed(4)), format(value)];
}

function changeOf(now: EvalCase, before: EvalCase | undefined): Change | undefined {
  if (!before) return now.outcome === "skipped" ? undefined : "added";

  const measures = (each: EvalCase): string =>
    JSON.stringify([
      each.outcome,
      passShare(each),
      judgeMeans(each)
        .map(({ name, score }) => [name, score?.toFixed(6)])
        .sort(),
    ]);
  return measures(now) === measures(before) ? undefined : "changed";
}

function noteOf(evalCase: EvalCase, title: string): string | undefined {
  const text = failureReason(evalCase) ?? show(evalCase.runs[0]?.input);
  return text === title
    ? undefined
    : sliceText(text, NOTE_LENGTH).replace(/\s+/g, " ") || undefined;
}

const suiteKey = ({
  project,
  file,
  name,
  variant,
}: Pick<SuiteSummary, "project" | "file" | "name" | "variant">): string =>
  JSON.stringify([project, file, name, variant]);

/** The list of cases. `baselines` has each case's partner, when there is a baseline. */
export function rowsOf(
  cases: EvalCase[],
  summary: Summary,
  baselines?: Map<EvalCase, EvalCase>,
  comparison?: Comparison,
): Row[] {
  // A case in two findings is filed under the graver.
  const found = new Map(
    (comparison ? findingsOf(comparison).reverse() : []).flatMap(({ title, cases: changed }) =>
      changed.map((each) => [
        changedKey(each),
        { change: title.toLowerCase() as Change, detail: each.detail },
      ]),
    ),
  );
  const suites = new Map(summary.suites.map((suite, index) => [suiteKey(suite), index]));
  const keyOf = ({ project, file, titles, variant }: EvalCase): string =>
    JSON.stringify([project, file, titles, variant]);
  const alike = groupBy(cases, keyOf);
  const seen = new Map<string, number>();
  return cases.map((each) => {
    const { file, titles, suite, outcome } = each;
    const key = digest(keyOf(each));
    const count = (seen.get(key) ?? 0) + 1;
    seen.set(key, count);
    const title = titles.slice(suite.length).join(" > ") || titles.join(" > ");
    const input = alike.get(keyOf(each))?.[1] && show(each.runs[0]?.input);
    const finding = found.get(changedKey(each));
    return {
      id: count > 1 ? `${key}-${count}` : key,
      title: input ? `${title}: ${sliceText(input, 80).replace(/\s+/g, " ")}` : title,
      suite: suites.get(suiteKey({ ...each, name: suite.join(" > ") || file })) ?? 0,
      outcome,
      marks: each.trials.map((trial) => trial.outcome[0]).join(""),
      flaky: isFlaky(each) || undefined,
      change: finding?.change ?? (baselines && changeOf(each, baselines.get(each))),
      note: [finding?.detail, noteOf(each, title)].filter(Boolean).join(" · ") || undefined,
      score: figure(each.avgScore, formatScore),
      judges: summary.judges.map(({ name }) => figure(judgeMean(each, name), formatScore) ?? null),
      tokens: figure(caseUsage(each).totalTokens, formatCount),
      time: figure(each.durationMs, formatDuration),
    };
  });
}
