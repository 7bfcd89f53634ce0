import type { ErrorSummary } from "../base/errors/summarize-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { hiddenField } from "../base/json/hidden-field.ts";
import { isRecord } from "../base/json/records.ts";
import type { JsonValue } from "../base/json/types.ts";
import type { TranscriptEvent } from "./from-events.ts";
import { fromEvents, isUnfinished } from "./from-events.ts";
import { eventsIn } from "./to-events.ts";
import type {
  HarnessRun,
  MessageRole,
  NormalizedMessage,
  NormalizedSession,
  ToolCall,
  ToolCallRecord,
} from "./types.ts";

/** A session, or a run that holds one. */
export type SessionSource = AnySession | { session: AnySession };

/** A session that is written as a flat list. */
export type EventSession = Pick<NormalizedSession, "provider" | "model" | "metadata"> & {
  events: readonly TranscriptEvent[];
};

type AnySession = Pick<NormalizedSession, "messages"> | EventSession;

export const ROLES: readonly MessageRole[] = ["system", "user", "assistant", "tool"];

/** A message as the helpers give it. `type` and what a tool's message says of its call are not enumerable. */
export type ListedMessage = NormalizedMessage & {
  type?: "message" | "tool_result";
  toolCallId?: string;
  name?: string;
  error?: ErrorSummary;
};

const withStatus = hiddenField("status", statusOf);
const withType = hiddenField("type", ({ role }: NormalizedMessage) =>
  role === "tool" ? "tool_result" : "message",
);
const withCallId = hiddenField(
  "toolCallId",
  ({ metadata }: NormalizedMessage) => metadata?.toolCallId,
);
const withName = hiddenField("name", ({ metadata }: NormalizedMessage) => metadata?.name);

/** The messages of a session or run, however it is written. */
export function messagesIn(source: SessionSource): NormalizedMessage[] {
  const session = "session" in source ? source.session : source;
  const events = eventsIn(session);
  return events ? fromEvents(events) : (session as NormalizedSession).messages;
}

/** Every tool call of a session or run, in order. */
export function toolCalls(source: SessionSource): ToolCall[] {
  const calls = messagesIn(source).flatMap((message) => message.toolCalls ?? []);
  return calls.map((call) => withStatus(call) as ToolCall);
}

function statusOf(call: ToolCallRecord): ToolCall["status"] {
  return isUnfinished(call) ? "pending" : call.error ? "error" : "ok";
}

/** The messages of one role, in order. */
export function messagesByRole(source: SessionSource, role: MessageRole): ListedMessage[] {
  const all = messagesIn(source);
  const errorOf = ({ content, metadata }: NormalizedMessage): ErrorSummary | undefined => {
    if (!metadata?.isError) return undefined;
    const call = toolCalls({ messages: all }).find(
      ({ id, error }) => error && id === metadata.toolCallId,
    );
    return call?.error ?? summarizeError(content);
  };
  const withError = hiddenField("error", errorOf);
  return all
    .filter((message) => message.role === role)
    .map((message) =>
      withType(role === "tool" ? withError(withName(withCallId(message))) : message),
    );
}

/** The content of the last message in which the assistant says something. */
export function latestAssistantMessageContent(source: SessionSource): JsonValue | undefined {
  const says = ({ content }: NormalizedMessage): boolean =>
    typeof content === "string" ? !!content.trim() : content != null;
  return assistantMessages(source).findLast(says)?.content;
}

/** The system messages of a session or run. */
export function systemMessages(source: SessionSource): ListedMessage[] {
  return messagesByRole(source, "system");
}

/** The user messages of a session or run. */
export function userMessages(source: SessionSource): ListedMessage[] {
  return messagesByRole(source, "user");
}

/** The assistant messages of a session or run. */
export function assistantMessages(source: SessionSource): ListedMessage[] {
  return messagesByRole(source, "assistant");
}

/** The tool messages of a session or run. */
export function toolMessages(source: SessionSource): ListedMessage[] {
  return messagesByRole(source, "tool");
}

/** Whether a value has the shape of a session. */
export function isSession(value: unknown): value is NormalizedSession {
  if (eventsIn(value)?.length) return true;
  return (
    isRecord(value) &&
    Array.isArray(value.messages) &&
    value.messages.every((message) => ROLES.includes(message?.role))
  );
}

/** Whether a value has the shape of a full run. */
export function isHarnessRun(value: unknown): value is HarnessRun {
  return isRecord(value) && (isSession(value.session) || eventsIn(value.session) !== undefined);
}
