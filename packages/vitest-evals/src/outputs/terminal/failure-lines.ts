import { countOf } from "../../base/text/format-numbers.ts";
import { caseName, firstRedTrial } from "../../results/case-numbers.ts";
import type { Failure, OutsideFailure } from "../../results/format.ts";
import type { EvalCase } from "../../results/types.ts";
import { failureText, outsideTitle } from "../wording.ts";
import { DETAIL_INDENT } from "./case-lines.ts";
import { clip, heading, indent, labelled, type Page, wrap } from "./page.ts";
import { runsLines } from "./transcript-lines.ts";

/** Each case that failed or errored: why, and what the app did. */
export function caseFailureLines(
  page: Page,
  cases: readonly EvalCase[],
  most: number = cases.length,
): string[] {
  const red = cases.filter(({ outcome }) => outcome === "failed" || outcome === "errored");
  if (red.length === 0) return [];
  const more =
    red.length > most
      ? ["", page.colors.dim(` … and ${countOf(red.length - most, "more case")}`)]
      : [];
  return [
    ...heading(page, `${countOf(red.length, "case")} did not pass`, page.colors.red),
    ...red.slice(0, most).flatMap((evalCase) => {
      const line =
        evalCase.trials.flatMap((trial) => trial.failures).find((failure) => failure.line)?.line ??
        evalCase.line;
      const badge = evalCase.outcome === "failed" ? "FAIL" : "ERROR";
      return entry(
        page,
        badge,
        caseName(evalCase),
        { ...evalCase, line },
        trialLines(page, evalCase),
      );
    }),
    ...more,
  ];
}

/** The trial that explains a case in full, and a line for each other one that did not pass. */
function trialLines(page: Page, evalCase: EvalCase): string[] {
  const width = page.width - DETAIL_INDENT;
  const { trials } = evalCase;
  const shown = firstRedTrial(evalCase);
  const failures = trials[shown]?.failures ?? [];
  const runs = evalCase.runs.filter(({ trial }) => trial === shown);
  const transcript = runsLines(
    page,
    runs,
    width,
    failures.map(({ message }) => message),
  );
  const others = trials.flatMap(({ failures: [first] }, index) =>
    first && index !== shown
      ? page.colors.dim(clip(`trial ${index + 1}: ${failureText(first).split("\n", 1)[0]}`, width))
      : [],
  );
  return [
    ...(trials.length > 1 ? [page.colors.dim(`trial ${shown + 1} of ${trials.length}`)] : []),
    ...failures.flatMap((failure) => ["", ...errorLines(page, failure, width)]),
    ...[transcript, others].flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])),
  ];
}

/** What went wrong around the evals. */
export function outsideFailureLines(page: Page, failures: readonly OutsideFailure[]): string[] {
  if (failures.length === 0) return [];
  return [
    ...heading(page, `${countOf(failures.length, "failure")} outside evals`, page.colors.red),
    ...failures.flatMap((failure) => {
      const title = outsideTitle(failure);
      return entry(page, "FAIL", title, failure, [
        "",
        ...errorLines(page, failure, page.width - DETAIL_INDENT),
      ]);
    }),
  ];
}

function entry(
  { colors, width }: Page,
  badge: string,
  title: string,
  { project, file, line }: { project?: string; file?: string; line?: number },
  body: string[],
): string[] {
  const badgeWidth = badge.length + 3;
  const titleLines = wrap(title, width - badgeWidth).map((text) => colors.bold(text));
  const place = file ? `${project ? `|${project}| ` : ""}${file}${line ? `:${line}` : ""}` : "";
  const placeLines = place
    ? wrap(place, width - DETAIL_INDENT).map((text) => colors.cyan(text))
    : [];
  return [
    "",
    ...labelled(colors.bgRed(colors.bold(` ${badge} `)), badgeWidth, titleLines),
    ...indent([...placeLines, ...body], DETAIL_INDENT),
  ];
}

function errorLines(
  { colors, level }: Page,
  error: Failure | OutsideFailure,
  width: number,
): string[] {
  const maxLines = level === "info" ? 400 : 40;
  const [headline = "", ...rest] = failureText(error).split("\n");
  const paintDiff = (line: string): string =>
    line.startsWith("-") ? colors.green(line) : line.startsWith("+") ? colors.red(line) : line;
  return [
    ...wrap(headline, width, maxLines).map((line) => colors.red(line)),
    ...(rest.length > 0 ? wrap(rest.join("\n"), width, maxLines) : []),
    ...(error.frames ?? []).map((frame) => colors.dim(clip(`  at ${frame}`, width))),
    ...(error.diff ? ["", ...wrap(error.diff, width, maxLines).map(paintDiff)] : []),
  ];
}
