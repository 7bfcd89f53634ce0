import { isFlaky, judgeMeans, replayCounts, trialCount } from "../results/case-numbers.ts";
import type { Outcome } from "../results/format.ts";
import { spendOf } from "../results/spend.ts";
import type { EvalCase } from "../results/types.ts";
import { usageItems } from "../results/wording.ts";
import { toolCalls } from "../session/messages.ts";
import { plainLine } from "../session/plain-text.ts";
import { describeRunError } from "../session/show.ts";
import { countOf, formatScore } from "../stats/format.ts";
import { clip, flow, indent, type Page, type Paint, SEPARATOR } from "./page.ts";
import { runsLines } from "./transcript-lines.ts";

/** What the line of a test says, whether or not it is an eval. */
export interface TestLine {
  outcome: Outcome;
  project?: string;
  file: string;
  titles: readonly string[];
  durationMs?: number;
  note?: string;
}

export const DETAIL_INDENT = 3;

/** A test in the shape of Vitest's verbose reporter. Log analysers parse it, so it never wraps. */
export function testLine({ colors }: Page, test: TestLine): string {
  const marks = {
    passed: colors.green("✓"),
    failed: colors.red("×"),
    errored: colors.red("×"),
    skipped: colors.dim("↓"),
  };
  const project = test.project ? `|${plainLine(test.project)}| ` : "";
  const path = [test.file, ...test.titles.slice(0, -1)].map(plainLine).join(" > ");
  const title = plainLine(test.titles.at(-1) ?? "");
  const timed = test.outcome !== "skipped" && test.durationMs !== undefined;
  const time = timed ? colors.dim(` ${Math.round(test.durationMs ?? 0)}ms`) : "";
  const note = test.note ? colors.dim(` [${plainLine(test.note)}]`) : "";
  return ` ${marks[test.outcome]} ${colors.dim(`${project}${path} >`)} ${title}${time}${note}`;
}

export function scorePaint({ colors }: Page, score: number): Paint {
  return score >= 0.8 ? colors.green : score >= 0.5 ? colors.yellow : colors.red;
}

/** What goes under a case's line: its scores, tools, tokens and replay counts. */
export function caseDetails(page: Page, evalCase: EvalCase): string[] {
  const { colors } = page;
  const width = page.width - DETAIL_INDENT;
  const separator = colors.dim(SEPARATOR);
  const lastTrial = evalCase.runs.at(-1)?.trial;
  const runs = evalCase.runs.filter(({ superseded, trial }) => !superseded && trial === lastTrial);
  const tools = toolSequence(runs.flatMap((run) => toolCalls(run).map(({ name }) => name)));
  const activity = [
    ...(tools ? [tools] : []),
    ...usageItems(spendOf([evalCase]), replayCounts([evalCase])),
  ];
  const lines = [
    ...flow(
      [...stateItems(page, evalCase), ...scoreItems(page, evalCase, width)],
      width,
      separator,
    ),
    ...flow(
      activity.map((item) => colors.dim(clip(item, width))),
      width,
      separator,
    ),
  ];
  // A case that did not pass gets its transcript among the failures.
  if (evalCase.outcome === "passed" && page.level === "info") {
    lines.push(...runsLines(page, runs, width));
  } else if (evalCase.outcome === "passed") {
    const errors = evalCase.runs.flatMap((run) => (run.superseded ? [] : run.errors));
    lines.push(
      ...errors.map((error) => colors.yellow(`! ${clip(describeRunError(error), width - 2)}`)),
    );
  }
  return indent(lines, DETAIL_INDENT);
}

function stateItems({ colors }: Page, evalCase: EvalCase): string[] {
  const { outcome, expectedToFail, trials } = evalCase;
  const retries = trials.reduce((sum, trial) => sum + trial.retries, 0);
  const marks = {
    passed: colors.green("✓"),
    failed: colors.red("×"),
    errored: colors.red("!"),
    skipped: colors.dim("↓"),
  };
  const count = trialCount(evalCase);
  const row = trials.length <= 20 ? `${trials.map((trial) => marks[trial.outcome]).join("")} ` : "";
  return [
    trials.length > 1 ? `${row}${count.passes} of ${count.trials} trials` : "",
    isFlaky(evalCase) ? colors.yellow("flaky") : "",
    outcome === "errored" ? colors.red("errored") : "",
    outcome === "passed" && expectedToFail ? colors.yellow("failed as expected") : "",
    retries > 0 ? colors.yellow(`retried ${countOf(retries, "time")}`) : "",
  ].filter(Boolean);
}

function scoreItems(page: Page, evalCase: EvalCase, width: number): string[] {
  const { dim } = page.colors;
  const counted = [...judgeMeans(evalCase)].map(([name, score]) => {
    const value = score === null ? dim("abstained") : scorePaint(page, score)(formatScore(score));
    return `${clip(name, width - 10)} ${value}`;
  });
  const negated = evalCase.scores.filter((score) => score.negated && score.score !== null);
  return [
    ...counted,
    ...negated.map(
      ({ name, score }) => `not ${clip(name, width - 10)} ${dim(formatScore(score ?? 0))}`,
    ),
  ];
}

/** Tool names in order, with repeats counted: `search ×3 → answer`. */
function toolSequence(names: readonly string[]): string {
  const steps: { name: string; count: number }[] = [];
  for (const name of names) {
    const last = steps.at(-1);
    if (last?.name === name) last.count++;
    else steps.push({ name, count: 1 });
  }
  return steps.map(({ name, count }) => (count > 1 ? `${name} ×${count}` : name)).join(" → ");
}
