import type { Failure, OutsideFailure } from "../results/format.ts";
import type { EvalCase } from "../results/types.ts";
import { countOf } from "../stats/format.ts";
import { DETAIL_INDENT } from "./case-lines.ts";
import { clip, heading, indent, labelled, type Page, wrap } from "./page.ts";
import { runsLines } from "./transcript-lines.ts";

const OUTSIDE_TITLES: Record<OutsideFailure["kind"], string> = {
  file: "the file did not load",
  hook: "a hook failed",
  test: "a test failed",
  unhandled: "unhandled error",
  run: "the run did not finish",
};

/** Each case that failed or errored: why, and what the app did. */
export function caseFailureLines(page: Page, cases: readonly EvalCase[]): string[] {
  const red = cases.filter(({ outcome }) => outcome === "failed" || outcome === "errored");
  if (red.length === 0) return [];
  const width = page.width - DETAIL_INDENT;
  return [
    ...heading(page, `${countOf(red.length, "case")} did not pass`, page.colors.red),
    ...red.flatMap((evalCase) => {
      const failures = evalCase.trials.flatMap((trial) => trial.failures);
      const line = failures.find((failure) => failure.line)?.line ?? evalCase.line;
      const told = failures.map(({ message }) => message);
      const transcript = runsLines(page, evalCase.runs, width, told);
      const body = [
        ...failures.flatMap((failure) => ["", ...errorLines(page, failure, width)]),
        ...(transcript.length > 0 ? ["", ...transcript] : []),
      ];
      const badge = evalCase.outcome === "failed" ? "FAIL" : "ERROR";
      return entry(page, badge, evalCase.titles.join(" > "), { ...evalCase, line }, body);
    }),
  ];
}

/** What went wrong around the evals. */
export function outsideFailureLines(page: Page, failures: readonly OutsideFailure[]): string[] {
  if (failures.length === 0) return [];
  return [
    ...heading(page, `${countOf(failures.length, "failure")} outside evals`, page.colors.red),
    ...failures.flatMap((failure) => {
      const title = [OUTSIDE_TITLES[failure.kind], failure.titles?.join(" > ")]
        .filter(Boolean)
        .join(": ");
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
  const name = error.name && error.name !== "Error" ? `${error.name}: ` : "";
  const [first = "", ...rest] = error.message.split("\n");
  const headline = `${error.kind === "harness" ? "The harness threw: " : ""}${name}${first}`;
  const paintDiff = (line: string): string =>
    line.startsWith("-") ? colors.green(line) : line.startsWith("+") ? colors.red(line) : line;
  return [
    ...wrap(headline, width, maxLines).map((line) => colors.red(line)),
    ...(rest.length > 0 ? wrap(rest.join("\n"), width, maxLines) : []),
    ...(error.frames ?? []).map((frame) => colors.dim(clip(`  at ${frame}`, width))),
    ...(error.diff ? ["", ...wrap(error.diff, width, maxLines).map(paintDiff)] : []),
  ];
}
