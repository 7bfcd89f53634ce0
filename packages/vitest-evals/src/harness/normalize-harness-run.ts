import { summarizeError } from "../base/errors/summarize-error.ts";
import { visibleField } from "../base/json/hidden-field.ts";
import { definedFields, isRecord } from "../base/json/records.ts";
import { toJsonObject, toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonObject } from "../base/json/types.ts";
import { withOwnSpelling } from "../providers/usage.ts";
import { fromEvents } from "../session/from-events.ts";
import { toolCalls } from "../session/messages.ts";
import { toTrace } from "../session/spans.ts";
import { withSoundCounts } from "../session/sum-usage.ts";
import { eventsIn, withEvents } from "../session/to-events.ts";
import type {
  HarnessRun,
  NormalizedMessage,
  NormalizedSession,
  ToolCallRecord,
  UsageSummary,
} from "../session/types.ts";
import { checkCall, checkMessage, checkResult } from "./check-result.ts";
import { appendCalls, mergeCalls } from "./merge-calls.ts";
import { isEventLike, messagesToTranscriptEvents } from "./messages-to-events.ts";
import type {
  EventRun,
  HarnessContext,
  HarnessResult,
  MessageInput,
  ToolCallInput,
} from "./types.ts";

/** Makes a full, JSON-safe run out of what a harness returned. */
export function normalizeHarnessRun<TOutput>(
  input: unknown,
  result: HarnessResult<TOutput> | HarnessRun<TOutput> | EventRun<TOutput>,
  context?: Partial<Pick<HarnessContext, "artifacts">>,
): HarnessRun<TOutput> {
  checkResult(result);
  const given = (result as Partial<HarnessRun>).session;
  const traces = visibleField(result, "traces");
  const session = given ? copySession(given) : buildSession(input, result);
  const { toolCalls: calls, errors } = result as HarnessResult;
  if (calls) appendCalls(session.messages, mergeCalls(toolCalls(session), mapItems(calls, toCall)));
  const artifacts = toJsonObject({ ...context?.artifacts, ...result.artifacts }) ?? {};
  return definedFields({
    output: result.output as TOutput,
    session,
    usage: toUsage(result.usage),
    timings: toJsonObject(result.timings),
    artifacts: Object.keys(artifacts).length > 0 ? artifacts : undefined,
    traces: traces?.length ? mapItems(traces, toTrace) : undefined,
    errors: mapItems(errors ?? [], toErrorRecord),
  });
}

/** `map` without the holes that `delete` leaves in a list. */
function mapItems<T, R extends object>(items: readonly T[], map: (item: T) => R): R[] {
  return items.map(map).filter(Boolean);
}

/** A session in today's shape, whichever way it is written. */
export function copySession(given: NormalizedSession): NormalizedSession {
  const { messages, ...rest } = given;
  const events = messages ? eventsIn(given) : given.events;
  const copy = toJsonObject(events ? { ...rest, events: undefined } : rest);
  return sessionOf(events ? { events } : { messages }, copy, given);
}

function buildSession(input: unknown, result: HarnessResult): NormalizedSession {
  const { usage, output } = result;
  const said: MessageInput[] = [{ role: "user", content: input }];
  if (output !== undefined) said.push({ role: "assistant", content: output });
  const rest = definedFields({
    provider: usage?.provider,
    model: usage?.model,
    metadata: toJsonObject(result.metadata),
  });
  return sessionOf(result.messages || result.events ? result : { messages: said }, rest);
}

function sessionOf(
  { messages, events }: HarnessResult,
  rest: object | undefined,
  copied?: object,
): NormalizedSession {
  if (messages && !messages.some(isEventLike))
    return withEvents({ messages: mapItems(messages, toMessage), ...rest }, copied);
  for (const message of messages ?? []) checkMessage(message);
  const all = events ?? messagesToTranscriptEvents(messages ?? []);
  const built = fromEvents(all);
  for (const message of built) checkMessage(message);
  for (const call of toolCalls({ messages: built })) {
    checkCall(call);
    // Only now, because results are paired by the id as it was given.
    if (call.id !== undefined) call.id = toJsonValue(call.id) as string;
  }
  return withEvents({ messages: built, ...rest }, all);
}

function toMessage(message: MessageInput): NormalizedMessage {
  checkMessage(message);
  const copy: NormalizedMessage = { role: message.role };
  const content = toJsonValue(message.content);
  const metadata = message.metadata && toJsonObject(message.metadata);
  if (content !== undefined) copy.content = content;
  if (message.toolCalls) copy.toolCalls = mapItems(message.toolCalls, toCall);
  if (metadata) copy.metadata = metadata;
  return copy;
}

function toCall(call: ToolCallInput): ToolCallRecord {
  checkCall(call);
  const { error, ...rest } = call;
  const record = toJsonObject(rest) as ToolCallRecord;
  if (error) record.error = summarizeError(error);
  return record;
}

function toUsage(given: UsageSummary | undefined): UsageSummary {
  const usage = withOwnSpelling(withSoundCounts(toJsonObject(given) ?? {}));
  if (usage.inputTokens !== undefined && usage.outputTokens !== undefined) {
    usage.totalTokens ??= usage.inputTokens + usage.outputTokens;
  }
  return usage;
}

function toErrorRecord(error: unknown): JsonObject {
  const isPlain = isRecord(error) && !("stack" in error);
  return (isPlain && toJsonObject(error)) || summarizeError(error);
}
