import type { MaybePromise } from "../base/async/maybe-promise.ts";
import { checkOption, is, type OptionRule } from "../base/errors/check-options.ts";
import { configError, FrameworkError } from "../base/errors/framework-error.ts";
import { isRecord } from "../base/json/records.ts";
import { closestName, editDistance } from "../base/text/edit-distance.ts";
import type { JudgeContext } from "./types.ts";

/** An expectation from the matcher's options, else the run's metadata, else the judge's config. */
export function expectationOf(
  name: string,
  context: { metadata?: unknown },
  config: object,
): unknown {
  const { metadata } = context;
  const ofMatcher = (context as Record<string, unknown>)[name];
  if (ofMatcher !== undefined) return ofMatcher;
  const ofRun = isRecord(metadata) ? metadata[name] : undefined;
  return ofRun === undefined ? (config as Record<string, unknown>)[name] : ofRun;
}

/** The error of a judge that was given nothing to check. It points out a likely misspelling. */
export function nothingExpected(name: string, context: { metadata?: unknown }): FrameworkError {
  const given = [...Object.keys(context), ...Object.keys(context.metadata ?? {})];
  const misspelt = given.find((key) => key !== name && closestName(key, [name]));
  return new FrameworkError("EvalConfigError", `there is no ${name} to check`, {
    ...(misspelt ? { found: `"${misspelt}", which may be a misspelling` } : {}),
    fix: `give ${name} in the run's metadata, the matcher's options or the judge's config; null abstains`,
  });
}

/** A judge's config with the settings that the matcher's options override; itself if none does. */
export function withOverrides<T extends object>(
  config: T,
  context: object,
  names: readonly (keyof T)[],
): T {
  let merged = config;
  for (const name of names) {
    const value = (context as T)[name];
    if (value !== undefined) merged = { ...merged, [name]: value };
  }
  return merged;
}

const CONTEXT_FIELDS = new Set([
  "input",
  "output",
  "metadata",
  "run",
  "session",
  "toolCalls",
  "harness",
  "signal",
  "runJudge",
  "judgeHarness",
]);

/**
 * Makes the check that refuses a name which is a slip away from one of a judge's `options` in the
 * matcher's options, or from one of its `expectations` in the metadata. Other names may be meant
 * for someone else.
 */
export function misspellingGuard(
  options: readonly string[],
  expectations: readonly string[],
): (context: { metadata?: unknown }) => void {
  const check = (source: object, known: readonly string[]): void => {
    for (const key of Object.keys(source)) {
      if (CONTEXT_FIELDS.has(key) || options.includes(key)) continue;
      const meant = known.find((name) => !(name in source) && isSlipFrom(name, key));
      if (meant)
        throw configError(`found "${key}", which may be a misspelling`, `name it "${meant}"`);
    }
  };
  return (context) => {
    check(context, options);
    if (isRecord(context.metadata)) check(context.metadata, expectations);
  };
}

function isSlipFrom(name: string, key: string): boolean {
  const most = name.length < 10 ? 1 : 2;
  return Math.abs(name.length - key.length) <= most && editDistance(key, name) <= most;
}

/** An expectation, or a function that finds it in the run. `null` abstains. */
export type Expectation<T> = T | null | ((context: JudgeContext) => MaybePromise<T | null>);

/** An expectation that the judge cannot do without, checked. It is `null` to abstain. */
export async function requireExpectation<T>(
  name: string,
  context: { metadata?: unknown },
  config: object,
  rule: OptionRule = is.anything,
): Promise<T | null> {
  const given = expectationOf(name, context, config);
  const value = typeof given === "function" ? await given(context) : given;
  if (value === undefined) throw nothingExpected(name, context);
  if (value !== null) checkOption("the expectation", name, value, rule);
  return value as T | null;
}

/** The options that a matcher added to a judge's context. */
export function matcherOptions(context: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(context).filter(([key]) => !CONTEXT_FIELDS.has(key)));
}
