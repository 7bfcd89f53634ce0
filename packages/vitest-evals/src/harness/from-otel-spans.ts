import { groupBy } from "../base/collections/group-by.ts";
import { configError } from "../base/errors/framework-error.ts";
import { canonicalJson } from "../base/json/canonical-json.ts";
import { definedFields, isRecord } from "../base/json/records.ts";
import { toJsonObject, toJsonValue } from "../base/json/to-json-value.ts";
import { countOf } from "../base/text/format-numbers.ts";
import { preview } from "../base/text/preview.ts";
import { readAiSdk } from "../providers/spans/ai-sdk.ts";
import type { Convention, ModelSpan, ToolSpan } from "../providers/spans/convention.ts";
import { readGenAi } from "../providers/spans/gen-ai.ts";
import { readOpenInference } from "../providers/spans/open-inference.ts";
import type { OtelSpan } from "../providers/spans/read-spans.ts";
import { readSpans } from "../providers/spans/read-spans.ts";
import { fromEvents, isUnfinished } from "../session/from-events.ts";
import { toolCalls } from "../session/messages.ts";
import { sumCalls } from "../session/sum-usage.ts";
import type { HarnessRun, NormalizedMessage, Span, ToolCallRecord } from "../session/types.ts";
import { appendCalls } from "./merge-calls.ts";
import { transcriptOfTurns } from "./transcript-of-turns.ts";

const CONVENTIONS = [readAiSdk, readOpenInference, readGenAi];

type Read<T> = { span: OtelSpan; said: T };

/** Turns an OTLP/JSON export, or the spans of an in-memory exporter, into a harness's result. */
export function fromOtelSpans(source: unknown): Required<
  Pick<HarnessRun<string>, "output" | "usage" | "traces">
> & {
  messages: NormalizedMessage[];
} {
  const all = readSpans(source).map((span) => ({
    span,
    said: CONVENTIONS.map((read) => read(span.attributes)).find(Boolean),
  }));
  const ofKind = <K extends "model" | "tool" | "agent">(kind: K) =>
    all.filter(
      (each): each is Read<Extract<ReturnType<Convention>, { kind: K }>> =>
        each.said?.kind === kind,
    );
  const parents = new Map(all.map(({ span }) => [span.id, span.parentId]));
  const isInside = (inner: OtelSpan, outer: OtelSpan): boolean => {
    let id = inner.parentId;
    for (let depth = 0; id && id !== outer.id && depth < all.length; depth++) id = parents.get(id);
    return id === outer.id;
  };

  // Two instrumentations may show one call, one span inside the other.
  const [anyModels, anyTools] = [ofKind("model"), ofKind("tool")];
  const isInTool = ({ span }: Read<unknown>): boolean =>
    anyTools.some((tool) => isInside(span, tool.span));
  const models = anyModels.filter(
    (each) =>
      !anyModels.some(
        (outer) => isInside(each.span, outer.span) && isInTool(each) === isInTool(outer),
      ),
  );
  const tools = anyTools.filter(
    (each) =>
      !anyTools.some(
        (outer) => outer.said.name === each.said.name && isInside(each.span, outer.span),
      ),
  );
  if (models.length + tools.length === 0) {
    refuse(
      all.length === 0
        ? "there are no spans"
        : `none of the ${countOf(all.length, "span")} is a call of a model or a tool`,
      "turn on a GenAI, OpenInference or AI SDK instrumentation, and wait until its spans are exported",
    );
  }

  const own = models.filter((each) => !isInTool(each) && !each.span.error).map(({ said }) => said);
  const ofAgent = ofKind("agent").findLast(({ said }) => said.output)?.said.output;
  const messages = messagesOf(own, tools.length, ofAgent);
  addToolSpans(messages, tools);
  const last = messages.findLast(
    ({ role, content }) => role === "assistant" && typeof content === "string" && content,
  );
  return {
    output: ofAgent ?? (last?.content as string | undefined) ?? "",
    messages,
    usage: sumCalls(models.map(({ said }) => said.usage)),
    traces: Array.from(
      groupBy(all, ({ span }) => span.traceId),
      ([id, some]) => ({ id, spans: some.map(({ span, said }) => toSpan(span, said?.kind)) }),
    ),
  };
}

function refuse(
  problem: string,
  fix = "turn on the recording of content in the instrumentation",
): never {
  throw configError(`fromOtelSpans: ${problem}`, fix);
}

function messagesOf(
  models: readonly ModelSpan[],
  toolCount: number,
  ofAgent: string | undefined,
): NormalizedMessage[] {
  if (models.every(({ answer }) => answer))
    return transcriptOfTurns(
      models.map(({ prompt, answer = [] }) => ({ prompt, answer })),
      undefined,
    );
  // The tools' and the agent's spans must then tell the rest.
  const asked = models.filter(({ stop }) => /tool|function/i.test(stop ?? "")).length;
  if (ofAgent === undefined || toolCount < asked)
    refuse("a model's span lacks its answer, and so the names and arguments of its calls");
  return fromEvents([
    ...(models[0]?.prompt ?? []).filter(({ type }) => type === "message"),
    { type: "message", role: "assistant", content: ofAgent },
  ]);
}

/** Completes each call from its tool's span, and adds those that only a tool's span shows. */
function addToolSpans(messages: NormalizedMessage[], tools: readonly Read<ToolSpan>[]): void {
  const open = new Set<ToolCallRecord>(toolCalls({ messages }));
  const others: ToolCallRecord[] = [];
  for (const { span, said } of tools) {
    const named = [...open].filter(({ name }) => name === said.name);
    const args = toJsonValue(said.arguments);
    const known =
      named.find(({ id }) => id && id === said.id) ??
      named.find((call) => canonicalJson(call.arguments) === canonicalJson(args)) ??
      named[0];
    if (!known && !(said.name && isRecord(args)))
      refuse(`the span ${preview(span.name)} lacks its tool's name or arguments`);
    const call =
      known ??
      definedFields<ToolCallRecord>({ id: said.id, name: String(said.name), arguments: args });
    if (!open.delete(call)) others.push(call);
    Object.assign(call, timesOf(span));
    if (span.error) {
      call.error = { message: span.error.split("\n", 1)[0] ?? "" };
      delete call.result;
    } else if (call.result === undefined && (!call.error || isUnfinished(call))) {
      call.result = toJsonValue(said.result) ?? null;
      delete call.error;
    }
  }
  const lacking = [...open].find(({ name, arguments: args }) => !name || args === undefined);
  if (lacking) refuse(`a call of ${lacking.name || "a tool"} lacks its name or arguments`);
  appendCalls(messages, others);
}

function timesOf({ start, end }: OtelSpan): Pick<Span, "startedAt" | "finishedAt" | "durationMs"> {
  return {
    startedAt: new Date(start).toISOString(),
    finishedAt: new Date(end).toISOString(),
    durationMs: Math.round((end - start) * 100) / 100,
  };
}

function toSpan(span: OtelSpan, kind: Span["kind"] = "custom"): Span {
  const { name, id, traceId, parentId, attributes, error } = span;
  return definedFields<Span>({
    ...{ name, id, traceId, parentId, kind },
    status: error ? "error" : "ok",
    error: error ? { message: error } : undefined,
    attributes: toJsonObject(attributes),
    ...timesOf(span),
  });
}
