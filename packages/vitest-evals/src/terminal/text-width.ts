import { createRequire } from "node:module";

// Both libraries build Unicode tables as they load, which takes longer than a small suite does.
const load = createRequire(import.meta.url);
let measure: typeof import("string-width").default | undefined;

/** ASCII, and the marks of one column that the reporter itself prints. */
const NARROW = /^[ -~·×✓↓→–−…≥±•─]*$/;

/** How many columns a text takes. Colour codes take none. */
export function stringWidth(text: string): number {
  if (NARROW.test(text)) return text.length;
  measure ??= (load("string-width") as typeof import("string-width")).default;
  return measure(text);
}

/** A line broken into parts of at most `width` columns. */
export function breakLine(line: string, width: number): string[] {
  const wrapAnsi = (load("wrap-ansi") as typeof import("wrap-ansi")).default;
  return wrapAnsi(line, width, { hard: true }).split("\n");
}
