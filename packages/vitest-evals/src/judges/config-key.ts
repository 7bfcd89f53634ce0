import { isStandardSchema } from "../base/errors/standard-schema.ts";
import { canonicalJson } from "../base/json/canonical-json.ts";
import { toJsonValue } from "../base/json/to-json-value.ts";
import { digest } from "../base/text/digest.ts";

/** By `assess`, which a copy of a judge shares. */
const keys = new WeakMap<object, string | undefined>();

/** Notes how a judge was configured, so that a comparison can tell when that is edited. */
export function withConfigKey<T extends { assess: object }>(judge: T, config: object): T {
  keys.set(judge.assess, keyOf(config));
  return judge;
}

/** A digest of a judge's config and a matcher's options. Nothing when neither says anything. */
export function configKeyOf(judge: { assess: object }, options?: object): string | undefined {
  return [keys.get(judge.assess), options && keyOf(options)].filter(Boolean).join("") || undefined;
}

function keyOf(config: object): string | undefined {
  // A schema's insides change with its use and its version, and are no part of what it accepts.
  const fields = Object.entries(config).map(([name, value]) => [
    name,
    isStandardSchema(value) || value,
  ]);
  const text = canonicalJson(toJsonValue(Object.fromEntries(fields)));
  return text === "{}" ? undefined : digest(text);
}

export function isBuiltIn(judge: { assess: object }): boolean {
  return keys.has(judge.assess);
}
