import { isRecord } from "../../base/json/records.ts";
import type { JsonValue } from "../../base/json/types.ts";
import type { Fields } from "../fields.ts";

export function utf8TextOf(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The object or list in a text, unless it is none or has an integer that parsing would round. */
export function asJson(text: string): JsonValue | undefined {
  return /[:[,]\s{0,8}-?\d{16,}\s{0,8}[,\]}]/.test(text) ? undefined : containerIn(text);
}

/** The object in a text, for reading only, where a rounded integer does no harm. */
export function payloadIn(text: string): Fields | undefined {
  const value = containerIn(text);
  return isRecord(value) ? value : undefined;
}

function containerIn(text: string): JsonValue | undefined {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
