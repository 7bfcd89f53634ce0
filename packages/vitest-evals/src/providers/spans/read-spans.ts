import type { Fields } from "../fields.ts";
import { at, fieldsOf, itemsOf, textOf } from "../fields.ts";

/** A span of OpenTelemetry, from whichever export. */
export interface OtelSpan {
  name: string;
  id: string;
  traceId: string;
  parentId?: string;
  /** In milliseconds since 1970. */
  start: number;
  end: number;
  attributes: Fields;
  /** Present when it failed. */
  error?: string;
}

const STATUS_ERROR = new Set<unknown>([2, "STATUS_CODE_ERROR"]);

/** The spans of OTLP/JSON exports or of an in-memory exporter, each once, in the order they started. */
export function readSpans(source: unknown): OtelSpan[] {
  const raw = itemsOf([source].flat()).flatMap((each) =>
    "resourceSpans" in each
      ? itemsOf(each.resourceSpans).flatMap(({ scopeSpans }) =>
          itemsOf(scopeSpans).flatMap(({ spans }) => itemsOf(spans)),
        )
      : each,
  );
  const spans = itemsOf(raw)
    .map(toSpan)
    .filter(({ id }) => id);
  return [...new Map(spans.map((span) => [`${span.traceId} ${span.id}`, span])).values()].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  );
}

function toSpan(span: Fields): OtelSpan {
  const ids = typeof span.spanContext === "function" ? fieldsOf(span.spanContext()) : span;
  const { attributes, status } = span;
  return {
    name: String(span.name),
    id: textOf(ids.spanId) ?? "",
    traceId: textOf(ids.traceId) ?? "",
    parentId: textOf(span.parentSpanId ?? at(span, "parentSpanContext.spanId")),
    start: timeIn(span.startTimeUnixNano ?? span.startTime),
    end: timeIn(span.endTimeUnixNano ?? span.endTime),
    attributes: Array.isArray(attributes) ? fromKeyValues(attributes) : fieldsOf(attributes),
    error: STATUS_ERROR.has(at(status, "code"))
      ? (textOf(at(status, "message")) ?? "It failed.")
      : undefined,
  };
}

/** Nanoseconds as text, or seconds and nanoseconds. */
function timeIn(time: unknown): number {
  return (Array.isArray(time) ? time[0] * 1e3 + time[1] / 1e6 : Number(time) / 1e6) || 0;
}

function fromKeyValues(list: unknown): Fields {
  return Object.fromEntries(
    itemsOf(list).map(({ key, value }) => [key, fromAnyValue(fieldsOf(value))]),
  );
}

function fromAnyValue(value: Fields): unknown {
  if ("arrayValue" in value) return itemsOf(at(value, "arrayValue.values")).map(fromAnyValue);
  if ("kvlistValue" in value) return fromKeyValues(at(value, "kvlistValue.values"));
  return "intValue" in value ? Number(value.intValue) : Object.values(value)[0];
}
