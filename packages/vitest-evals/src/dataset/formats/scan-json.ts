import { datasetError, positionAt, tooDeep } from "../dataset-error.ts";
import { MAX_DEPTH } from "../limits.ts";
import type { Path } from "../types.ts";

const SPACE = /[ \t\r\n]*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them inside strings.
const STRING_PART = /[^"\\\x00-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;
/** Python's `json` writes these. To pandas, `NaN` is a missing value. */
const NOT_FINITE = /NaN|-?Infinity/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/**
 * Reads the JSON value between two offsets, and tells `visit` where each value in it starts.
 * `JSON.parse` alone often gives no position, and silently drops repeated keys and digits. Those
 * are refused under a name that is asked for.
 */
export function parseJson(
  file: string,
  text: string,
  [from, to]: readonly [number, number],
  isAsked: (name: PropertyKey | undefined) => boolean = () => true,
  visit?: (path: Path, offset: number) => void,
): unknown {
  const json = text.slice(from, to);
  const path: PropertyKey[] = [];
  let at = 0;
  let [mended, mendedTo] = ["", 0];
  const mend = (start: number, value: string): void => {
    mended += json.slice(mendedTo, start) + value;
    mendedTo = at;
  };
  const fail = (problem: string, fix: string, offset = at): never => {
    throw datasetError(file, positionAt(text, from + offset), problem, fix);
  };
  const expected = (what: string): never =>
    fail(
      `expected ${what}, but found ${at < json.length ? JSON.stringify(json[at]) : "the end"}`,
      "write strict JSON, without comments or trailing commas; in .jsonl, one row on each line",
    );
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(json)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const take = (mark: string): boolean => {
    skip(SPACE);
    if (json[at] !== mark) return false;
    at++;
    return true;
  };
  const restOfString = (): void => {
    while (skip(STRING_PART));
    if (json[at] !== '"') expected("a closing quote or a valid escape");
    at++;
  };
  const key = (seen: Set<string>): string => {
    if (!take('"')) expected("a key in double quotes");
    const start = at - 1;
    restOfString();
    const name: string = JSON.parse(json.slice(start, at));
    if (seen.has(name) && [...path, name].some(isAsked))
      fail(`the key "${name}" is repeated`, "remove one of them", start);
    seen.add(name);
    if (!take(":")) expected('":"');
    return name;
  };
  const members = (close: string, seen?: Set<string>): void => {
    if (path.length >= MAX_DEPTH) throw tooDeep(file, positionAt(text, from + at - 1));
    if (take(close)) return;
    let index = 0;
    do {
      path.push(seen ? key(seen) : index++);
      value();
      path.pop();
    } while (take(","));
    if (!take(close)) expected(`"," or "${close}"`);
  };
  const value = (): void => {
    skip(SPACE);
    const start = at;
    visit?.(path, from + at);
    if (take('"')) restOfString();
    else if (take("[")) members("]");
    else if (take("{")) members("}", new Set());
    else if (skip(NOT_FINITE))
      mend(start, json.slice(start, at).replace("NaN", "null").replace("Infinity", "1e999"));
    else if (!skip(LITERAL)) expected("a value");
    else if (at - start > 15 && losesDigits(json.slice(start, at))) {
      if (path.some(isAsked))
        fail("the number has more digits than JavaScript keeps", "put it in quotes", start);
      mend(start, `"${json.slice(start, at)}"`);
    }
  };
  value();
  skip(SPACE);
  if (at < json.length) expected("nothing more");
  return JSON.parse(mended + json.slice(mendedTo));
}

export function losesDigits(number: string): boolean {
  return /^[+-]?\d+$/.test(number) && !Number.isSafeInteger(Number(number));
}
