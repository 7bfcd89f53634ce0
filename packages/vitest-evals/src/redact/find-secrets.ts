import { definedFields } from "../base/json/records.ts";
import { escapeRegExp } from "../base/text/escape-regexp.ts";
import { LABELLED, spellingsOf } from "./placeholders.ts";
import { KEY_PATTERNS, MIN_SECRET_LENGTH, PREFIXED_SECRETS, PRIVATE_KEY } from "./secrets.ts";

/** Where in a text a secret lies. */
export interface Secret {
  start: number;
  end: number;
  /** Names the variable that it came from. */
  label?: string;
  /** For a number in JSON: the quotation mark that its placeholder needs around it. */
  quote?: string;
}

export type Finder = (text: string) => Secret[];

/** Finds some known texts, each of which may have a label. */
export function literalFinder(labels: ReadonlyMap<string, string | undefined>): Finder {
  if (labels.size === 0) return () => [];
  const longestFirst = [...labels.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map(escapeRegExp).join("|"), "g");
  return (text) =>
    Array.from(text.matchAll(pattern), (match) => ({
      ...spanOf(match),
      label: labels.get(match[0]),
    }));
}

/** The labels of the secret variables' values, in each spelling. */
export function labelsOf(
  variables: readonly [name: string, value: string][],
): Map<string, string | undefined> {
  const labels = new Map<string, string | undefined>();
  for (const [name, value] of variables) {
    // A diff breaks a secret of several lines apart.
    for (const secret of [value, ...value.split(/\r?\n/)].filter(
      (each) => each.length >= MIN_SECRET_LENGTH,
    )) {
      for (const [ending, spelling] of spellingsOf(secret))
        if (!labels.has(spelling))
          labels.set(spelling, secret === value && /^\w+$/.test(name) ? name + ending : undefined);
    }
  }
  return labels;
}

/** Finds secrets by value, by shape, by the name before them, and by the user's own pattern. */
export function secretFinder(
  field: string,
  labels: ReadonlyMap<string, string | undefined>,
  extra?: RegExp,
): Finder {
  const literals = literalFinder(labels);
  const byShape = new RegExp(`\\b(?:${anyOf(KEY_PATTERNS)})|${PRIVATE_KEY.source}`, "g");
  const byPrefix = new RegExp(anyOf(PREFIXED_SECRETS), "dg");
  const byField = fieldFinder(field);
  const openings = [...labels.keys()].map((secret) =>
    escapeRegExp(secret.slice(0, MIN_SECRET_LENGTH)),
  );
  const opening = new RegExp(openings.join("|") || "(?!)");
  // An assertion's message shortens a long value.
  const shortened = new RegExp(`(?:${opening.source})\\S{0,200}(?=…)`, "g");
  const own = extra ? [extra] : [];
  // Most texts hold no secret, and to search for one costs far less than to list all that are found.
  const signs = [LABELLED, opening, byShape, byPrefix, ...own];
  return (text) => {
    if (signs.every((sign) => text.search(sign) < 0)) return merged(byField(text));
    return merged([
      ...Array.from(text.matchAll(LABELLED), (match) => ({ ...spanOf(match), label: match[1] })),
      ...literals(text),
      ...[...own, byShape, shortened]
        .flatMap((pattern) => Array.from(text.matchAll(pattern), spanOf))
        .filter(({ start, end }) => end > start),
      ...Array.from(text.matchAll(byPrefix), spanOf).filter(
        ({ start, end }) => !IS_REFERENCE.test(text.slice(start, end)),
      ),
      ...byField(text),
    ]);
  };
}

function anyOf(patterns: readonly RegExp[]): string {
  return patterns.map(({ source }) => source).join("|");
}

/** A slot of a template, or a placeholder, where a secret would go. */
const IS_REFERENCE = /^(?:\$?{.{0,200}}\W{0,20}$|\${|\$[A-Z_]+\W*$|<[\w -]+>|\[REDACTED[\]:])/;

/** Fields also travel inside text: JSON sent as a string, a diff, a query, a form, a header line. */
function fieldFinder(field: string): Finder {
  const pattern = (source: string): RegExp => new RegExp(source, "dgim");
  // After `"Enter the password: "` comes the end of a text, not the start of one.
  const quoted = pattern(
    `${field}(?:\\\\?["']|(?!\\s{0,3}[:=]\\s{0,3}\\\\?["']\\s{0,3}[,;:)\\]}+]))\\s{0,3}[:=]\\s{0,3}(\\\\?["'])((?:(?!\\1)(?:\\\\.|[^\\\\\\n])){1,4096})(?=\\1)`,
  );
  const line = pattern(
    `^[ \\t]*(?:authorization|(?:set-)?cookie|x-api-key): ([^\\r\\n"']+)|name="[^"\\n]{0,80}${field}"\\r\\n\\r\\n([^\\r\\n]+)`,
  );
  const numeric = pattern(`${field}(\\\\?")\\s?:\\s?(-?\\d[\\d.e+-]*)`);
  const bare = pattern(`${field}=([^\\s&"'\\\\]+)`);
  const namesOne = new RegExp(`${field}$|^(?:none|null|nil|undefined|true|false)$`, "i");
  // It looks back from each separator, which is quicker than trying every name at every letter.
  const mentionsField = new RegExp(`[:=\\r](?<=${field}[\\\\"'\\s]{0,5}[:=\\r])`, "i");

  /** Whether what follows `password=` is code: a comparison, a lookup, a call or another name. */
  const isCode = (value: string): boolean => {
    const [, name = "", next = ""] = /^([A-Za-z_][A-Za-z_.]*)?(.?)/.exec(value) ?? [];
    if (!name) return /[=>)]/.test(next);
    return (
      /[([),]/.test(next) ||
      (/^;?$/.test(next) && (name.slice(0, -1).includes(".") || namesOne.test(name)))
    );
  };
  return (text) => {
    if (!mentionsField.test(text)) return [];
    const isInQuery = ({ index, 0: all }: RegExpExecArray): boolean =>
      text[index + all.length] === "&" ||
      /[?&][\w-]*$/.test(text.slice(Math.max(0, index - 40), index));
    return [
      ...[...text.matchAll(quoted), ...text.matchAll(line)].map(spanOf),
      ...Array.from(text.matchAll(numeric), (match) => ({ ...spanOf(match), quote: match[1] })),
      ...[...text.matchAll(bare)]
        .filter((match) => isInQuery(match) || !isCode(match[1] ?? ""))
        .map(spanOf)
        .map(({ start, end }) => ({
          start,
          end: end - (/[),;]{1,3}$/.exec(text.slice(start + 1, end).slice(-3))?.[0].length ?? 0),
        })),
    ].filter(
      ({ start, end }) => !IS_REFERENCE.test(text.slice(start, end).replace(/^Bearer /, "")),
    );
  };
}

/** The last group that matched, if the pattern keeps indices, or else the whole match. */
function spanOf(match: RegExpExecArray): Secret {
  const [start, end] = match.indices?.findLast(Boolean) ?? [
    match.index,
    match.index + match[0].length,
  ];
  return { start, end };
}

/** In order, with those that overlap made one. That keeps a label only if it covers them all. */
export function merged(secrets: Secret[]): Secret[] {
  const apart: Secret[] = [];
  for (const next of secrets.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = apart.at(-1);
    if (!last || next.start >= last.end) apart.push({ ...next });
    else if (next.end > last.end) Object.assign(last, { end: next.end, label: undefined });
    else if (next.start === last.start && next.end === last.end)
      Object.assign(last, { ...next, ...definedFields(last) });
  }
  return apart;
}
