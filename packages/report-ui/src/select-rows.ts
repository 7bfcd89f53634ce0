import { useMemo } from "preact/hooks";
import { everyCase, overview, rows, suiteName } from "./data.ts";
import { useLoaded } from "./hooks.ts";
import type { Figure, Row } from "./model.ts";
import type { Params } from "./route.ts";

const RANK = { errored: 0, failed: 1, passed: 3, skipped: 4 };

/** The parameters that choose and order cases. A case keeps them, to find its neighbours. */
export function filtersOf({ q, deep, outcome, suite, judge, change, sort }: Params): Params {
  return { q, deep, outcome, suite, judge, change, sort };
}

/** A row's mean score, or that of the chosen judge. */
export function scoreOf(row: Row, judge: string | undefined): Figure | undefined {
  return judge
    ? (row.judges?.[overview.judges.findIndex(({ name }) => name === judge)] ?? undefined)
    : row.score;
}

function wordsOf(query = ""): string[] {
  return query.toLowerCase().split(/\s+/).filter(Boolean);
}

function textIn(value: unknown): string {
  return typeof value === "object" && value
    ? Object.values(value).map(textIn).join("\n")
    : String(value);
}

let haystacks: string[] | undefined;

function haystack(index: number): string {
  haystacks ??= rows.map(({ title, suite, note = "" }) =>
    `${title}\n${suiteName(suite)}\n${overview.suites[suite]?.file}\n${note}`.toLowerCase(),
  );
  return haystacks[index] as string;
}

async function searchTranscripts(
  query: string,
  signal: AbortSignal,
): Promise<Set<number> | undefined> {
  const words = wordsOf(query);
  if (words.length === 0) return undefined;
  const found = new Set<number>();
  for await (const [index, { trials }] of everyCase(signal)) {
    const text = haystack(index) + textIn(trials).toLowerCase();
    if (words.every((word) => text.includes(word))) found.add(index);
  }
  return found;
}

function sorted(indexes: number[], { sort = "outcome", judge }: Params): number[] {
  const [sign, column] = sort.startsWith("-") ? [-1, sort.slice(1)] : [1, sort];
  if (column === "title") {
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    return indexes.sort((a, b) => sign * compare(rows[a]?.title ?? "", rows[b]?.title ?? ""));
  }
  const keys = rows.map((row) => {
    if (column === "score") return scoreOf(row, judge)?.[0];
    if (column === "tokens" || column === "time") return row[column]?.[0];
    return row.flaky && row.outcome === "passed" ? 2 : RANK[row.outcome];
  });
  // What has no figure comes last in both directions.
  const key = (index: number): number => sign * (keys[index] ?? sign * Number.MAX_VALUE);
  return indexes.sort((a, b) => key(a) - key(b));
}

function select(params: Params, found: Set<number> | undefined): number[] {
  const { outcome, suite, judge, change } = params;
  const words = wordsOf(params.q);
  const isWanted = (row: Row, index: number): boolean =>
    (!outcome || row.outcome === outcome || (outcome === "flaky" && !!row.flaky)) &&
    (!suite || suiteName(row.suite) === suite) &&
    (!judge || !!scoreOf(row, judge)) &&
    (!change || (change === "any" ? !!row.change : row.change === change)) &&
    (found?.has(index) ?? words.every((word) => haystack(index).includes(word)));
  return sorted(
    [...rows.keys()].filter((index) => isWanted(rows[index] as Row, index)),
    params,
  );
}

/** The indexes of the rows that the filters let through, in order. */
export function useSelection(params: Params): {
  indexes: number[];
  isSearching: boolean;
  error?: string;
} {
  const query = (params.deep && params.q?.trim()) || "";
  const { value, error } = useLoaded(query, (signal) => searchTranscripts(query, signal));
  const indexes = useMemo(() => select(params, value), [JSON.stringify(filtersOf(params)), value]);
  return { indexes, isSearching: !!query && !value && !error, error };
}
