import { relative } from "node:path";
import { countOf } from "../base/text/format-numbers.ts";
import type { Checkout } from "../results/format.ts";
import type { Baseline } from "../results/saved/baseline.ts";
import type { Results } from "../results/types.ts";

/** A commit in short, with its branch and whether there were changes on top. */
export function describeCheckout({ commit, branch, changes }: Checkout = {}): string {
  return [commit?.slice(0, 7), branch && `on ${branch}`, changes && "with changes"]
    .filter(Boolean)
    .join(" ");
}

/** A run's name, or another, with its age and its commit. */
export function describeRun({ files }: Results, name?: string): string {
  const { id = "", startTime, checkout } = files[0]?.stamp ?? {};
  const facts = [
    startTime && `${formatAge(Date.now() - startTime)} ago`,
    describeCheckout(checkout),
  ].filter(Boolean);
  return `${name ?? id}${facts.length > 0 ? ` (${facts.join(", ")})` : ""}`;
}

/** Which results a baseline is, and why those. */
export function describeBaseline({ kind, paths, results }: Baseline): string {
  if (kind !== "given")
    return `${kind === "saved" ? "the saved baseline," : "the earlier run"} ${describeRun(results)}`;
  return describeRun(
    results,
    paths.length > 1 ? countOf(paths.length, "file") : relative("", paths[0] ?? ""),
  );
}

export function formatAge(ms: number): string {
  const minutes = ms / 60_000;
  if (minutes < 1) return `${Math.max(1, Math.round(ms / 1000))}s`;
  if (minutes < 60) return `${Math.floor(minutes)}m`;
  return minutes < 48 * 60 ? `${Math.floor(minutes / 60)}h` : `${Math.floor(minutes / 60 / 24)}d`;
}
