import { describeRunError, show } from "../../base/json/show.ts";
import { plainLine } from "../../base/text/plain-text.ts";
import { shorten } from "../../base/text/preview.ts";
import { caseName, firstRedTrial, trialCount } from "../../results/case-numbers.ts";
import type { Failure, OutsideFailure } from "../../results/format.ts";
import type { CaseRun, EvalCase } from "../../results/types.ts";
import { toolCalls } from "../../session/messages.ts";
import { failureText, outsideTitle } from "../wording.ts";
import { block, inline } from "./escape.ts";

const MAX_TEXT = 2000;
const MAX_RUNS = 3;

/** Why a case did not pass, as plain text: the failures of its first trial that did not. */
export function describeFailure(evalCase: EvalCase): string {
  return (
    (evalCase.trials[firstRedTrial(evalCase)]?.failures ?? []).map(withFrames).join("\n\n") ||
    "The case did not pass."
  );
}

/** The best line known for a case that did not pass. */
export function failureLine({ trials, line }: EvalCase): number | undefined {
  return trials.flatMap(({ failures }) => failures).find((failure) => failure.line)?.line ?? line;
}

function withFrames(failure: Failure | OutsideFailure): string {
  return [failureText(failure), ...(failure.frames ?? []).map((frame) => `  at ${frame}`)].join(
    "\n",
  );
}

/** A case that did not pass: one line that opens to show why, and what the app did. */
export function caseDetails(
  evalCase: EvalCase,
  change?: { detail: string; calls?: string | undefined },
): string {
  const trial = firstRedTrial(evalCase);
  const failures = evalCase.trials[trial]?.failures ?? [];
  const { passes, trials } = trialCount(evalCase);
  const runs = evalCase.runs
    .filter((run) => run.trial === trial && !run.superseded)
    .slice(-MAX_RUNS);
  const notes = [
    evalCase.outcome === "errored" ? "errored" : "",
    change?.detail || (trials > 1 ? `${passes} of ${trials} trials passed` : ""),
  ].filter(Boolean);
  return details(
    evalCase.outcome === "errored" ? "⚠️" : "❌",
    caseName(evalCase),
    notes,
    failures[0],
    [
      place(evalCase.file, failureLine(evalCase)),
      block(describeFailure(evalCase), MAX_TEXT),
      ...failures.slice(0, 3).flatMap(({ diff }) => (diff ? block(diff, MAX_TEXT, "diff") : [])),
      ...runs.flatMap((run) => runSections(run, failures)),
    ],
    change?.calls,
  );
}

export function outsideDetails(failure: OutsideFailure): string {
  return details("💥", outsideTitle(failure), failure.file ? [failure.file] : [], failure, [
    place(failure.file, failure.line),
    block(withFrames(failure), MAX_TEXT),
    failure.diff ? block(failure.diff, MAX_TEXT, "diff") : "",
  ]);
}

function details(
  icon: string,
  title: string,
  notes: string[],
  cause: Failure | OutsideFailure | undefined,
  sections: string[],
  calls?: string,
): string {
  const tags = notes.length > 0 ? ` <i>(${inline(notes.join(", "))})</i>` : "";
  const why = cause ? `: ${inline(cause.message.split("\n", 1)[0] ?? "", 100)}` : "";
  const summary = `<details><summary>${icon} <b>${inline(title)}</b>${tags}${why}${calls ? `<br>${inline(calls, 300)}` : ""}</summary>`;
  return [summary, ...sections.filter(Boolean), "</details>"].join("\n\n");
}

function place(file: string | undefined, line: number | undefined): string {
  return file ? `<sub>${inline(line ? `${file}:${line}` : file, 300)}</sub>` : "";
}

function runSections(run: CaseRun, told: readonly Failure[]): string[] {
  const section = (label: string, text: string): string[] =>
    text ? [`**${label}**`, block(text, MAX_TEXT)] : [];
  const line = (text: string): string => shorten(plainLine(text), 160);
  const calls = toolCalls(run)
    .slice(-12)
    .map((call) => {
      const outcome = call.error ? describeRunError(call.error) : show(call.result);
      return `${call.error ? "×" : outcome ? "✓" : "•"} ${line(`${call.name} ${show(call.arguments)}`)}${outcome && `\n  → ${line(outcome)}`}`;
    });
  const errors = run.errors.filter(
    (error) => !told.some(({ message }) => message.includes(show(error.message ?? "\0"))),
  );
  return [
    ...section("Input", show(run.input)),
    ...section("Tool calls", calls.join("\n")),
    ...section("Output", show(run.output)),
    ...section("Errors", errors.map(describeRunError).join("\n")),
  ];
}
