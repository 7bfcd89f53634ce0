import { summarizeError } from "../base/errors/summarize-error.ts";
import { definedFields, isRecord } from "../base/json/records.ts";
import { toJsonObject, toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonObject } from "../base/json/types.ts";
import { withOwnSpelling } from "../providers/usage.ts";
import { fromEvents } from "../session/from-events.ts";
import { toolCalls } from "../session/messages.ts";
import { toTrace } from "../session/spans.ts";
import { withSoundCounts } from "../session/sum-usage.ts";
import type {
  HarnessRun,
  NormalizedMessage,
  NormalizedSession,
  ToolCallRecord,
  UsageSummary,
} from "../session/types.ts";
import { checkCall, checkMessage, checkResult } from "./check-result.ts";
import { appendCalls, mergeCalls } from "./merge-calls.ts";
import type { HarnessContext, HarnessResult, MessageInput, ToolCallInput } from "./types.ts";

/** Makes a full, JSON-safe run out of what a harness returned. */
export function normalizeHarnessRun<TOutput>(
  input: unknown,
  result: HarnessResult<TOutput> | HarnessRun<TOutput>,
  context?: Partial<Pick<HarnessContext, "artifacts">>,
): HarnessRun<TOutput> {
  checkResult(result);
  const given = (result as Partial<HarnessRun>).session;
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
    traces: result.traces?.length ? mapItems(result.traces, toTrace) : undefined,
    errors: mapItems(errors ?? [], toErrorRecord),
  });
}

/** `map` without the holes that `delete` leaves in a list. */
function mapItems<T, R extends object>(items: readonly T[], map: (item: T) => R): R[] {
  return items.map(map).filter(Boolean);
}

function copySession({ messages, ...rest }: NormalizedSession): NormalizedSession {
  return { messages: mapItems(messages, toMessage), ...toJsonObject(rest) };
}

function buildSession(input: unknown, result: HarnessResult): NormalizedSession {
  const messages = buildMessages(input, result);
  return definedFields({
    messages,
    provider: result.usage?.provider,
    model: result.usage?.model,
    metadata: toJsonObject(result.metadata),
  });
}

function buildMessages(input: unknown, result: HarnessResult): NormalizedMessage[] {
  if (result.messages) return mapItems(result.messages, toMessage);
  if (result.events) {
    const messages = fromEvents(result.events);
    for (const message of messages) checkMessage(message);
    for (const call of toolCalls({ messages })) {
      checkCall(call);
      // Only now, because results are paired by the id as it was given.
      if (call.id !== undefined) call.id = toJsonValue(call.id) as string;
    }
    return messages;
  }
  const messages: MessageInput[] = [{ role: "user", content: input }];
  if (result.output !== undefined) messages.push({ role: "assistant", content: result.output });
  return messages.map(toMessage);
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
