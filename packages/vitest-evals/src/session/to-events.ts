import { hiddenField, visibleField } from "../base/json/hidden-field.ts";
import { definedFields, isRecord } from "../base/json/records.ts";
import { toJsonObject } from "../base/json/to-json-value.ts";
import type { TranscriptEvent } from "./from-events.ts";
import { isUnfinished, timesIn } from "./from-events.ts";
import { normalizeSpanError } from "./spans.ts";
import type { NormalizedMessage, NormalizedSession, SessionEvent } from "./types.ts";

const EVENT_TYPES = new Set<unknown>(["message", "tool_call", "tool_result"]);

/** The events that a harness gave, which are handed back as they came. */
const givenEvents = new WeakMap<object, readonly TranscriptEvent[]>();

const withHiddenEvents = hiddenField("events", eventsOfSession);

/** The events of a session that is written as events, or that has had calls added to them. */
export function eventsIn(session: unknown): TranscriptEvent[] | undefined {
  const events = isRecord(session) ? visibleField(session, "events") : undefined;
  if (!isRecord(session) || !Array.isArray(events)) return undefined;
  const { messages } = session;
  if (!Array.isArray(messages))
    return events.every((event) => EVENT_TYPES.has(event?.type)) ? events : undefined;
  const shown = messages.flatMap((message) => message?.toolCalls ?? []).length;
  return events.filter((event) => event?.type === "tool_call").length > shown ? events : undefined;
}

/** Gives a session its `events`. `source` is the events that it was made from, or the session that it copies. */
export function withEvents(
  session: NormalizedSession,
  source?: readonly TranscriptEvent[] | object,
): NormalizedSession {
  const given = Array.isArray(source) ? source : source && givenEvents.get(source);
  if (given)
    givenEvents.set(
      session,
      given.map((event) => ({ ...event })),
    );
  return withHiddenEvents(session);
}

function eventsOfSession(session: NormalizedSession): SessionEvent[] {
  const calls = session.messages.flatMap(({ toolCalls = [] }) => toolCalls);
  const given = givenEvents.get(session);
  if (given?.filter(({ type }) => type === "tool_call").length !== calls.length)
    return toEvents(session.messages);
  return given.map((event) => {
    const replay = event.type === "tool_call" ? calls.shift()?.metadata?.replay : undefined;
    const error = "error" in event && event.error ? normalizeSpanError(event.error) : undefined;
    return toJsonObject({
      ...event,
      error,
      metadata: replay ? { ...event.metadata, replay } : event.metadata,
    }) as SessionEvent;
  });
}

/** A transcript as one flat list in order of time. */
export function toEvents(messages: readonly NormalizedMessage[]): SessionEvent[] {
  const newId = idMaker(messages);
  // A call has its own result, so the tool's message that repeats it is passed over.
  let answered = 0;
  return messages.flatMap(({ role, content, metadata, toolCalls = [] }, index): SessionEvent[] => {
    if (role === "tool") {
      if (answered > 0 && answered--) return [];
      const { toolCallId, name } = metadata ?? {};
      return [
        definedFields({
          type: "tool_result",
          toolCallId: String(toolCallId ?? newId()),
          name: name as string,
          content,
        }),
      ];
    }
    const said: SessionEvent[] =
      (content ?? "") === "" ? [] : [definedFields({ type: "message", role, content, metadata })];
    const calls = toolCalls.map((call) => ({ ...call, id: call.id ?? newId() }));
    const results = calls.filter(
      (call) => !isUnfinished(call) && (call.result !== undefined || call.error),
    );
    answered = results.length;
    const work = [
      ...calls.map(({ id, name, arguments: args, metadata: own, ...call }) =>
        definedFields({
          type: "tool_call",
          id,
          name,
          arguments: args,
          ...timesIn(call),
          metadata: own,
        }),
      ),
      ...results.map(({ id, name, result, error }) =>
        definedFields({ type: "tool_result", toolCallId: id, name, content: result, error }),
      ),
    ] as SessionEvent[];
    // Calls that hang on the closing message ran before it was said.
    return index === messages.length - 1 && !calls.some(isUnfinished)
      ? [...work, ...said]
      : [...said, ...work];
  });
}

/** Makes up ids that no call of a transcript has. */
export function idMaker(
  messages: readonly { toolCalls?: readonly { id?: string }[] }[],
): () => string {
  const taken = new Set(messages.flatMap(({ toolCalls = [] }) => toolCalls.map(({ id }) => id)));
  let count = 0;
  return () => {
    while (taken.has(`call_${++count}`));
    return `call_${count}`;
  };
}
