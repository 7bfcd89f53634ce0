/** A score with two decimals. Rounding never makes it look perfect, or like nothing. */
export function formatScore(score: number): string {
  return withinEnds(score, 0.01).toFixed(2);
}

/** A rate as a whole percentage. Only all is "100%", and only none is "0%". */
export function formatPercent(rate: number): string {
  return `${Math.round(withinEnds(rate, 0.01) * 100)}%`;
}

function withinEnds(value: number, step: number): number {
  const NOISE = 1e-9;
  return value > NOISE && value < 1 - NOISE ? Math.min(Math.max(value, step), 1 - step) : value;
}

/** A count with thousands separators, the same in every locale. */
export function formatCount(count: number): string {
  const digits = String(Math.round(count));
  return digits.length > 3 ? digits.replace(/\B(?=(?:\d{3})+$)/g, ",") : digits;
}

/** A count with its noun: "1 case", "2 cases". */
export function countOf(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** A duration in the unit that suits it. */
export function formatDuration(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)}ms`;
  if (ms < 59_950) return `${(ms / 1000).toFixed(1)}s`;
  const seconds = Math.round(ms / 1000);
  if (seconds < 3600) return `${Math.floor(seconds / 60)}m ${seconds % 60}s`;
  return `${Math.floor(seconds / 3600)}h ${Math.floor((seconds % 3600) / 60)}m`;
}

/** Dollars, with enough decimals to show a small cost. */
export function formatUsd(usd: number): string {
  if (usd > 0 && usd < 0.0001) return "<$0.0001";
  return `$${usd.toFixed(usd > 0 && usd < 0.1 ? 4 : 2)}`;
}

/** A value and the limit that it misses, with the digits needed to tell the two apart. */
export function formatAgainst(
  value: number,
  limit: number,
  kind: "score" | "percent",
): [string, string] {
  const usual = kind === "score" ? formatScore : formatPercent;
  const exact = (each: number): string =>
    kind === "score" ? String(Number(each.toPrecision(10))) : `${Number((each * 100).toFixed(4))}%`;
  const format = usual(value) === usual(limit) ? exact : usual;
  return [format(value), format(limit)];
}

/** A change with its sign, which one that rounds to zero does not get. */
export function formatSigned(value: number, decimals: number): string {
  const size = Math.abs(value).toFixed(decimals);
  return Number(size) === 0 ? size : `${value < 0 ? "−" : "+"}${size}`;
}

/** A change in a rate, in percentage points. */
export function formatPoints(delta: number): string {
  return formatSigned(delta * 100, 1);
}

export function formatP(p: number): string {
  return p < 0.001 ? "<0.001" : p.toFixed(p < 0.1 ? 3 : 2);
}
