import type { TranscriptEvent } from "../session/from-events.ts";
import { toolCallEvent } from "../session/from-events.ts";
import type { MessageRole } from "../session/types.ts";
import { contentOf } from "./content-parts.ts";
import { at, fieldsOf, textOf } from "./fields.ts";

/** One part of a message, as a reader has understood it. */
export type Part =
  TranscriptEvent | { type: "reasoning"; text: string } | { type: "content"; part: unknown };

export const textPart = (text: string): Part => ({ type: "content", part: { type: "text", text } });

/** A message whose parts may be calls and results, as events in their order. */
export function eventsOfParts(role: MessageRole, parts: readonly Part[]): TranscriptEvent[] {
  const events: TranscriptEvent[] = [];
  let content: unknown[] = [];
  let reasoning = "";
  const endMessage = (): void => {
    if (content.length === 0 && !reasoning) return;
    events.push({
      type: "message",
      role,
      content: contentOf(content),
      metadata: reasoning ? { reasoning } : undefined,
    });
    [content, reasoning] = [[], ""];
  };
  for (const part of parts) {
    if (part.type === "content") content.push(part.part);
    else if (part.type === "reasoning") reasoning += part.text;
    else {
      endMessage();
      events.push(part);
    }
  }
  endMessage();
  return events;
}

/** A request's instructions, if it has any. */
export function systemEvents(content: unknown): TranscriptEvent[] {
  return content ? [{ type: "message", role: "system", content }] : [];
}

/** A call that the provider ran itself. `itemType` is the name that it had in 1.0. */
export function hostedCall(
  id: unknown,
  name: string,
  args: unknown,
  itemType?: string,
): TranscriptEvent {
  const event = toolCallEvent(textOf(id), name, args);
  return {
    ...event,
    metadata: { ...fieldsOf(at(event, "metadata")), providerExecuted: true, itemType },
  } as TranscriptEvent;
}
