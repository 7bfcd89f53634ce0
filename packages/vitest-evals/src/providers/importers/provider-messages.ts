import { FrameworkError } from "../../base/errors/framework-error.ts";
import { isRecord } from "../../base/json/records.ts";
import { preview } from "../../base/text/preview.ts";
import { fromEvents, type TranscriptEvent } from "../../session/from-events.ts";
import type { NormalizedMessage } from "../../session/types.ts";
import type { Fields } from "../fields.ts";
import { itemsOf } from "../fields.ts";

/** Imports a provider's messages. `translate` returns nothing for one that it does not know. */
export function importMessages(
  importer: string,
  messages: readonly unknown[],
  translate: (message: Fields) => TranscriptEvent[] | undefined,
): NormalizedMessage[] {
  if (!Array.isArray(messages)) {
    throw new FrameworkError(
      "EvalConfigError",
      `${importer} takes an array of messages, but got ${preview(messages)}`,
    );
  }
  const events = messages.flatMap((message, index) => {
    const translated = isRecord(message) && translate(message);
    if (translated) return translated;
    throw new FrameworkError("EvalConfigError", `${importer} cannot read messages[${index}]`, {
      found: preview(message),
      fix: "pass the provider's messages unchanged, each with its role",
    });
  });
  return fromEvents(events);
}

/** Whether a message has calls in another provider's format, which would be lost. */
export function hasForeignCalls({ content, parts }: Fields, types: RegExp): boolean {
  const isCall = (part: Fields): boolean =>
    types.test(String(part.type)) ||
    ["toolUse", "toolResult", "functionCall", "functionResponse"].some((key) => key in part);
  return Array.isArray(parts) || itemsOf(content).some(isCall);
}
