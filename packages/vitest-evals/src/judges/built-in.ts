import type { MaybePromise } from "../base/async/maybe-promise.ts";
import {
  checkOptions,
  is,
  type OptionRule,
  type OptionRules,
} from "../base/errors/check-options.ts";
import { show } from "../base/json/show.ts";
import { toJsonValue } from "../base/json/to-json-value.ts";
import { withConfigKey } from "./config-key.ts";
import { misspellingGuard, requireExpectation, withOverrides } from "./expectation.ts";
import type { BuiltInJudge, JudgeContext, JudgeResult } from "./types.ts";

/** What every configurable judge takes. */
export interface NamedConfig {
  /** Its name in reports, to tell two of a kind apart. */
  name?: string;
}

/** How a built-in judge is configured and scores. `TExpected` has its checked expectations. */
export interface JudgeDefinition<TConfig, TExpected> {
  name: string;
  /** They come from the matcher, the run's metadata or the config, and `null` abstains. */
  expectations: OptionRules<TExpected>;
  /** They come from the matcher or the config. */
  settings: OptionRules<Omit<TConfig, keyof TExpected | "name">>;
  score(
    context: JudgeContext<unknown, unknown, unknown>,
    expected: TExpected,
    settings: TConfig,
  ): MaybePromise<JudgeResult>;
}

export function builtIn<TConfig extends NamedConfig, TExpected>(
  config: TConfig,
  { name, expectations, settings, score }: JudgeDefinition<TConfig, TExpected>,
): BuiltInJudge<TConfig> {
  const needed = Object.keys(expectations);
  const rules = {
    name: is.text,
    ...Object.fromEntries(needed.map((key) => [key, is.anything])),
    ...settings,
  };
  checkOptions(name, config, rules);
  const refuseMisspelt = misspellingGuard([...needed, ...Object.keys(settings)], needed);
  const judge: BuiltInJudge<TConfig> = {
    name: config.name ?? name,
    async assess(context) {
      refuseMisspelt(context);
      const merged = withOverrides(config, context, Object.keys(settings) as (keyof TConfig)[]);
      if (merged !== config) checkOptions(name, merged, rules);
      const expected: Record<string, unknown> = {};
      for (const [key, rule] of Object.entries<OptionRule>(expectations)) {
        expected[key] = await requireExpectation(key, context, config, rule);
        if (expected[key] === null) return { score: null };
      }
      return score(context, expected as TExpected, merged);
    },
  };
  return withConfigKey(judge, config);
}

export function verdict(score: number | null, rationale: string, more?: object): JudgeResult {
  return { score, metadata: { rationale, ...more } };
}

/** Text as it is, and any other value as JSON. */
export function asText(value: unknown): string {
  return typeof value === "string" ? value : show(toJsonValue(value));
}

/** A blank expectation, as an empty cell gives, would make a check that cannot fail. */
export const NOT_BLANK: OptionRule = {
  expects: "something to check, not blank",
  accepts: (value) =>
    Array.isArray(value)
      ? value.length > 0 && value.every(NOT_BLANK.accepts)
      : typeof value !== "string" || !!value.trim(),
};
