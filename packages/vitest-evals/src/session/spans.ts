import { checkOption, is, required } from "../base/errors/check-options.ts";
import type { ErrorSummary } from "../base/errors/summarize-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { isRecord } from "../base/json/records.ts";
import { toJsonObject } from "../base/json/to-json-value.ts";
import type { JsonObject } from "../base/json/types.ts";
import type { Span, Trace } from "./types.ts";

/** A run, or its traces. */
export type SpanSource = { traces?: readonly Trace[] } | readonly Trace[] | undefined;

/** Every span of a run, in order. */
export function spans(source: SpanSource): Span[] {
  const traces = source && "length" in source ? source : source?.traces;
  return (traces ?? []).flatMap((trace) => trace.spans);
}

/** The spans of one kind. */
export function spansByKind(source: SpanSource, kind: Span["kind"]): Span[] {
  return spans(source).filter((span) => span.kind === kind);
}

/** The spans that ended in an error. */
export function failedSpans(source: SpanSource): Span[] {
  return spans(source).filter(({ status, error }) => status === "error" || error !== undefined);
}

/** Anything that was thrown as a span's error, with its own fields. */
export function normalizeSpanError(error: unknown): ErrorSummary & JsonObject {
  const { name: _, ...own } = (isRecord(error) && toJsonObject({ ...error })) || {};
  return { ...own, ...summarizeError(error) };
}

/** A span as a harness reports it. Its values need not be JSON-safe yet. */
export type SpanInput = Omit<Span, "error" | "attributes" | "events"> & {
  error?: unknown;
  attributes?: object;
  events?: readonly { name: string; timestamp?: string; attributes?: object }[];
};

/** A trace as a harness reports it. */
export type TraceInput = Omit<Trace, "spans" | "metadata"> & {
  spans: readonly SpanInput[];
  metadata?: object;
};

export function toTrace({ spans: given, ...trace }: TraceInput): Trace {
  checkOption("the harness's result", "a trace's spans", given, required(is.list));
  const all = given.map(({ error, ...span }) =>
    toJsonObject({ ...span, error: error == null ? undefined : normalizeSpanError(error) }),
  );
  return { ...toJsonObject(trace), spans: all as Span[] };
}
