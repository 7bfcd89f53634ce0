import { isDeepStrictEqual } from "node:util";
import { isRecord } from "../../base/json/records.ts";
import { host } from "../../base/settings/host.ts";

/** `expect.any(String)` and its kin, whichever library made them. */
export interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown, testers?: unknown[]): unknown;
  toAsymmetricMatcher?(): string;
  sample?: unknown;
}

export function isAsymmetricMatcher(value: unknown): value is AsymmetricMatcher {
  return typeof (value as AsymmetricMatcher | undefined)?.asymmetricMatch === "function";
}

/** The verdict of the first registered tester that has one. */
export function askTesters(actual: unknown, expected: unknown): boolean | undefined {
  const testers = host.equalityTesters();
  for (const tester of testers) {
    const verdict = tester.call({ equals }, actual, expected, testers);
    if (verdict !== undefined) return verdict;
  }
  return undefined;
}

/** The `this.equals` that a tester may call for the parts of its values. */
function equals(a: unknown, b: unknown): boolean {
  if (isAsymmetricMatcher(b)) return !!b.asymmetricMatch(a, host.equalityTesters());
  const verdict = askTesters(a, b);
  if (verdict !== undefined) return verdict;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => equals(item, b[index]));
  }
  if (!hasOnlyFields(a) || !hasOnlyFields(b)) return isDeepStrictEqual(a, b);
  return Object.keys({ ...a, ...b }).every((key) => equals(a[key], b[key]));
}

/** Whether an object is all in its fields, unlike a Date, Map, Set or Error. */
export function hasOnlyFields(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && Object.prototype.toString.call(value) === "[object Object]";
}
