import { remembering } from "../base/collections/remembering.ts";
import { FrameworkError } from "../base/errors/framework-error.ts";
import { setField } from "../base/json/records.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";
import { type Environment, readChoice } from "../base/settings/environment.ts";
import { escapeRegExp } from "../base/text/escape-regexp.ts";
import {
  isSecretVariable,
  KEY_PATTERNS,
  MIN_SECRET_LENGTH,
  PREFIXED_SECRETS,
  secretFieldSource,
} from "./secrets.ts";

/** What stands in place of a secret. */
export const REDACTED = "[REDACTED]";

/** Replaces secrets by `[REDACTED]`. */
export interface Redactor {
  readonly isOn: boolean;
  text(text: string): string;
  /** `text` for the name of a field. The same few recur in every case, so it remembers them. */
  name(name: string): string;
  /** A redacted deep copy. */
  value<T extends JsonValue>(value: T): T;
  /** The value of a field, or the placeholder when the field's name marks it as a secret. */
  field<T>(name: string, value: T): T | string;
  /** A redacted copy of `[name, value]` or `{ name, value }`, if the name marks a secret. */
  pair(value: JsonValue[] | JsonObject): JsonValue | undefined;
  isSecretField(name: string): boolean;
}

const HEADER_NAME = /^(?:(?:proxy-)?authorization|(?:set-)?cookie|(?:x-)?api-key)$/i;
const SETTINGS = "VITEST_EVALS_REDACT";

/** The latest redactor, with the variables that it was made from. */
let cached: { names: string[]; values: Environment[string][]; redactor: Redactor } | undefined;

/** The names of the latest environment, and those among them that matter to redaction. */
let scanned: { all: string[]; relevant: string[] } = { all: [], relevant: [] };

/** The redactor for an environment as it is now: tests set and stub variables as they go. */
export function redactorFor(env: Environment): Redactor {
  const names = relevantNames(env);
  const values = names.map((name) => env[name]);
  if (!cached || !isSameList(cached.names, names) || !isSameList(cached.values, values)) {
    const secrets = names.filter(isSecretVariable).map((name) => env[name]?.trim() ?? "");
    cached = { names, values, redactor: createRedactor(env, secrets) };
  }
  return cached.redactor;
}

/** Throws when a setting of redaction is wrong. */
export function checkRedactionSettings(env: Environment): void {
  readChoice(env, SETTINGS, ["on", "off"]);
  userPattern(env);
}

