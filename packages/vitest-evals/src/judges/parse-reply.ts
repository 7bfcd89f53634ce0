import { canonicalJson } from "../base/json/canonical-json.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";
import { answerText, unfenced } from "./answer-text.ts";
import { parseJsonText } from "./parse-json-text.ts";

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** An escape of JSON. `\b` and `\f` before a letter are LaTeX: `\boxed`, `\frac`. */
const ESCAPE = /^(?:["\\/nrt]|[bf](?![a-z])|u[\da-fA-F]{4})/;

/** The value that opens at `start`, with raw line breaks, stray backslashes and trailing commas put right. */
function objectAt(
  text: string,
  start: number,
): { json: string; end: number; fields: number } | undefined {
  let fields = 0;
  const parts: string[] = [];
  let [depth, inString, comma] = [0, false, -1];
  for (let at = start; at < text.length; at++) {
    let char = text[at] as string;
    if (inString) {
      if (char === '"') inString = false;
      if (char !== "\\") char = ESCAPES[char] ?? char;
      else char += ESCAPE.test(text.slice(at + 1, at + 6)) ? text[++at] : "\\";
    } else if (char.trim()) {
      inString = char === '"';
      if (char === ":") fields++;
      if ("{[".includes(char)) depth++;
      if ("}]".includes(char)) {
        depth--;
        if (comma >= 0) parts[comma] = "";
      }
      comma = char === "," ? parts.length : -1;
    }
    parts.push(char);
    if (depth === 0) return { json: parts.join(""), end: at + 1, fields };
  }
  return undefined;
}

function objectsIn(text: string): { raw: string; value: JsonObject | undefined }[] {
  const opening = /\{\s*"/g;
  const objects = [];
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const found = objectAt(text, match.index);
    if (!found) throw new Error("its JSON is cut short");
    const value = parseJsonText(found.json) as JsonObject | undefined;
    // Parsing keeps only the last of a repeated key.
    if (value && objectAt(JSON.stringify(value), 0)?.fields !== found.fields)
      throw new Error("it has more than one answer");
    objects.push({ raw: text.slice(match.index, found.end), value });
    opening.lastIndex = found.end;
  }
  return objects;
}

/**
 * The JSON in a judge's reply: bare, in a code fence or amid prose. What the judge only quotes
 * from its prompt is not its verdict, and of two verdicts that differ neither can be trusted.
 */
export function parseReply(reply: string, prompt = ""): JsonValue {
  const text = answerText(reply);
  if (text !== reply && !text.trim()) throw new Error("it is cut short");
  const bare = unfenced(text);
  const opening = bare.startsWith("[") ? objectAt(bare, 0) : undefined;
  const list = opening?.end === bare.length ? parseJsonText(opening.json) : undefined;
  if (list !== undefined) return list as JsonValue;

  const objects = objectsIn(text).filter(({ raw }) => raw === bare || !prompt.includes(raw));
  const last =
    objects.length > 0
      ? objects.at(-1)?.value
      : bare.includes("{")
        ? undefined
        : parseJsonText(bare);
  if (last === undefined)
    throw new Error(objects.length > 0 ? "its JSON is malformed" : "it has no JSON of its own");
  const rivals = objects.filter(({ value = {} }) =>
    Object.keys(value).some((key) => key in (last as object)),
  );
  if (new Set(rivals.map(({ value }) => canonicalJson(value))).size > 1)
    throw new Error("it has more than one answer");
  return last as JsonValue;
}
