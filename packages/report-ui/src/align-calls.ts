// Shared by the page and by the terminal and the comment, so that all name the same difference.
import type { Json } from "./model.ts";

export interface Call {
  name: string;
  arguments?: Json | undefined;
}

/** A call of either run, or of both, by its index in each. */
export interface CallPair {
  change: "same" | "added" | "dropped" | "moved" | "changed";
  before?: number;
  after?: number;
}

/** Alignment takes time in proportion to the product of the lengths, so it looks this far ahead. */
const WINDOW = 500;

const isObject = (value: Json | undefined): value is { [key: string]: Json } =>
  typeof value === "object" && value !== null;

/** JSON in which the order of keys makes no difference. */
function textOf(value: Json | undefined): string {
  return JSON.stringify(value ?? null, (_, each) =>
    isObject(each) && !Array.isArray(each)
      ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
      : each,
  );
}

/** Pairs calls in order: as many equal ones as can be, then calls of one tool. */
export function alignCalls(before: readonly Call[], after: readonly Call[]): CallPair[] {
  const keysOf = (calls: readonly Call[]): string[] =>
    calls.map((call) => call.name + textOf(call.arguments));
  const [old, now] = [keysOf(before), keysOf(after)];
  const [inOld, inNow] = [new Set(old), new Set(now)];
  const worth = (i: number, j: number): number => {
    if (old[i] === now[j]) return 3;
    // A call that the other run makes elsewhere has moved, and not changed.
    const isKept = inNow.has(old[i] as string) && inOld.has(now[j] as string);
    return before[i]?.name === after[j]?.name && !isKept ? 1 : Number.NEGATIVE_INFINITY;
  };
  const pairs: CallPair[] = [];
  for (let from = 0; from < Math.max(old.length, now.length); from += WINDOW) {
    const end = (keys: string[]): number => Math.max(from, Math.min(keys.length, from + WINDOW));
    pairs.push(...bestPairs(from, end(old), end(now), worth));
  }
  const dropped = pairs.filter(({ change }) => change === "dropped");
  for (const pair of pairs.filter(({ change }) => change === "added")) {
    const twin = dropped.find(
      (each) => each.change === "dropped" && old[each.before ?? -1] === now[pair.after ?? -1],
    );
    if (twin) twin.change = pair.change = "moved";
  }
  return pairs;
}

/** The weighted longest common subsequence (Needleman and Wunsch 1970). */
function bestPairs(
  from: number,
  rows: number,
  columns: number,
  worth: (i: number, j: number) => number,
): CallPair[] {
  const table = new Int32Array((rows - from + 1) * (columns - from + 1));
  const at = (i: number, j: number): number => (i - from) * (columns - from + 1) + j - from;
  const best = (i: number, j: number): number => table[at(i, j)] ?? 0;
  for (let i = rows - 1; i >= from; i--)
    for (let j = columns - 1; j >= from; j--)
      table[at(i, j)] = Math.max(best(i + 1, j), best(i, j + 1), worth(i, j) + best(i + 1, j + 1));
  const pairs: CallPair[] = [];
  for (let [i, j] = [from, from]; i < rows || j < columns; ) {
    if (i < rows && j < columns && best(i, j) === worth(i, j) + best(i + 1, j + 1))
      pairs.push({ change: worth(i, j) > 1 ? "same" : "changed", before: i++, after: j++ });
    else if (i < rows && best(i, j) === best(i + 1, j))
      pairs.push({ change: "dropped", before: i++ });
    else pairs.push({ change: "added", after: j++ });
  }
  return pairs;
}

/** The pairs that differ. Calls that only moved count when nothing else does. */
export function differingCalls(pairs: readonly CallPair[]): CallPair[] {
  const differing = pairs.filter(({ change }) => change !== "same" && change !== "moved");
  return differing.length > 0
    ? differing
    : pairs.filter(({ change, after }) => change === "moved" && after !== undefined);
}

function brief(value: Json | undefined, length: number): string {
  const characters = [...(JSON.stringify(value) ?? "none").slice(0, length * 2 + 2)];
  return characters.slice(0, length).join("") + (characters.length > length ? "…" : "");
}

/** Two texts without the words that they start with alike, if those would fill the line. */
function fromParting(before: Json | undefined, after: Json | undefined): (Json | undefined)[] {
  if (typeof before !== "string" || typeof after !== "string") return [before, after];
  let at = 0;
  while (at < before.length && before[at] === after[at]) at++;
  const from = Math.max(before.lastIndexOf(" ", at - 1) + 1, at - 15);
  return at < 25 ? [before, after] : [before, after].map((text) => `…${text.slice(from)}`);
}

function changesIn(before: Json | undefined, after: Json | undefined, path: string): string[] {
  if (textOf(before) === textOf(after)) return [];
  if (!isObject(before) || !isObject(after)) {
    const [old, now] = fromParting(before, after);
    return [`${path} ${brief(old, 40)} → ${brief(now, 40)}`.trim()];
  }
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) =>
    changesIn(
      before[key],
      after[key],
      Array.isArray(after) ? `${path}[${key}]` : path ? `${path}.${key}` : key,
    ),
  );
}

/** The tool of a pair, and its arguments or what changed in them. */
export function describePair(
  pair: CallPair,
  before: readonly Call[],
  after: readonly Call[],
): { name: string; detail: string } {
  const [old, now] = [before[pair.before ?? -1], after[pair.after ?? -1]];
  const { name, arguments: given = {} } = (now ?? old) as Call;
  if (pair.change !== "changed") return { name, detail: brief(given, 80) };
  const changes = changesIn(old?.arguments, now?.arguments, "");
  return { name, detail: changes.slice(0, 2).join(", ") + (changes.length > 2 ? ", …" : "") };
}