function relevantNames(env: Environment): string[] {
  // `Object.keys` would ask the operating system about each variable once more.
  const all = Object.getOwnPropertyNames(env);
  if (!isSameList(all, scanned.all)) {
    const relevant = all.filter((name) => name.startsWith(SETTINGS) || isSecretVariable(name));
    scanned = { all, relevant };
  }
  return scanned.relevant;
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

function createRedactor(env: Environment, secrets: string[]): Redactor {
  if (readChoice(env, SETTINGS, ["on", "off"]) === "off") {
    return {
      isOn: false,
      text: (text) => text,
      name: (name) => name,
      value: structuredClone,
      field: (_, value) => value,
      pair: () => undefined,
      isSecretField: () => false,
    };
  }
  const extraFields = (env[`${SETTINGS}_FIELDS`] ?? "").split(",").map((name) => name.trim());
  const fieldSource = secretFieldSource(extraFields.filter(Boolean));
  const fieldName = new RegExp(`${fieldSource}$`, "i");
  return aroundText(
    textRedactor(fieldSource, secrets, userPattern(env)),
    remembering((name) => fieldName.test(name)),
  );
}

/** Values shorter than this turn up in ordinary text too often to be replaced wherever they are. */
const MIN_KNOWN_LENGTH = 8;

/** A redactor that also replaces some values, wherever they appear. */
export function withKnownSecrets(base: Redactor, known: ReadonlySet<string>): Redactor {
  if (known.size === 0) return base;
  const secrets = [...known].filter(
    (secret) => secret.length >= MIN_KNOWN_LENGTH && !REDACTED.includes(secret),
  );
  if (!base.isOn || secrets.length === 0) return base;
  const pattern = new RegExp(spellingsOf(secrets).map(escapeRegExp).join("|"), "g");
  return aroundText((text) => base.text(text.replace(pattern, REDACTED)), base.isSecretField);
}

/** The texts that redaction has taken out of a value, found by laying its two versions side by side. */
export function hiddenIn(real: JsonValue | undefined, redacted: JsonValue | undefined): string[] {
  if (real === redacted || real == null) return [];
  if (typeof real === "object") {
    const sideOf = (key: string): JsonValue | undefined =>
      redacted === REDACTED ? REDACTED : (redacted as JsonObject | undefined)?.[key];
    return Object.entries(real).flatMap(([key, item]) => hiddenIn(item, sideOf(key)));
  }
  if (typeof redacted !== "string" || !redacted.includes(REDACTED)) return [];
  const [first = "", ...kept] = redacted.split(REDACTED);
  let from = first.length;
  return kept.map((part, index) => {
    const text = String(real);
    const to = index === kept.length - 1 ? text.length - part.length : text.indexOf(part, from + 1);
    const secret = text.slice(from, Math.max(from, to));
    from = to + part.length;
    return secret;
  });
}

/** Extends the redaction of text to values and their fields. */
function aroundText(text: Redactor["text"], isSecretField: Redactor["isSecretField"]): Redactor {
  // A flag such as `hasPassword: true` gives nothing away.
  const field: Redactor["field"] = (name, item) =>
    item !== "" && item != null && typeof item !== "boolean" && isSecretField(name)
      ? REDACTED
      : item;

  function pair(source: JsonValue[] | JsonObject): JsonValue | undefined {
    const isList = Array.isArray(source);
    if (isList && source.length !== 2) return undefined;
    const name = isList ? source[0] : source.name;
    const item = isList ? source[1] : source.value;
    if (typeof name !== "string" || typeof item !== "string" || item === REDACTED) return undefined;
    // A list of two words, such as `["password", "email"]`, is no header.
    if (!(isList ? HEADER_NAME.test(name) : isSecretField(name))) return undefined;
    return isList ? [name, REDACTED] : value({ ...source, value: REDACTED });
  }

  function value(source: JsonValue): JsonValue {
    if (typeof source === "string") return text(source);
    if (typeof source !== "object" || source === null) return source;
    const hidden = pair(source);
    if (hidden) return hidden;
    if (Array.isArray(source)) return source.map(value);
    const copy: JsonObject = {};
    for (const key of Object.keys(source)) {
      setField(copy, text(key), value(field(key, source[key] as JsonValue)));
    }
    return copy;
  }
  return {
    isOn: true,
    text,
    name: remembering(text),
    value: value as Redactor["value"],
    field,
    pair,
    isSecretField,
  };
}

function textRedactor(field: string, secrets: string[], extra?: RegExp): Redactor["text"] {
  const known = new RegExp(
    [...secretSources(secrets), ...KEY_PATTERNS.map((pattern) => pattern.source)].join("|"),
    "g",
  );
  // Fields also travel inside text: JSON sent as a string, a diff, a query, a header line.
  const quoted = new RegExp(
    `(${field}(?:\\\\?["'])?\\s{0,3}[:=]\\s{0,3}(\\\\?["']))(?:(?!\\2)(?:\\\\.|[^\\\\\\n])){1,4096}(?=\\2)`,
    "gi",
  );
  const bare = new RegExp(
    `(${field}=)[^\\s&"'\\\\]+|(^[ \\t]*(?:authorization|(?:set-)?cookie|x-api-key): )[^\\r\\n"']+`,
    "gim",
  );
  const numeric = new RegExp(`(${field}(\\\\?")\\s?:\\s?)\\d+`, "gi");
  // It looks back from each separator, which is quicker than trying every name at every letter.
  const mentionsField = new RegExp(`[:=](?<=${field}[\\\\"'\\s]{0,5}[:=])`, "i");
  // Most texts hold no secret, and one pass tells that at half the cost of trying each pattern.
  const mayHoldOne = new RegExp(`[:=]|${known.source}|${PREFIXED_SECRETS.source}`);
  return (source) => {
    const rest = extra ? source.replace(extra, (match) => match && REDACTED) : source;
    if (!mayHoldOne.test(rest)) return rest;
    const text = rest.replace(known, REDACTED).replace(PREFIXED_SECRETS, `$1$2$3${REDACTED}`);
    if (!mentionsField.test(text)) return text;
    return text
      .replace(quoted, `$1${REDACTED}`)
      .replace(numeric, `$1$2${REDACTED}$2`)
      .replace(bare, `$1$2${REDACTED}`);
  };
}

function longSecrets(secrets: string[]): string[] {
  // A diff breaks a secret of several lines apart.
  return [...secrets, ...secrets.flatMap((secret) => secret.split(/\r?\n/))].filter(
    (secret) => secret.length >= MIN_SECRET_LENGTH,
  );
}

/** Each secret as it is, as JSON and URLs escape it, and as an assertion message shortens it. */
function secretSources(secrets: string[]): string[] {
  const long = longSecrets(secrets);
  return [
    ...spellingsOf(long).map(escapeRegExp),
    ...long.map((secret) => `${escapeRegExp(secret.slice(0, MIN_SECRET_LENGTH))}\\S{0,200}(?=…)`),
  ];
}

function spellingsOf(secrets: string[]): string[] {
  const spellings = secrets.flatMap((secret) => [
    secret,
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(secret.replace(/\p{Surrogate}/gu, "")),
  ]);
  return [...new Set(spellings)].sort((a, b) => b.length - a.length);
}

function userPattern(env: Environment): RegExp | undefined {
  const name = `${SETTINGS}_PATTERN`;
  const source = env[name]?.trim();
  try {
    return source ? new RegExp(source, "g") : undefined;
  } catch (error) {
    throw new FrameworkError(
      "EvalConfigError",
      `${name} is not usable: ${(error as Error).message}`,
    );
  }
}
