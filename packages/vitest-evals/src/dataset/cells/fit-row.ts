import type { StandardSchemaV1 } from "@standard-schema/spec";
import { setField } from "../../base/json/records.ts";
import type { Path } from "../types.ts";
import type { Reading } from "./cell-readings.ts";

/** The first reason why a row cannot fit its schema. */
export interface Misfit {
  path: Path;
  message: string;
  doubt?: Reading["doubt"];
}

/** What else the value at a path could mean, best first. */
export type Alternatives = (path: Path, value: unknown) => Iterator<Reading, void> | undefined;

interface Issue extends StandardSchemaV1.Issue {
  code?: string;
  kind?: string;
  errors?: Issue[][];
  unionErrors?: { issues: Issue[] }[];
}

interface Attempt extends Misfit {
  readings: Iterator<Reading, void> | undefined;
  isAboutType: boolean;
}

const isAboutType = (issue: Issue): boolean =>
  issue.code === "invalid_type" || issue.kind === "schema";

/**
 * Validates a row, and offers the next reading of each value that is refused until all fit. Asking
 * the schema, rather than inspecting it, works for every Standard Schema. It changes `row`.
 */
export async function fitRow(
  schema: StandardSchemaV1,
  row: unknown,
  alternatives: Alternatives,
): Promise<{ value: unknown } | { misfit: Misfit }> {
  const attempts = new Map<string, Attempt>();
  for (;;) {
    const result = await schema["~standard"].validate(row);
    if (!result.issues) {
      const misfit = [...attempts.values()].find(({ doubt }) => doubt);
      return misfit ? { misfit } : { value: result.value };
    }
    const changed = new Set<string>();
    for (const issue of result.issues.flatMap(nearestBranch)) {
      const path = (issue.path ?? []).map((key) => (typeof key === "object" ? key.key : key));
      const id = path.map(String).join("\0");
      if (changed.has(id)) continue;
      const attempt = attempts.get(id) ?? {
        path,
        message: issue.message,
        isAboutType: isAboutType(issue),
        readings: path.length > 0 ? alternatives(path, valueAt(row, path)) : undefined,
      };
      attempts.set(id, attempt);
      // "Too big" about the number says more than "not a number" about its text.
      if (attempt.isAboutType && !isAboutType(issue)) {
        Object.assign(attempt, { message: issue.message, isAboutType: false });
      }
      const next = attempt.readings?.next().value;
      if (!next) {
        const doubted = [...attempts.values()].find(
          (each) => each.doubt && each.path[0] === path[0],
        );
        return { misfit: doubted ?? attempt };
      }
      attempt.doubt = next.doubt;
      const parent = valueAt(row, path.slice(0, -1)) as Record<string, unknown>;
      setField(parent, String(path.at(-1)), next.value);
      changed.add(id);
    }
    if (changed.size === 0) return { misfit: { path: [], message: "does not match the schema" } };
  }
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce(
    (value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key],
    root,
  );
}

/** Zod reports a union of whole rows as one issue, which names no cell. */
function nearestBranch(issue: Issue): Issue[] {
  const branches = issue.errors ?? issue.unionErrors?.map(({ issues }) => issues);
  if (issue.path?.length || !branches?.length) return [issue];
  const cost = (issues: Issue[]): number =>
    issues.reduce((sum, each) => sum + (isAboutType(each) ? 1 : 100), 0);
  return branches.reduce((best, branch) => (cost(branch) < cost(best) ? branch : best));
}
