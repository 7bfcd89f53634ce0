import { createRequire } from "node:module";

// Both libraries build Unicode tables as they load, which takes longer than a small suite does.
const load = createRequire(import.meta.url);
let measure: typeof import("string-width").default | undefined;

/** ASCII, and the marks of one column that the reporter itself prints. */
const NARROW = /^[ -~·×✓↓→–−…≥±•─]*$/;

/** Kana, ideographs, Hangul and their punctuation: two columns each, and none combines. */
const WIDE = /[\u3001-\u3011\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff5e]/g;

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with one
const COLOUR = /\x1b\[\d+m/g;

/** The libraries take a microsecond or more for each letter, and most text does not need them. */
function simpleWidth(text: string): number | undefined {
  const narrow = text.replace(WIDE, "");
  return NARROW.test(narrow) ? 2 * text.length - narrow.length : undefined;
}

/** How many columns a text takes. Colour codes take none. */
export function stringWidth(text: string): number {
  if (NARROW.test(text)) return text.length;
  const simple = simpleWidth(text.replace(COLOUR, ""));
  if (simple !== undefined) return simple;
  measure ??= (load("string-width") as typeof import("string-width")).default;
  return measure(text);
}

/** A line broken into parts of at most `width` columns. */
export function breakLine(line: string, width: number): string[] {
  if (!NARROW.test(line) && simpleWidth(line) !== undefined) return breakSimple(line, width);
  const wrapAnsi = (load("wrap-ansi") as typeof import("wrap-ansi")).default;
  return wrapAnsi(line, width, { hard: true }).split("\n");
}

/** Breaks at the last space that fits, or else anywhere. */
function breakSimple(line: string, width: number): string[] {
  const parts: string[] = [];
  for (let start = 0; start < line.length; ) {
    let end = start;
    for (let used = 0; end < line.length; end++) {
      used += line.charCodeAt(end) > 0x3000 ? 2 : 1;
      if (used > width && end > start) break;
    }
    const space = end < line.length ? line.slice(start, end + 1).lastIndexOf(" ") : -1;
    if (space > 0) end = start + space;
    parts.push(line.slice(start, end).trim());
    start = end;
    while (line[start] === " ") start++;
  }
  return parts;
}
