import { type Colors, createColors, getDefaultColors, isSupported } from "tinyrainbow";
import { type Environment, readChoice } from "../../base/settings/environment.ts";
import { countOf } from "../../base/text/format-numbers.ts";
import { plainLine, plainText } from "../../base/text/plain-text.ts";
import { sliceText } from "../../base/text/preview.ts";
import { breakLine, stringWidth } from "./text-width.ts";

/** How much the reporter prints. */
export type ReportLevel = "quiet" | "normal" | "info";

export const LEVELS: readonly ReportLevel[] = ["quiet", "normal", "info"];

/** The terminal that is being written to. */
export interface Page {
  width: number;
  colors: Colors;
  level: ReportLevel;
}

export type Paint = (text: string) => string;

export const SEPARATOR = " · ";

const MIN_WIDTH = 40;

/** The page for an output stream. It has colours on a terminal and in CI, unless `NO_COLOR` is set. */
export function createPage(
  stream: { columns?: number; isTTY?: boolean },
  env: Environment,
  level: ReportLevel = "normal",
): Page {
  const { NO_COLOR, FORCE_COLOR, CI, COLUMNS } = process.env;
  const hasColors = !NO_COLOR && isSupported() && (stream.isTTY || FORCE_COLOR || CI);
  return {
    width: Math.max(MIN_WIDTH, stream.columns || Number(COLUMNS) || 80),
    colors: hasColors ? createColors() : getDefaultColors(),
    level: readChoice(env, "VITEST_EVALS_REPORT_LEVEL", LEVELS) ?? level,
  };
}

/** Untrusted text as lines of at most `width` columns. A wrapped line keeps its indentation. */
export function wrap(
  text: string,
  width: number,
  maxLines: number = Number.POSITIVE_INFINITY,
): string[] {
  const shown = sliceText(text, (maxLines + 1) * width * 2);
  const lines = plainText(shown)
    .trimEnd()
    .split("\n")
    .flatMap((line) => {
      const indent = /^ */.exec(line)?.[0].slice(0, width / 2) ?? "";
      if (stringWidth(line) <= width) return [line];
      const parts = breakLine(line.trim(), width - indent.length);
      return parts.map((part) => indent + part);
    })
    // A break can bring a "::" from the middle of a word to the start of a line.
    .map((line) => line.replace(/^(\s*)::/, "$1∷"));
  if (lines.length <= maxLines && shown.length === text.length) return lines;
  const kept = lines.slice(0, maxLines);
  return [
    ...kept,
    `… ${countOf(Math.max(1, text.length - kept.join("\n").length), "more character")}`,
  ];
}

/** Untrusted text on one line of at most `width` columns. */
export function clip(text: string, width: number): string {
  let line = plainLine(sliceText(text, Math.max(0, width) * 4));
  if (stringWidth(line) <= width && text.length <= width * 4) return line;
  while (line && stringWidth(line) > width - 1) {
    line = sliceText(line, line.length - Math.ceil((stringWidth(line) - width + 1) / 2));
  }
  return `${line}…`;
}

/** Fills lines with items, breaking only between them. Each must already be safe and fit. */
export function flow(items: readonly string[], width: number, separator: string): string[] {
  const lines: string[] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const item of items) {
    const needed = stringWidth(item);
    used += SEPARATOR.length + needed;
    if (used <= width) {
      lines.push(`${lines.pop()}${separator}${item}`);
    } else {
      lines.push(item);
      used = needed;
    }
  }
  return lines;
}

export function padEnd(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - stringWidth(text)));
}

export function indent(lines: readonly string[], columns: number): string[] {
  return lines.map((line) => (line ? " ".repeat(columns) + line : line));
}

/** Lines with a label in front of the first and as much space in front of the rest. */
export function labelled(label: string, width: number, lines: readonly string[]): string[] {
  return lines.map((line, index) => padEnd(index === 0 ? label : "", width) + line);
}

/** A rule across the page with a title in it. */
export function heading(
  { width, colors }: Page,
  title: string,
  paint: Paint = colors.bold,
): string[] {
  const rest = "─".repeat(Math.max(0, Math.min(width, 100) - title.length - 5));
  return ["", ` ${colors.dim("──")} ${paint(title)} ${colors.dim(rest)}`];
}
