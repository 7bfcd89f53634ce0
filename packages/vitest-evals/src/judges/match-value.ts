import { types } from "node:util";
import { canonicalJson } from "../session/canonical-json.ts";
import { childPath } from "../session/json-path.ts";
import { preview } from "../session/preview.ts";
import { redactorFor } from "../session/redact.ts";
import { summarizeError } from "../session/summarize-error.ts";
import { toJsonValue } from "../session/to-json-value.ts";
import { bestAssignment, type Fits } from "./assignment.ts";
import { type Fuzziness, isFuzzyMatch, type MatchStrategy } from "./fuzzy.ts";
import { atPath, describeIssues, isStandardSchema } from "./standard-schema.ts";
import {
  askTesters,
  equalityTesters,
  hasOnlyFields,
  isAsymmetricMatcher,
} from "./vitest-equality.ts";

/** One way in which a value differs. It is worded on demand, since most are only counted. */
export type Mismatch = () => string;

/** The ways in which a value differs from what was expected; none means that it matches. */
export async function findMismatches(
  expected: unknown,
  actual: unknown,
  strategy: MatchStrategy,
  fuzziness: Fuzziness,
  path = "",
): Promise<Mismatch[]> {
  if (typeof strategy !== "function") {
    return compare(expected, actual, strategy === "fuzzy" ? fuzziness : undefined, path);
  }
  return (await strategy(expected, actual, path.replace(/^\./, "")))
    ? []
    : [differs(path, expected, actual)];
}

/** Which expectations are met by which candidates. */
export async function fitsOf<TExpected, TActual>(
  expected: readonly TExpected[],
  actual: readonly TActual[],
  fits: (expected: TExpected, actual: TActual) => boolean | Promise<boolean>,
): Promise<Fits> {
  const table: boolean[][] = [];
  for (const want of expected) {
    const row: boolean[] = [];
    for (const got of actual) {
      const answer = fits(want, got);
      row.push(typeof answer === "boolean" ? answer : await answer);
    }
    table.push(row);
  }
  return table;
}

/** Whether an expected value is an object to go through field by field. */
export function isFieldSet(expected: unknown): expected is Record<string, unknown> {
  return hasOnlyFields(expected) && !isStandardSchema(expected) && !isAsymmetricMatcher(expected);
}

/** A field as data: what an object merely inherits from `Object`, such as `constructor`, is none. */
export function fieldOf(source: Record<string, unknown>, key: string): unknown {
  return Object.hasOwn(source, key) || !(key in Object.prototype) ? source[key] : undefined;
}

/** The fields that a value has and the expectation does not name. */
export function extraFields(
  expected: object,
  actual: Record<string, unknown>,
  path = "",
): Mismatch[] {
  return Object.keys(actual)
    .filter((key) => actual[key] !== undefined && !Object.hasOwn(expected, key))
    .map((key) => () => atPath(childPath(path, key), "not expected"));
}

async function compare(
  expected: unknown,
  actual: unknown,
  fuzzy: Fuzziness | undefined,
  path: string,
): Promise<Mismatch[]> {
  const verdict = (matches: unknown): Mismatch[] =>
    matches ? [] : [differs(path, expected, actual)];

  // Before predicates, because the schemas of some libraries are functions.
  if (isStandardSchema(expected)) {
    const result = await expected["~standard"].validate(actual);
    return describeIssues(result, path).map((issue) => () => issue);
  }
  if (isAsymmetricMatcher(expected))
    return verdict(await expected.asymmetricMatch(actual, equalityTesters()));
  if (types.isRegExp(expected))
    return verdict(typeof actual === "string" && actual.search(expected) >= 0);
  if (typeof expected === "function") {
    try {
      return verdict(await expected(actual));
    } catch (error) {
      // The value is of a kind that the predicate did not foresee, which is the app's doing.
      return [() => atPath(path, `the predicate threw: ${summarizeError(error).message}`)];
    }
  }
  const tested = askTesters(actual, expected);
  if (tested !== undefined) return verdict(tested);

  if (Array.isArray(expected)) {
    return Array.isArray(actual) ? compareItems(expected, actual, fuzzy, path) : verdict(false);
  }
  if (hasOnlyFields(expected)) {
    if (!hasOnlyFields(actual)) return verdict(false);
    const found: Mismatch[] = [];
    for (const key of Object.keys(expected)) {
      found.push(
        ...(await compare(expected[key], fieldOf(actual, key), fuzzy, childPath(path, key))),
      );
    }
    return fuzzy ? found : [...found, ...extraFields(expected, actual, path)];
  }
  if (typeof expected === "object" && expected !== null) {
    // Tool arguments are JSON, so an expected Date meets its ISO text.
    return verdict(canonicalJson(toJsonValue(expected)) === canonicalJson(toJsonValue(actual)));
  }
  const same = expected === actual || Object.is(expected, actual);
  return verdict(same || (fuzzy && isFuzzyMatch(expected, actual, fuzzy)));
}

async function compareItems(
  expected: unknown[],
  actual: unknown[],
  fuzzy: Fuzziness | undefined,
  path: string,
): Promise<Mismatch[]> {
  if (expected.length !== actual.length) {
    return [() => atPath(path, `expected a length of ${expected.length}, got ${actual.length}`)];
  }
  const inOrder: Mismatch[] = [];
  for (const [index, item] of expected.entries()) {
    inOrder.push(...(await compare(item, actual[index], fuzzy, childPath(path, index))));
  }
  if (inOrder.length === 0 || !fuzzy?.ignoreArrayOrder) return inOrder;

  const fits = await fitsOf(
    expected,
    actual,
    async (want, got) => (await compare(want, got, fuzzy, path)).length === 0,
  );
  const assignment = bestAssignment(fits);
  const spare = actual.filter((_, index) => !assignment.includes(index));
  const found: Mismatch[] = [];
  for (const [index, item] of expected.entries()) {
    if (assignment[index] !== undefined) continue;
    found.push(...(await compare(item, spare.shift(), fuzzy, childPath(path, index))));
  }
  return found;
}

function differs(path: string, expected: unknown, actual: unknown): Mismatch {
  return () => {
    const { isSecretField } = redactorFor(process.env);
    if (path.split(/[.[\]"]+/).some(isSecretField))
      return atPath(path, "differs (a secret, so not shown)");
    const got = actual === undefined ? "nothing" : preview(actual);
    return atPath(path, `expected ${describeExpected(expected)}, got ${got}`);
  };
}

/** An expected value as text, whatever kind of check it is. */
export function describeExpected(expected: unknown): string {
  if (expected === undefined) return "nothing";
  if (types.isRegExp(expected)) return `text that matches ${expected}`;
  if (isAsymmetricMatcher(expected)) {
    return expected.toAsymmetricMatcher?.() ?? `${expected} ${preview(expected.sample ?? "")}`;
  }
  if (typeof expected === "function") return "a value that the predicate accepts";
  return preview(expected);
}
