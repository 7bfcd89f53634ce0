import { FrameworkError } from "../../base/errors/framework-error.ts";
import { preview } from "../../base/text/preview.ts";
import { fromEvents, type TranscriptEvent } from "../../session/from-events.ts";
import type { NormalizedMessage } from "../../session/types.ts";

/** Imports a provider's messages. `translate` returns nothing for one that it does not know. */
export function importMessages<T>(
  importer: string,
  messages: readonly unknown[],
  translate: (message: T) => TranscriptEvent[] | undefined,
): NormalizedMessage[] {
  if (!Array.isArray(messages)) {
    throw new FrameworkError(
      "EvalConfigError",
      `${importer} takes an array of messages, but got ${preview(messages)}`,
    );
  }
  const events = messages.flatMap((message, index) => {
    const translated = message && translate(message as T);
    if (translated) return translated;
    throw new FrameworkError("EvalConfigError", `${importer} cannot read messages[${index}]`, {
      found: preview(message),
      fix: "pass the provider's messages unchanged, each with its role",
    });
  });
  return fromEvents(events);
}
