import type { JsonObject, JsonValue } from "../base/json/types.ts";

/** What stands in place of a secret. */
export const REDACTED = "[REDACTED]";

/** In recordings, a secret from the environment is stored under its label: `[REDACTED:API_KEY]`. */
export const LABELLED: RegExp = /\[REDACTED:(\w+(?::json|:url)?)]/g;

export function placeholderFor(label: string | undefined): string {
  return label ? `[REDACTED:${label}]` : REDACTED;
}

/** Whether redaction has taken anything out of a text. */
export function hasPlaceholder(text: string): boolean {
  return /\[REDACTED[\]:]/.test(text);
}

/** A secret as it is, and as JSON and URLs escape it, by the ending of its label. */
export function spellingsOf(secret: string): [ending: string, spelling: string][] {
  return [
    ["", secret],
    [":json", JSON.stringify(secret).slice(1, -1)],
    [":url", encodeURIComponent(secret.replace(/\p{Surrogate}/gu, ""))],
  ];
}

/** The texts that redaction has taken out of a value, found by laying its two versions side by side. */
export function hiddenIn(real: JsonValue | undefined, redacted: JsonValue | undefined): string[] {
  if (real === redacted || real == null) return [];
  if (typeof real === "object")
    return Object.entries(real).flatMap(([key, item]) =>
      hiddenIn(item, (redacted as JsonObject | undefined)?.[key]),
    );
  if (typeof redacted !== "string" || !hasPlaceholder(redacted)) return [];
  const [first = "", ...kept] = redacted.replace(LABELLED, REDACTED).split(REDACTED);
  let from = first.length;
  return kept.map((part, index) => {
    const text = String(real);
    const to = index === kept.length - 1 ? text.length - part.length : text.indexOf(part, from + 1);
    const secret = text.slice(from, Math.max(from, to));
    from = to + part.length;
    return secret;
  });
}
