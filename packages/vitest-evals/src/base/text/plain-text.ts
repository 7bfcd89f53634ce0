import { stripVTControlCharacters } from "node:util";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what is removed
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Nearly every line that a run prints is plain already. */
const MAY_CHANGE = /[^ -~]|::|##/;

/**
 * Text from a model or a user, made safe to print: no control codes, no marks that reorder the
 * line, and nothing that a CI runner would take for a command.
 */
export function plainText(text: string): string {
  if (!MAY_CHANGE.test(text)) return text;
  return stripVTControlCharacters(text)
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replace(/\t/g, "  ")
    .replace(CONTROL, "")
    .replace(/(?<![\w>)\]])::(?=\s*[a-z])/gi, "∷")
    .replace(/##(vso)?\[/g, "## $1[");
}

/** `plainText` on one line. */
export function plainLine(text: string): string {
  return plainText(text).replace(/\s+/g, (space) => (space.includes("\n") ? " " : space));
}
