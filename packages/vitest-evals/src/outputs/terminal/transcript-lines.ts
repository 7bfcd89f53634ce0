import { isRecord } from "../../base/json/records.ts";
import { describeRunError, show } from "../../base/json/show.ts";
import { countOf } from "../../base/text/format-numbers.ts";
import type { CaseRun } from "../../results/types.ts";
import { toolCalls } from "../../session/messages.ts";
import type { ToolCallRecord } from "../../session/types.ts";
import { clip, indent, labelled, type Page, wrap } from "./page.ts";

const LABEL_WIDTH = 8;

/** A run's input, tool calls, output and errors. `told` has messages already shown above it. */
export function runLines(
  page: Page,
  run: CaseRun,
  width: number,
  told: readonly string[] = [],
): string[] {
  const { colors, level } = page;
  const room = width - LABEL_WIDTH;
  const [maxLines, maxCalls] = level === "info" ? [40, 200] : [6, 12];
  const row = (label: string, lines: string[]): string[] =>
    labelled(colors.dim(label), LABEL_WIDTH, lines);
  const calls = toolCalls(run);
  const hidden = Math.max(0, calls.length - maxCalls);
  const errors = run.errors.filter(
    ({ message }) => !told.some((text) => text.includes(show(message ?? "\0"))),
  );
  return [
    ...row("input", run.input === undefined ? [] : wrap(show(run.input), room, maxLines)),
    ...row("tools", [
      ...(hidden > 0 ? [colors.dim(`… ${countOf(hidden, "earlier call")}`)] : []),
      ...calls.slice(hidden).flatMap((call) => callLines(page, call, room)),
    ]),
    ...row(
      "output",
      run.output === undefined ? [] : wrap(show(run.output) || '""', room, maxLines),
    ),
    ...row(
      "errors",
      errors.flatMap((error) =>
        wrap(describeRunError(error), room, 3).map((line) => colors.yellow(line)),
      ),
    ),
  ];
}

function callLines({ colors, level }: Page, call: ToolCallRecord, width: number): string[] {
  const fit = (text: string, room: number): string[] =>
    level === "info" ? wrap(text, room, 8) : [clip(text, room)];
  const replay = call.metadata?.replay;
  const status = isRecord(replay) ? ` (${clip(show(replay.status), 12)})` : "";
  const mark = call.error
    ? colors.red("×")
    : call.result === undefined
      ? colors.dim("•")
      : colors.green("✓");
  const head = fit(`${call.name} ${show(call.arguments)}`.trimEnd(), width - 2 - status.length);
  head.push(`${head.pop()}${colors.dim(status)}`);
  const outcome = call.error
    ? fit(describeRunError(call.error), width - 4).map((line) => colors.red(line))
    : fit(show(call.result) || '""', width - 4).map((line) => colors.dim(line));
  const hasOutcome = call.error || call.result !== undefined;
  return [
    ...labelled(mark, 2, head),
    ...(hasOutcome ? indent(labelled(colors.dim("→"), 2, outcome), 2) : []),
  ];
}

/** Every run that counts, numbered when there are several. */
export function runsLines(
  page: Page,
  runs: readonly CaseRun[],
  width: number,
  told?: readonly string[],
): string[] {
  const counted = runs.filter(({ superseded }) => !superseded);
  return counted.flatMap((run, index) => [
    ...(counted.length > 1 ? [page.colors.dim(`run ${index + 1} of ${counted.length}`)] : []),
    ...runLines(page, run, width, told),
  ]);
}
