import { toJsonObject } from "../base/json/to-json-value.ts";
import { itemsOf } from "../providers/fields.ts";
import { aiSdkMessageEvents } from "../providers/spans/ai-sdk.ts";
import type { TranscriptEvent } from "../session/from-events.ts";
import { timesIn } from "../session/from-events.ts";
import { normalizeSpanError } from "../session/spans.ts";
import { idMaker } from "../session/to-events.ts";
import type { SessionEvent } from "../session/types.ts";
import type { MessageInput } from "./types.ts";

/** Whether a message gives a call or a result in a place of its own, and not on `toolCalls`. */
export function isEventLike(message: MessageInput): boolean {
  return (
    message?.toolCallId !== undefined ||
    itemsOf(message?.content).some(({ type }) => type === "tool-call")
  );
}

/** Turns messages into a flat list of events. Calls and results may also be parts of their content. */
export function messagesToTranscriptEvents(messages: readonly MessageInput[]): SessionEvent[] {
  const newId = idMaker(messages);
  const events = messages.flatMap((message): TranscriptEvent[] => {
    const { role, content, metadata, toolCalls = [], toolCallId, name, error } = message;
    if (toolCallId !== undefined)
      return [
        { type: "tool_result", toolCallId, name, content, error, ...timesIn(message), metadata },
      ];
    const hasParts = itemsOf(content).some(
      ({ type }) => type === "tool-call" || type === "tool-result",
    );
    const said: TranscriptEvent[] =
      (content ?? "") === "" ? [] : [{ type: "message", role, content, metadata }];
    const calls = toolCalls.map((call) => ({ ...call, id: call.id ?? newId() }));
    return [
      ...(hasParts ? aiSdkMessageEvents({ role, content }) : said),
      ...calls.map(
        ({ result: _result, error: _error, ...call }): TranscriptEvent => ({
          type: "tool_call",
          ...call,
        }),
      ),
      ...calls
        .filter((call) => call.result !== undefined || call.error)
        .map(
          (call): TranscriptEvent => ({
            type: "tool_result",
            toolCallId: call.id,
            name: call.name,
            content: call.result,
            error: call.error,
          }),
        ),
    ];
  });
  return events.map(
    (event) =>
      toJsonObject({
        ...event,
        error: "error" in event && event.error ? normalizeSpanError(event.error) : undefined,
      }) as SessionEvent,
  );
}
