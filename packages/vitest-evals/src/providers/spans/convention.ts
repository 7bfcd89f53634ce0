import { orNothing } from "../../base/errors/or-nothing.ts";
import { definedFields } from "../../base/json/records.ts";
import type { TranscriptEvent } from "../../session/from-events.ts";
import type { UsageSummary } from "../../session/types.ts";
import type { Fields } from "../fields.ts";
import { textOf } from "../fields.ts";
import { countsIn } from "../usage.ts";

/** What a model's span shows. Messages are absent where the instrumentation left them out. */
export interface ModelSpan {
  kind: "model";
  prompt: TranscriptEvent[];
  answer?: TranscriptEvent[];
  usage: UsageSummary;
  /** The provider's word for why it stopped. */
  stop?: string;
}

export interface ToolSpan {
  kind: "tool";
  id?: string;
  name?: string;
  arguments?: unknown;
  result?: unknown;
}

/** The span around a whole run. It repeats the usage and the calls, so only its answer is taken. */
export interface AgentSpan {
  kind: "agent";
  output?: string;
}

/** Reads the attributes of one convention. It gives nothing for a span of another. */
export type Convention = (attributes: Fields) => ModelSpan | ToolSpan | AgentSpan | undefined;

/** Attributes hold structured values as JSON text. */
export function parsed(value: unknown): unknown {
  return typeof value === "string" ? (orNothing(() => JSON.parse(value)) ?? value) : value;
}

export function usageFrom(model: unknown, counts: Fields): UsageSummary {
  return definedFields({ model: textOf(model), ...countsIn(counts) });
}
