import { types } from "node:util";
import { type MaybePromise, mapInTurn } from "../../base/async/maybe-promise.ts";
import { atPath, describeIssues, isStandardSchema } from "../../base/errors/standard-schema.ts";
import { summarizeError } from "../../base/errors/summarize-error.ts";
import { canonicalJson } from "../../base/json/canonical-json.ts";
import { childPath } from "../../base/json/json-path.ts";
import { toJsonValue } from "../../base/json/to-json-value.ts";
import { host } from "../../base/settings/host.ts";
import { preview } from "../../base/text/preview.ts";
import { redactorFor } from "../../redact/redact.ts";
import { bestAssignment, type Fits } from "./assignment.ts";
import { askTesters, hasOnlyFields, isAsymmetricMatcher } from "./equality.ts";
import { type Fuzziness, isFuzzyMatch, type MatchStrategy } from "./fuzzy.ts";

/** One way in which a value differs. It is worded on demand, since most are only counted. */
export type Mismatch = () => string;

type Predicate = (actual: unknown) => unknown;

/** The ways in which a value differs from what was expected; none means that it matches. */
export async function findMismatches(
  expected: unknown,
  actual: unknown,
  strategy: MatchStrategy,
  fuzziness: Fuzziness,
  path = "",
): Promise<Mismatch[]> {
  return typeof strategy === "function"
    ? verdict(await strategy(expected, actual, path.replace(/^\./, "")), path, expected, actual)
    : compare(expected, actual, strategy === "fuzzy" ? fuzziness : undefined, path);
}

/** Which expectations are met by which candidates. */
export function fitsOf<TExpected, TActual>(
  expected: readonly TExpected[],
  actual: readonly TActual[],
  fits: (expected: TExpected, actual: TActual) => MaybePromise<boolean>,
): Promise<Fits> {
  return mapInTurn(expected, (want) => mapInTurn(actual, (got) => fits(want, got)));
}

export function isMatch(found: readonly Mismatch[]): boolean {
  return found.length === 0;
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
  const isObject = typeof expected === "function" || (typeof expected === "object" && !!expected);
  const checked = isObject ? await runCheck(expected, actual, path) : undefined;
  if (checked) return checked;
  const tested = askTesters(actual, expected);
  if (tested !== undefined) return verdict(tested, path, expected, actual);

  if (!isObject) {
    const same = expected === actual || Object.is(expected, actual);
    const matches = same || (fuzzy && isFuzzyMatch(expected, actual, fuzzy));
    return verdict(matches, path, expected, actual);
  }
  if (Array.isArray(expected)) {
    return Array.isArray(actual)
      ? compareItems(expected, actual, fuzzy, path)
      : [differs(path, expected, actual)];
  }
  if (hasOnlyFields(expected)) {
    return hasOnlyFields(actual)
      ? compareFields(expected, actual, fuzzy, path)
      : [differs(path, expected, actual)];
  }
  // Tool arguments are JSON, so an expected Date meets its ISO text.
  const matches = canonicalJson(toJsonValue(expected)) === canonicalJson(toJsonValue(actual));
  return verdict(matches, path, expected, actual);
}

/** The findings of an expected value that is a check, or nothing when it is data. */
async function runCheck(
  expected: object,
  actual: unknown,
  path: string,
): Promise<Mismatch[] | undefined> {
  // Before predicates, because the schemas of some libraries are functions.
  if (isStandardSchema(expected)) {
    const result = await expected["~standard"].validate(actual);
    return describeIssues(result, path).map((issue) => () => issue);
  }
  if (isAsymmetricMatcher(expected)) {
    const matches = await expected.asymmetricMatch(actual, host.equalityTesters());
    return verdict(matches, path, expected, actual);
  }
  if (types.isRegExp(expected)) {
    const matches = typeof actual === "string" && actual.search(expected) >= 0;
    return verdict(matches, path, expected, actual);
  }
  return typeof expected === "function"
    ? askPredicate(expected as Predicate, actual, path)
    : undefined;
}

async function askPredicate(
  predicate: Predicate,
  actual: unknown,
  path: string,
): Promise<Mismatch[]> {
  try {
    return verdict(await predicate(actual), path, predicate, actual);
  } catch (error) {
    // The value is of a kind that the predicate did not foresee, which is the app's doing.
    return [() => atPath(path, `the predicate threw: ${summarizeError(error).message}`)];
  }
}

async function compareFields(
  expected: Record<string, unknown>,
  actual: Record<string, unknown>,
  fuzzy: Fuzziness | undefined,
  path: string,
): Promise<Mismatch[]> {
  const perField = await mapInTurn(Object.keys(expected), (key) =>
    compare(expected[key], fieldOf(actual, key), fuzzy, childPath(path, key)),
  );
  return [...perField.flat(), ...(fuzzy ? [] : extraFields(expected, actual, path))];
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
  const perItem = await mapInTurn(expected, (item, index) =>
    compare(item, actual[index], fuzzy, childPath(path, index)),
  );
  return perItem.every(isMatch) || !fuzzy?.ignoreArrayOrder
    ? perItem.flat()
    : compareInAnyOrder(expected, actual, fuzzy, path);
}

async function compareInAnyOrder(
  expected: unknown[],
  actual: unknown[],
  fuzzy: Fuzziness,
  path: string,
): Promise<Mismatch[]> {
  const fits = await fitsOf(expected, actual, async (want, got) =>
    isMatch(await compare(want, got, fuzzy, path)),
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

function verdict(matches: unknown, path: string, expected: unknown, actual: unknown): Mismatch[] {
  return matches ? [] : [differs(path, expected, actual)];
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
