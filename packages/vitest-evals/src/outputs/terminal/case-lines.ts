import { describeRunError } from "../../base/json/show.ts";
import { countOf, formatScore } from "../../base/text/format-numbers.ts";
import { plainLine } from "../../base/text/plain-text.ts";
import { isFlaky, judgeMeans, replayCounts, trialCount } from "../../results/case-numbers.ts";
import type { Outcome } from "../../results/format.ts";
import { spendOf } from "../../results/summary/spend.ts";
import type { CaseRun, EvalCase } from "../../results/types.ts";
import { toolCalls } from "../../session/messages.ts";
import { usageItems } from "../wording.ts";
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
  const project = test.project ? `|${plainLine(test.project)}| ` : "";
  const titles = test.titles.map(plainLine);
  const title = titles.pop() ?? "";
  const path = titles.reduce((above, each) => `${above} > ${each}`, plainLine(test.file));
  const timed = test.outcome !== "skipped" && test.durationMs !== undefined;
  const time = timed ? colors.dim(` ${Math.round(test.durationMs ?? 0)}ms`) : "";
  const note = test.note ? colors.dim(` [${plainLine(test.note)}]`) : "";
  return ` ${mark(colors, test.outcome, "×")} ${colors.dim(`${project}${path} >`)} ${title}${time}${note}`;
}

function mark(colors: Page["colors"], outcome: Outcome, ofError: string): string {
  if (outcome === "passed") return colors.green("✓");
  if (outcome === "skipped") return colors.dim("↓");
  return colors.red(outcome === "failed" ? "×" : ofError);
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
  const tools = toolSequence(runs);
  const activity = usageItems(spendOf([evalCase]), replayCounts([evalCase]));
  if (tools) activity.unshift(tools);
  const verdicts = [...stateItems(page, evalCase), ...scoreItems(page, evalCase, width)];
  const dimmed = activity.map((item) => colors.dim(clip(item, width)));
  const lines = [...flow(verdicts, width, separator), ...flow(dimmed, width, separator)];
  // A case that did not pass gets its transcript among the failures.
  if (evalCase.outcome === "passed" && page.level === "info") {
    lines.push(...runsLines(page, runs, width));
  } else if (evalCase.outcome === "passed") {
    for (const { errors, superseded } of evalCase.runs) {
      for (const error of superseded ? [] : errors)
        lines.push(colors.yellow(`! ${clip(describeRunError(error), width - 2)}`));
    }
  }
  return indent(lines, DETAIL_INDENT);
}

function stateItems({ colors }: Page, evalCase: EvalCase): string[] {
  const { outcome, expectedToFail, trials } = evalCase;
  const retries = trials.reduce((sum, trial) => sum + trial.retries, 0);
  const items: string[] = [];
  if (trials.length > 1) {
    const count = trialCount(evalCase);
    const marks = trials.map((trial) => mark(colors, trial.outcome, "!")).join("");
    items.push(
      `${trials.length <= 20 ? `${marks} ` : ""}${count.passes} of ${count.trials} trials`,
    );
  }
  if (evalCase.rechecks)
    items.push(
      `rechecks ${evalCase.rechecks.map((each) => mark(colors, each.outcome, "!")).join("")}`,
    );
  if (isFlaky(evalCase)) items.push(colors.yellow("flaky"));
  if (outcome === "errored") items.push(colors.red("errored"));
  if (outcome === "passed" && expectedToFail) items.push(colors.yellow("failed as expected"));
  if (retries > 0) items.push(colors.yellow(`retried ${countOf(retries, "time")}`));
  return items;
}

function scoreItems(page: Page, evalCase: EvalCase, width: number): string[] {
  const { dim } = page.colors;
  const items = judgeMeans(evalCase).map(({ name, score }) => {
    const value = score === null ? dim("abstained") : scorePaint(page, score)(formatScore(score));
    return `${clip(name, width - 10)} ${value}`;
  });
  for (const { name, score, negated } of evalCase.scores) {
    if (negated && score !== null)
      items.push(`not ${clip(name, width - 10)} ${dim(formatScore(score))}`);
  }
  return items;
}

/** Tool names in order, with repeats counted: `search ×3 → answer`. */
function toolSequence(runs: readonly CaseRun[]): string {
  const steps: { name: string; count: number }[] = [];
  for (const run of runs) {
    for (const { name } of toolCalls(run)) {
      const last = steps.at(-1);
      if (last?.name === name) last.count++;
      else steps.push({ name, count: 1 });
    }
  }
  return steps.map(({ name, count }) => (count > 1 ? `${name} ×${count}` : name)).join(" → ");
}
