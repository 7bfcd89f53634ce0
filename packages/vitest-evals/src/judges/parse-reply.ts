import type { JsonValue } from "../session/types.ts";
import { parseJsonText } from "./parse-json-text.ts";

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** The object that opens at `start`, with raw line breaks and trailing commas put right. */
function objectAt(text: string, start: number): { json: string; end: number } | undefined {
  const parts: string[] = [];
  let [depth, inString, comma] = [0, false, -1];
  for (let at = start; at < text.length; at++) {
    let char = text[at] as string;
    if (inString) {
      if (char === '"') inString = false;
      char = char === "\\" ? char + (text[++at] ?? "") : (ESCAPES[char] ?? char);
    } else if (char.trim()) {
      inString = char === '"';
      if ("{[".includes(char)) depth++;
      if ("}]".includes(char)) {
        depth--;
        if (comma >= 0) parts[comma] = "";
      }
      comma = char === "," ? parts.length : -1;
    }
    parts.push(char);
    if (depth === 0) return { json: parts.join(""), end: at + 1 };
  }
  return undefined;
}

/**
 * The JSON in a judge's reply: bare, in a code fence or amid prose. Of several objects the last
 * counts, because a judge may quote the text under review before it gives its own verdict.
 */
export function parseReply(text: string): JsonValue {
  const opening = /\{\s*"/g;
  const bare = text.replace(/^\s*```\w*/, "").trimStart();
  let last: string | undefined;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const found = objectAt(text, match.index);
    if (!found) throw new Error("its JSON is cut short");
    last = found.json;
    opening.lastIndex = found.end;
  }
  const value =
    (bare.startsWith("[") ? parseJsonText(text) : undefined) ?? parseJsonText(last ?? text);
  if (value === undefined) throw new Error(last ? "its JSON is malformed" : "it has no JSON");
  return value as JsonValue;
}
