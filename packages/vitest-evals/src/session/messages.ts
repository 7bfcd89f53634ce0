import { isRecord } from "../base/json/records.ts";
import type {
  HarnessRun,
  MessageRole,
  NormalizedMessage,
  NormalizedSession,
  ToolCallRecord,
} from "./types.ts";

/** A session, or a run that holds one. */
export type SessionSource = NormalizedSession | { session: NormalizedSession };

export const ROLES: readonly MessageRole[] = ["system", "user", "assistant", "tool"];

function messagesOf(source: SessionSource): NormalizedMessage[] {
  return "session" in source ? source.session.messages : source.messages;
}

/** Every tool call of a session or run, in order. */
export function toolCalls(source: SessionSource): ToolCallRecord[] {
  return messagesOf(source).flatMap((message) => message.toolCalls ?? []);
}

/** The messages of one role, in order. */
export function messagesByRole(source: SessionSource, role: MessageRole): NormalizedMessage[] {
  return messagesOf(source).filter((message) => message.role === role);
}

/** The system messages of a session or run. */
export function systemMessages(source: SessionSource): NormalizedMessage[] {
  return messagesByRole(source, "system");
}

/** The user messages of a session or run. */
export function userMessages(source: SessionSource): NormalizedMessage[] {
  return messagesByRole(source, "user");
}

/** The assistant messages of a session or run. */
export function assistantMessages(source: SessionSource): NormalizedMessage[] {
  return messagesByRole(source, "assistant");
}

/** The tool messages of a session or run. */
export function toolMessages(source: SessionSource): NormalizedMessage[] {
  return messagesByRole(source, "tool");
}

/** Whether a value has the shape of a session. */
export function isSession(value: unknown): value is NormalizedSession {
  return (
    isRecord(value) &&
    Array.isArray(value.messages) &&
    value.messages.every((message) => ROLES.includes(message?.role))
  );
}

/** Whether a value has the shape of a full run. */
export function isHarnessRun(value: unknown): value is HarnessRun {
  return isRecord(value) && isSession(value.session);
}
