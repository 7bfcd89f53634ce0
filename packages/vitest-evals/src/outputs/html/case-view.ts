import type {
  CaseView,
  Problem,
  RunView,
  ScoreView,
  SpanView,
  Step,
} from "@vitest-evals/report-ui/model";
import { isRecord } from "../../base/json/records.ts";
import { describeRunError, show } from "../../base/json/show.ts";
import {
  countOf,
  formatDuration,
  formatPercent,
  formatScore,
  formatUsd,
} from "../../base/text/format-numbers.ts";
import { firstRedTrial, modelOf } from "../../results/case-numbers.ts";
import type { Failure, FailureKind, OutsideFailure, StoredScore } from "../../results/format.ts";
import type { CaseRun, EvalCase } from "../../results/types.ts";
import type { NormalizedMessage, ToolCallRecord, Trace } from "../../session/types.ts";
import { failureText } from "../wording.ts";

const TITLES: Record<FailureKind, string> = {
  assertion: "An assertion failed",
  score: "The score is too low",
  harness: "The app failed",
  judge: "A judge gave no score",
  timeout: "It timed out",
  "replay-miss": "A recording is missing",
  budget: "The budget is spent",
  "rate-limit": "The provider kept refusing",
  recording: "A recording is unusable",
  "missing-await": "An await is missing",
  config: "The eval is set up wrongly",
  unfinished: "It did not finish",
  error: "The test threw",
};

function placeOf(file: string | undefined, line: number | undefined): string | undefined {
  return file && line ? `${file}:${line}` : file;
}

export function problemOf(
  title: string,
  failure: Failure | OutsideFailure,
  file?: string,
): Problem {
  const frames = (failure.frames ?? []).map((frame) => `\n  at ${frame}`).join("");
  // The rest of a score's message lists the scores, which the page shows by themselves.
  const [threshold = ""] = failure.message.split("\n");
  const isScore = failure.kind === "score" && threshold.includes("below");
  return {
    title,
    text: isScore ? threshold : failureText(failure) + frames,
    diff: failure.diff,
    where: placeOf(file, failure.line),
  };
}

function scoreView({ name, score, weight = 1, negated, metadata }: StoredScore): ScoreView {
  const { rationale, ...rest } = metadata ?? {};
  return {
    name,
    score: score === null ? undefined : [score, formatScore(score)],
    note: negated ? "wanted low" : weight === 1 ? undefined : `weight ${weight}`,
    rationale: show(rationale) || undefined,
    metadata: Object.keys(rest).length > 0 ? rest : undefined,
  };
}

function callStep({
  name,
  arguments: content,
  result,
  error,
  durationMs,
  metadata,
}: ToolCallRecord): Step {
  const replay = metadata?.replay;
  const facts = [
    isRecord(replay) ? show(replay.status) : "",
    durationMs === undefined ? "" : formatDuration(durationMs),
  ];
  return {
    who: name,
    isCall: true,
    content,
    result,
    error: error && describeRunError(error),
    facts: facts.filter(Boolean),
  };
}

/** A result shows with its call, so a tool's message stays only when no call accounts for it. */
function stepsOf(messages: NormalizedMessage[]): Step[] {
  let answered = 0;
  return messages.flatMap(({ role, content, toolCalls = [], metadata }) => {
    if (role === "tool" && answered > 0 && answered--) return [];
    answered += toolCalls.filter(({ result, error }) => result !== undefined || error).length;
    const reasoning = metadata?.reasoning;
    const hasText = (content ?? "") !== "" || reasoning !== undefined || toolCalls.length === 0;
    return [...(hasText ? [{ who: role, content, reasoning }] : []), ...toolCalls.map(callStep)];
  });
}

/** A trace's spans with their depth, and their place on its time line from 0 to 1. */
function spanViews({ spans }: Trace): SpanView[] {
  const parents = new Map(spans.map(({ id, parentId }) => [id, parentId]));
  const depthOf = (id: string | undefined, most = 12): number =>
    id && most > 0 && parents.has(id) ? 1 + depthOf(parents.get(id), most - 1) : 0;
  const times = spans.map(({ startedAt, finishedAt, durationMs }) => {
    const start = Date.parse(startedAt ?? "") || 0;
    return { start, length: Number(durationMs ?? Date.parse(finishedAt ?? "") - start) || 0 };
  });
  const first = times.reduce((least, { start }) => Math.min(least, start), Number.MAX_VALUE);
  const whole = times.reduce(
    (most, { start, length }) => Math.max(most, start + length - first),
    1,
  );
  return spans.map(({ name, parentId, kind, status, error, attributes }, index) => {
    const { start = 0, length = 0 } = times[index] ?? {};
    return {
      name: String(name),
      depth: depthOf(parentId),
      facts: [show(kind), length > 0 ? formatDuration(length) : ""].filter(Boolean),
      place: [(start - first) / whole, length / whole],
      error: error ? describeRunError(error) : status === "error" ? "It failed." : undefined,
      attributes,
    };
  });
}

function runView(run: CaseRun, scores: StoredScore[]): RunView {
  const { superseded, input, output, metadata, artifacts, usage, timings, replayed } = run;
  const cost = usage.metadata?.costUsd;
  const facts = [
    modelOf(run) ?? run.harness,
    usage.totalTokens === undefined ? "" : countOf(usage.totalTokens, "token"),
    typeof cost === "number" ? formatUsd(cost) : "",
    timings?.totalMs === undefined ? "" : formatDuration(timings.totalMs),
    replayed ? `${formatPercent(replayed)} replayed` : "",
  ];
  return {
    ...{ superseded, input, output, metadata, artifacts },
    facts: facts.filter(Boolean),
    errors: run.errors.map(describeRunError),
    scores: scores.map(scoreView),
    steps: stepsOf(run.session.messages),
    spans: run.traces?.flatMap(spanViews),
  };
}

export function caseViewOf(evalCase: EvalCase, baseline?: EvalCase): CaseView {
  const { outcome, file, line, runs, scores } = evalCase;
  const runOf = ({ run = 0 }: StoredScore): CaseRun | undefined =>
    run === null ? undefined : runs[run];
  return {
    outcome,
    where: placeOf(file, line) ?? "",
    firstTrial: firstRedTrial(evalCase),
    trials: evalCase.trials.map(({ outcome, failures }, index) => ({
      outcome,
      problems: failures.map((failure) =>
        problemOf(TITLES[failure.kind] ?? TITLES.error, failure, file),
      ),
      scores: scores
        .filter((score) => !runOf(score) && (score.trial ?? 0) === index)
        .map(scoreView),
      runs: runs
        .filter(({ trial }) => trial === index)
        .map((run) =>
          runView(
            run,
            scores.filter((score) => runOf(score) === run),
          ),
        ),
    })),
    baseline: baseline && caseViewOf(baseline),
  };
}
