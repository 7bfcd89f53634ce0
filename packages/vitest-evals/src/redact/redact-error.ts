import { stripVTControlCharacters } from "node:util";
import { toJsonValue } from "../base/json/to-json-value.ts";
import type { Redactor } from "./redact.ts";

/** Redacts an error that Vitest has serialized, in place: every reporter is about to print it. */
export function redactError(error: Record<string, unknown>, redactor: Redactor): void {
  if (typeof error !== "object" || error === null) return;
  for (const [key, value] of Object.entries(error)) {
    if (key === "diff" && typeof value === "string") {
      // Colour codes could split a secret in two, but are worth keeping when there is none.
      const plain = stripVTControlCharacters(value);
      const redacted = redactor.text(plain);
      if (redacted !== plain) error.diff = redacted;
    } else if (typeof value === "string" || typeof value === "object") {
      error[key] = redactor.value(toJsonValue(redactor.field(key, value)) ?? null);
    }
  }
}
