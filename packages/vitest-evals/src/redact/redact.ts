import { remembering } from "../base/collections/remembering.ts";
import { FrameworkError } from "../base/errors/framework-error.ts";
import { setField } from "../base/json/records.ts";
import { toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";
import { type Environment, readChoice } from "../base/settings/environment.ts";
import type { Finder, Secret } from "./find-secrets.ts";
import { labelsOf, literalFinder, merged, secretFinder } from "./find-secrets.ts";
import { isJsonSchema } from "./is-schema.ts";
import { hasPlaceholder, LABELLED, placeholderFor, REDACTED, spellingsOf } from "./placeholders.ts";
import { isSecretVariable, MIN_SECRET_LENGTH, secretFieldSource } from "./secrets.ts";

/** Replaces secrets by `[REDACTED]`. */
export interface Redactor {
  readonly isOn: boolean;
  find: Finder;
  /** What takes the place of a secret. */
  standIn(secret: Secret): string;
  text(text: string): string;
  /** `text` for the name of a field. The same few recur in every case, so it remembers them. */
  name(name: string): string;
  /** A redacted deep copy. */
  value<T extends JsonValue>(value: T): T;
  /** The value of a field, with placeholders for all that it holds when its name marks it as a secret. */
  field<T>(name: string, value: T): T | JsonValue;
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
    cached = { names, values, redactor: createRedactor(env) };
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

/** The labels of the variables' values that redaction hides. */
function secretsIn(env: Environment): Map<string, string | undefined> {
  const names = relevantNames(env).filter(isSecretVariable).sort();
  return labelsOf(names.map((name) => [name, env[name]?.trim() ?? ""]));
}

function createRedactor(env: Environment): Redactor {
  if (readChoice(env, SETTINGS, ["on", "off"]) === "off")
    return {
      ...around(
        () => [],
        () => false,
      ),
      isOn: false,
      pair: () => undefined,
      value: structuredClone,
    };
  const extraFields = (env[`${SETTINGS}_FIELDS`] ?? "").split(",").map((name) => name.trim());
  const fieldSource = secretFieldSource(extraFields.filter(Boolean));
  const fieldName = new RegExp(`${fieldSource}$`, "i");
  return around(
    secretFinder(fieldSource, secretsIn(env), userPattern(env)),
    remembering((name) => fieldName.test(name)),
  );
}

/** Values shorter than this turn up in ordinary text too often to be replaced wherever they are. */
const MIN_KNOWN_LENGTH = 8;

/** A redactor that also replaces some values, wherever they appear. */
export function withKnownSecrets(base: Redactor, known: ReadonlySet<string>): Redactor {
  if (known.size === 0 || !base.isOn) return base;
  const spellings = [...known]
    .filter(
      (secret) =>
        secret.length >= MIN_KNOWN_LENGTH && !REDACTED.includes(secret) && !hasPlaceholder(secret),
    )
    .flatMap(spellingsOf);
  const findKnown = literalFinder(new Map(spellings.map(([, spelling]) => [spelling, undefined])));
  return around((text) => merged([...base.find(text), ...findKnown(text)]), base.isSecretField);
}

/** A redactor for recordings, which keeps the name of the variable that a secret came from. */
export function withLabels(base: Redactor): Redactor {
  return base.isOn ? around(base.find, base.isSecretField, true) : base;
}

/**
 * Puts back the secrets that were stored under a label, where redaction would hide today's value
 * again. Otherwise a test for a leak would pass on its own recording.
 */
export function withSecretsRestored<T extends JsonValue>(value: T, env: Environment): T {
  const json = JSON.stringify(value);
  if (!json.includes("[REDACTED:") || !redactorFor(env).isOn) return value;
  return JSON.parse(
    json.replace(LABELLED, (placeholder, label: string) => {
      const [name = ""] = label.split(":");
      const secret = (isSecretVariable(name) && env[name]?.trim()) || "";
      const spelling = spellingsOf(secret).find(([ending]) => name + ending === label)?.[1];
      return secret.length >= MIN_SECRET_LENGTH
        ? JSON.stringify(spelling).slice(1, -1)
        : placeholder;
    }),
  );
}

/** Redacts a text that comes in pieces. A placeholder goes into the piece where its secret began. */
export function redactPieces(
  pieces: readonly string[],
  { find, standIn }: Pick<Redactor, "find" | "standIn">,
): string[] {
  const whole = pieces.join("");
  const secrets = find(whole).reverse();
  let [from, end] = [0, 0];
  return pieces.map((piece) => {
    end += piece.length;
    let kept = "";
    for (let next = secrets.at(-1); next && next.start < end; next = secrets.at(-1)) {
      kept += whole.slice(from, next.start) + standIn(next);
      from = next.end;
      secrets.pop();
    }
    kept += whole.slice(from, end);
    from = Math.max(from, end);
    return kept;
  });
}

/** Extends the finding of secrets in text to values and their fields. */
function around(
  find: Finder,
  isSecretField: Redactor["isSecretField"],
  keepsLabels = false,
): Redactor {
  const standIn = ({ label, quote = "" }: Secret): string =>
    quote + placeholderFor(keepsLabels ? label : undefined) + quote;
  const text = (source: string): string => {
    const secrets = find(source);
    return secrets.length === 0
      ? source
      : redactPieces([source], { find: () => secrets, standIn }).join("");
  };

  /** Hides every value inside, and keeps the structure. A flag such as `hasPassword` gives nothing away. */
  function hide(item: JsonValue): JsonValue {
    if (item === "" || item === null || typeof item === "boolean" || isJsonSchema(item))
      return item;
    if (Array.isArray(item)) return item.map(hide);
    if (typeof item === "object")
      return Object.fromEntries(Object.entries(item).map(([key, each]) => [key, hide(each)]));
    const redacted = text(String(item));
    return redacted && !redacted.replace(LABELLED, "") ? redacted : REDACTED;
  }
  const field: Redactor["field"] = (name, item) =>
    item != null && isSecretField(name) ? hide(toJsonValue(item) ?? null) : item;

  function pair(source: JsonValue[] | JsonObject): JsonValue | undefined {
    const isList = Array.isArray(source);
    if (isList && source.length !== 2) return undefined;
    const name = isList ? source[0] : source.name;
    const item = isList ? source[1] : source.value;
    if (typeof name !== "string" || typeof item !== "string") return undefined;
    // A list of two words, such as `["password", "email"]`, is no header.
    if (!(isList ? HEADER_NAME.test(name) : isSecretField(name)) || hide(item) === item)
      return undefined;
    return isList ? [name, hide(item)] : value({ ...source, value: hide(item) });
  }

  function value(source: JsonValue, key?: string): JsonValue {
    if (typeof source === "string") return text(source);
    if (typeof source !== "object" || source === null) return source;
    // These lists of a schema hold names.
    const hidden = key === "required" || key === "enum" ? undefined : pair(source);
    if (hidden) return hidden;
    if (Array.isArray(source)) return source.map((item) => value(item));
    const copy: JsonObject = {};
    for (const name of Object.keys(source))
      setField(copy, text(name), value(field(name, source[name] as JsonValue), name));
    return copy;
  }
  return {
    ...{ isOn: true, find, standIn, text, field, pair, isSecretField },
    name: remembering(text),
    value: <T extends JsonValue>(source: T) => value(source) as T,
  };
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
