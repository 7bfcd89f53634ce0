import { hiddenField } from "../base/json/hidden-field.ts";
import { definedFields } from "../base/json/records.ts";
import { toJsonObject } from "../base/json/to-json-value.ts";
import { normalizeSpanError } from "../session/spans.ts";
import type { HarnessRun, Span, Trace } from "../session/types.ts";

/** What an adapter says in the trace of a run that has no spans. */
export interface TraceHints {
  source: string;
  /** Default `invoke_workflow`. */
  operation?: string;
  /** Adds a span for the model, whose name begins with this. */
  modelSpan?: string;
}

/** Gives a run without spans one for itself, so that `failedSpans` sees a failed run. It is not stored. */
export function withOwnTrace<T extends HarnessRun>(run: T, name: string, hints?: TraceHints): T {
  if (run.traces?.every((trace) => trace.spans.length === 0)) delete run.traces;
  return hiddenField("traces", (each: HarnessRun) => ownTraces(each, name, hints))(run);
}

function ownTraces(
  { errors: [error], usage, timings }: HarnessRun,
  name: string,
  hints?: TraceHints,
): Trace[] {
  const { operation = "invoke_workflow", source, modelSpan } = hints ?? {};
  const durationMs = timings?.totalMs;
  const own: Span = definedFields({
    name,
    kind: "run",
    status: error ? "error" : "ok",
    error: error && normalizeSpanError(error),
    attributes: { "gen_ai.operation.name": operation, "gen_ai.workflow.name": name },
    durationMs,
  });
  const attributes = toJsonObject({
    "gen_ai.provider.name": usage.provider,
    "gen_ai.request.model": usage.model,
  });
  const model: Span[] =
    modelSpan && usage.model
      ? [{ name: `${modelSpan} ${usage.model}`, kind: "model", status: "ok", attributes }]
      : [];
  return [
    definedFields({
      name,
      durationMs,
      metadata: source ? { source } : undefined,
      spans: [own, ...model],
    }),
  ];
}
