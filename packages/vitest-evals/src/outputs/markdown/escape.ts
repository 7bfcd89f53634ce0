import { plainLine, plainText } from "../../base/text/plain-text.ts";
import { shorten, sliceText } from "../../base/text/preview.ts";

/** Invisible, and enough to stop GitHub from seeing a mention, a reference, an emoji or a link. */
const BREAK = "\u200b";

/** Untrusted text on one line. Entities keep it text both in Markdown and inside an HTML tag. */
export function inline(text: string, length = 200): string {
  return shorten(plainLine(sliceText(text, length * 2)), length)
    .replace(/@|#(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)|\bGH(?=-\d)/gi, `$&${BREAK}`)
    .replace(
      /[&@<>|\\`*~[\]$"]|(?<![a-z\d])_|_(?![a-z\d])/gi,
      (mark) => `&#${mark.charCodeAt(0)};`,
    );
}

/** Untrusted text in a code block whose fence is longer than any run of backticks inside. */
export function block(text: string, length: number, language = "text"): string {
  const body = plainText(shorten(text, length)).trimEnd();
  const longest = (body.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${body}\n${fence}`;
}

/** A table from cells that are already safe. A column that is empty throughout is left out. */
export function table(
  head: readonly string[],
  rows: readonly (readonly string[])[],
  rightFrom = 1,
): string {
  const columns = [...head.keys()].filter((index) => rows.some((row) => row[index]));
  const line = (cells: readonly string[]): string =>
    `| ${columns.map((index) => cells[index] ?? "").join(" | ")} |`;
  return [head, head.map((_, index) => (index < rightFrom ? ":--" : "--:")), ...rows]
    .map(line)
    .join("\n");
}
