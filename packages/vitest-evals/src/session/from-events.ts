import { FrameworkError } from "../base/errors/framework-error.ts";
import type { ErrorSummary } from "../base/errors/summarize-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { definedFields, isRecord } from "../base/json/records.ts";
import { toJsonObject, toJsonValue } from "../base/json/to-json-value.ts";
import { preview } from "../base/text/preview.ts";
import { normalizeSpanError } from "./spans.ts";
import type { MessageRole, NormalizedMessage, ToolCallRecord } from "./types.ts";

/** One step of a transcript written as a flat list. */
export type TranscriptEvent =
  | { type: "message"; role: MessageRole; content?: unknown; metadata?: object }
  | ({
      type: "tool_call";
      id?: string;
      name: string;
      arguments?: unknown;
      metadata?: object;
    } & Times)
  | ({
      type: "tool_result";
      toolCallId?: string;
      name?: string;
      content?: unknown;
      error?: unknown;
      metadata?: object;
    } & Times);

/** When a call ran. */
export interface Times {
  startedAt?: string | Date;
  finishedAt?: string | Date;
  durationMs?: number;
}

/** Those of a value's times that it has. */
export function timesIn({
  startedAt,
  finishedAt,
  durationMs,
}: Times): Pick<ToolCallRecord, keyof Times> {
  return (startedAt ?? finishedAt ?? durationMs) === undefined
    ? {}
    : (toJsonObject({ startedAt, finishedAt, durationMs }) ?? {});
}

type EventOf<T> = Extract<TranscriptEvent, { type: T }>;

const UNFINISHED = "UnfinishedToolCall";

/** The error of a call that has no result, so that it cannot pass for a success. */
export function unfinishedError(): ErrorSummary {
  return { message: "The call never finished.", type: UNFINISHED };
}

export function isUnfinished(call: ToolCallRecord): boolean {
  return call.error?.type === UNFINISHED;
}

/**
 * Turns events into messages. A call joins the assistant message just before it, and a result
 * answers the earliest unanswered call with its id, because providers reuse ids.
 */
export function fromEvents(events: Iterable<TranscriptEvent>): NormalizedMessage[] {
  const messages: NormalizedMessage[] = [];
  const unanswered: ToolCallRecord[] = [];
  for (const event of events) {
    switch (event?.type) {
      case "message":
        messages.push(
          definedFields({
            role: event.role,
            content: toJsonValue(event.content),
            metadata: toJsonObject(event.metadata),
          }),
        );
        break;
      case "tool_call":
        unanswered.push(addCall(messages, event));
        break;
      case "tool_result":
        messages.push(answerCall(unanswered, event));
        break;
      default:
        throw new FrameworkError("EvalConfigError", `unknown transcript event ${preview(event)}`, {
          types: "message, tool_call, tool_result",
        });
    }
  }
  for (const call of unanswered) call.error = unfinishedError();
  return messages;
}

function addCall(messages: NormalizedMessage[], event: EventOf<"tool_call">): ToolCallRecord {
  const call: ToolCallRecord = definedFields({
    id: event.id,
    name: event.name,
    arguments: toJsonValue(event.arguments),
    ...timesIn(event),
    metadata: toJsonObject(event.metadata),
  });
  const last = messages.at(-1);
  if (last?.role === "assistant") last.toolCalls = [...(last.toolCalls ?? []), call];
  else messages.push({ role: "assistant", toolCalls: [call] });
  return call;
}

function answerCall(
  unanswered: ToolCallRecord[],
  event: EventOf<"tool_result">,
): NormalizedMessage {
  const index = unanswered.findIndex((call) =>
    event.toolCallId === undefined
      ? event.name === undefined || call.name === event.name
      : call.id === event.toolCallId,
  );
  const [call] = index < 0 ? [] : unanswered.splice(index, 1);
  const error = event.error ? toCallError(event.error) : undefined;
  const content = toJsonValue(event.content) ?? error?.message ?? null;
  if (call) Object.assign(call, error ? { error } : { result: content }, timesIn(event));
  const metadata = {
    ...event.metadata,
    toolCallId: event.toolCallId,
    name: call?.name ?? event.name,
    isError: error && true,
  };
  return { role: "tool", content, metadata: toJsonObject(metadata) };
}

/** An error that is written out as data keeps its other fields. A thrown one's may be anything. */
function toCallError(error: unknown): ErrorSummary {
  const isData = isRecord(error) && typeof error.message === "string" && !("stack" in error);
  return isData ? normalizeSpanError(error) : summarizeError(error);
}

/** The event of a call whose arguments arrive as JSON text. Broken JSON is kept and marked. */
export function toolCallEvent(
  id: string | undefined,
  name: string,
  args: unknown,
): TranscriptEvent {
  const event: TranscriptEvent = { type: "tool_call", id, name, arguments: args };
  if (typeof args !== "string") return event;
  try {
    return { ...event, arguments: args.trim() ? JSON.parse(args) : {} };
  } catch {
    return { ...event, metadata: { invalidArguments: true } };
  }
}
