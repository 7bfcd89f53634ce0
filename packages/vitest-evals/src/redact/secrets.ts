import { escapeRegExp } from "../base/text/escape-regexp.ts";

/** Endings of field names that hold secrets; `[-_ ]?` lets `apiKey` and `X-Api-Key` both match. */
const FIELD_ENDINGS = [
  "password",
  "passwd",
  "passphrase",
  "secret",
  "(?:api|secret|private|secret[-_ ]?access)[-_ ]?key",
  "(?:access|refresh|auth|authorization|api|bearer|session|security)[-_ ]?token",
];

/** Whole names only: a `fortuneCookie` or a `priorAuthorization` is ordinary data. */
const FIELD_NAMES = [
  "(?:(?:proxy|http|x)[-_ ]?)?authorization",
  "(?:(?:set|http|session)[-_ ]?)?cookie",
  "id[-_ ]?token",
];

/** Regular-expression source for the end of a secret field's name. */
export function secretFieldSource(extraNames: readonly string[]): string {
  const extra = extraNames.map((name) =>
    name
      .split(/[-_ ]+|(?<=[a-z])(?=[A-Z])/)
      .map(escapeRegExp)
      .join("[-_ ]?"),
  );
  return `(?:${FIELD_ENDINGS.join("|")}|\\b(?:${[...FIELD_NAMES, ...extra].join("|")}))(?:s|[-_ ]?header)?`;
}

/** Keys that give themselves away by their shape, at the start of a word. */
export const KEY_PATTERNS: readonly RegExp[] = [
  /sk-(?=[\w-]{0,200}[A-Z\d])[\w-]{16,}/, // OpenAI, Anthropic, OpenRouter
  /[sr]k_(?:live|test)_\w{16,}/, // Stripe
  /gh[pousr]_\w{20,}|github_pat_\w{20,}/,
  /glpat-[\w-]{20,}/,
  /xox[abeprs]-[\w-]{10,}/, // Slack
  /(?:AKIA|ASIA)[A-Z\d]{16}\b/, // AWS
  /AIza[\w-]{30,}/, // Google
  /(?:hf_|gsk_|npm_|xai-)[A-Za-z\d]{30,}/, // Hugging Face, Groq, npm, xAI
  /ya29\.[\w.-]{20,}/, // Google's OAuth tokens
  /(?:ABSK|bedrock-api-key-)[A-Za-z\d+/]{30,}=*/, // Bedrock
  /(?:pplx-|csk-|r8_|fw_|vck_)[A-Za-z\d]{20,}/, // Perplexity, Cerebras, Replicate, Fireworks, Vercel
  /(?:tgp_v1_|nvapi-)[\w-]{30,}/, // Together, NVIDIA
  /eyJ[\w-]{8,4096}\.eyJ[\w-]{8,}\.[\w-]*/, // JSON Web Token
];

export const PRIVATE_KEY: RegExp =
  /-----BEGIN [A-Z ]*PRIVATE KEY-----(?:[^"-]|-(?!----)|\\")*(?:-----END [A-Z ]*PRIVATE KEY-----)?/;

/** Secrets known by what precedes them. The last group that matches is the secret. */
export const PREFIXED_SECRETS: readonly RegExp[] = [
  /\b[Aa]uthorization: \w{1,20} ([^\s"'\\]+)/,
  /\bBearer (?=[\w.~+/-]{0,200}\d)([\w.~+/-]{12,}=*)/,
  /:\/\/[^\s:/@]{0,200}:([^\s/@"']{1,200})(?=@)/,
  /[?&](?:[Xx]-(?:[Aa]mz|[Gg]oog)-(?:[Ss]ignature|[Cc]redential)|sig|[Ss]ignature)=([^\s&"'\\<]{12,})/,
];

const SECRET_VARIABLE =
  /(?:^|_)(?:(?:API)?KEY|TOKEN|SECRET|PASS(?:WORD|WD|PHRASE)?|CREDENTIALS?|PAT|DSN)(?:_|$)|(?:PASSWORD|_AUTH)$/i;
const POINTS_ELSEWHERE = /_(?:PATH|FILE|DIR|URL|NAME)$/i;

/** Shorter values, such as `true` or `test`, would match ordinary text. */
export const MIN_SECRET_LENGTH = 12;

/** Whether an environment variable is named like a secret. */
export function isSecretVariable(name: string): boolean {
  return SECRET_VARIABLE.test(name) && !POINTS_ELSEWHERE.test(name);
}
