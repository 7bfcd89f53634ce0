import { toJsonValue } from "../json/to-json-value.ts";
import { host } from "../settings/host.ts";

/**
 * A value as one short line for a message. It is redacted before it is shortened, because half a
 * secret can no longer be recognised.
 */
export function preview(value: unknown, maxLength = 120): string {
  if (typeof value === "number" || value === undefined) return String(value);
  return shorten(JSON.stringify(host.redact(toJsonValue(value) ?? null)), maxLength);
}

/** The start of a text, never ending in half a surrogate pair. */
export function sliceText(text: string, length: number): string {
  const start = text.slice(0, length);
  const last = start.charCodeAt(start.length - 1);
  return last >= 0xd800 && last <= 0xdbff ? start.slice(0, -1) : start;
}

/** A text of at most `length` characters, which ends with an ellipsis if it was longer. */
export function shorten(text: string, length: number): string {
  return text.length > length ? `${sliceText(text, length - 1)}…` : text;
}
