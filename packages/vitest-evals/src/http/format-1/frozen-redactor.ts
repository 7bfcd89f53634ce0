// How format 1 redacted a request before it hashed it. Its keys depend on every detail here, faults
// included, so this file is a frozen copy that shares nothing with today's redaction.
import { setField } from "../../base/json/records.ts";
import type { JsonObject, JsonValue } from "../../base/json/types.ts";
import type { Environment } from "../../base/settings/environment.ts";
import { escapeRegExp } from "../../base/text/escape-regexp.ts";

export interface FrozenRedactor {
  isOn: boolean;
  text(text: string): string;
  value(value: JsonValue): JsonValue;
  isSecretField(name: string): boolean;
}

const REDACTED = "[REDACTED]";
const HEADER_NAME = /^(?:(?:proxy-)?authorization|(?:set-)?cookie|(?:x-)?api-key)$/i;
const FIELD_ENDINGS = [
  "password",
  "passwd",
  "passphrase",
  "secret",
  "(?:api|secret|private|secret[-_ ]?access)[-_ ]?key",
  "(?:access|refresh|auth|api|bearer|session)[-_ ]?token",
];

const FIELD_NAMES = [
  "(?:(?:proxy|http|x)[-_ ]?)?authorization",
  "(?:(?:set|http|session)[-_ ]?)?cookie",
];

function secretFieldSource(extraNames: readonly string[]): string {
  const extra = extraNames.map((name) =>
    name
      .split(/[-_ ]+|(?<=[a-z])(?=[A-Z])/)
      .map(escapeRegExp)
      .join("[-_ ]?"),
  );
  return `(?:${FIELD_ENDINGS.join("|")}|\\b(?:${[...FIELD_NAMES, ...extra].join("|")}))(?:s|[-_ ]?header)?`;
}

const KEY_PATTERNS: readonly RegExp[] = [
  /\bsk-(?=[\w-]{0,200}[A-Z\d])[\w-]{16,}/, // OpenAI, Anthropic, OpenRouter
  /\b[sr]k_(?:live|test)_\w{16,}/, // Stripe
  /\bgh[pousr]_\w{20,}|\bgithub_pat_\w{20,}/,
  /\bglpat-[\w-]{20,}/,
  /\bxox[abeprs]-[\w-]{10,}/, // Slack
  /\b(?:AKIA|ASIA)[A-Z\d]{16}\b/, // AWS
  /\bAIza[\w-]{30,}/, // Google
  /\b(?:hf_|gsk_|npm_|xai-)[A-Za-z\d]{30,}/, // Hugging Face, Groq, npm, xAI
  /\beyJ[\w-]{8,4096}\.eyJ[\w-]{8,}\.[\w-]*/, // JSON Web Token
  /-----BEGIN [A-Z ]*PRIVATE KEY-----[\s\S]*?(?:-----END [A-Z ]*PRIVATE KEY-----|$)/,
];

const PREFIXED_SECRETS: RegExp =
  /(\b[Aa]uthorization: \w{1,20} )[^\s"'\\]+|(\bBearer )(?=[\w.~+/-]{0,200}\d)[\w.~+/-]{12,}=*|(:\/\/[^\s:/@]{0,200}:)[^\s/@"']{1,200}(?=@)/g;

const SECRET_VARIABLE =
  /(?:^|_)(?:(?:API)?KEY|TOKEN|SECRET|PASS(?:WORD|WD|PHRASE)?|CREDENTIALS?|PAT|DSN)(?:_|$)|(?:PASSWORD|_AUTH)$/i;
const POINTS_ELSEWHERE = /_(?:PATH|FILE|DIR|URL|NAME)$/i;

const MIN_SECRET_LENGTH = 12;

function isSecretVariable(name: string): boolean {
  return SECRET_VARIABLE.test(name) && !POINTS_ELSEWHERE.test(name);
}

/** `known` has the credentials and other secrets that the case has met. */
export function frozenRedactor(env: Environment, known: Iterable<string>): FrozenRedactor {
  if (env.VITEST_EVALS_REDACT?.trim().toLowerCase() === "off")
    return {
      isOn: false,
      text: (text) => text,
      value: (value) => value,
      isSecretField: () => false,
    };
  const extraFields = (env.VITEST_EVALS_REDACT_FIELDS ?? "").split(",").map((name) => name.trim());
  const fieldSource = secretFieldSource(extraFields.filter(Boolean));
  const fieldName = new RegExp(`${fieldSource}$`, "i");
  const isSecretField = (name: string): boolean => fieldName.test(name);
  const pattern = env.VITEST_EVALS_REDACT_PATTERN?.trim();
  const ofEnvironment = Object.keys(env)
    .filter(isSecretVariable)
    .map((name) => env[name]?.trim() ?? "");
  const base = textRedactor(
    fieldSource,
    ofEnvironment,
    pattern ? new RegExp(pattern, "g") : undefined,
  );
  const long = [...known].filter((secret) => secret.length >= 8 && !REDACTED.includes(secret));
  const ofCase = new RegExp(spellingsOf(long).map(escapeRegExp).join("|") || "(?!)", "g");
  const text = (source: string): string => base(source.replace(ofCase, REDACTED));

  function value(source: JsonValue): JsonValue {
    if (typeof source === "string") return text(source);
    if (typeof source !== "object" || source === null) return source;
    if (Array.isArray(source)) {
      const [name, item] = source;
      const isHeader =
        source.length === 2 &&
        typeof name === "string" &&
        typeof item === "string" &&
        HEADER_NAME.test(name);
      return isHeader ? [name, REDACTED] : source.map(value);
    }
    const isPair =
      typeof source.name === "string" &&
      typeof source.value === "string" &&
      isSecretField(source.name);
    const copy: JsonObject = {};
    for (const [key, item] of Object.entries(isPair ? { ...source, value: REDACTED } : source)) {
      const isHidden =
        item !== "" && item != null && typeof item !== "boolean" && isSecretField(key);
      setField(copy, text(key), value(isHidden ? REDACTED : item));
    }
    return copy;
  }
  return { isOn: true, text, value, isSecretField };
}

function textRedactor(field: string, secrets: string[], extra?: RegExp): FrozenRedactor["text"] {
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
  return (source) => {
    const rest = extra ? source.replace(extra, (match) => match && REDACTED) : source;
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
