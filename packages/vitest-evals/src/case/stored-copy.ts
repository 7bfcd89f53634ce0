import { is } from "../base/errors/check-options.ts";
import type { ErrorSummary } from "../base/errors/summarize-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { visibleField } from "../base/json/hidden-field.ts";
import { definedFields, setField } from "../base/json/records.ts";
import { toJsonObject, toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";
import { readNumber } from "../base/settings/environment.ts";
import { countOf } from "../base/text/format-numbers.ts";
import { sliceText } from "../base/text/preview.ts";
import {
  checkRedactionSettings,
  type Redactor,
  redactorFor,
  withKnownSecrets,
} from "../redact/redact.ts";
import { withEvents } from "../session/to-events.ts";
import type { HarnessRun, NormalizedMessage, Span, ToolCallRecord } from "../session/types.ts";

const LIMIT_VARIABLE = "VITEST_EVALS_MAX_VALUE_LENGTH";
const DEFAULT_LIMIT = 32_000;

/** A text this short is kept whole even when the budget is spent: its marker would be longer. */
const SHORT = 100;

/** Text redacted past the cut, so that a secret which straddles it is still recognised. */
const OVERLAP = 4096;

/** How the note begins that stands for what was cut. */
export const CUT_MARKER = "[… cut: ";

/** Makes the copies that go into results: JSON-safe, redacted, and with huge values cut. */
export class StoredCopier {
  readonly redactor: Redactor;
  readonly #limit = readNumber(process.env, LIMIT_VARIABLE, is.count) ?? DEFAULT_LIMIT;
  #left = 0;

  /** Throws on a wrong setting, before a run is paid for. */
  static checkSettings(): void {
    readNumber(process.env, LIMIT_VARIABLE, is.count);
    checkRedactionSettings(process.env);
  }

  /** `secrets` are those that the case has seen. */
  constructor(secrets: ReadonlySet<string>) {
    this.redactor = withKnownSecrets(redactorFor(process.env), secrets);
  }

  /** The limit applies to the value as a whole, however its size is spread over its parts. */
  value(value: unknown): JsonValue | undefined {
    const json = toJsonValue(value);
    this.#left = this.#limit;
    return json === undefined ? undefined : this.#copy(json);
  }

  text(text: string): string {
    return this.value(text) as string;
  }

  /** An object whose fields each get the limit, so that one huge field does not hide the rest. */
  fields(source: object | undefined): JsonObject | undefined {
    if (!source) return undefined;
    const { redactor } = this;
    const copy: JsonObject = {};
    for (const [key, item] of Object.entries(source)) {
      const stored = this.value(redactor.field(key, item));
      if (stored !== undefined) setField(copy, redactor.name(key), stored);
    }
    return copy;
  }

  run(run: HarnessRun): HarnessRun<JsonValue> {
    const { messages, ...session } = run.session;
    return definedFields({
      output: this.value(run.output),
      session: withEvents({
        messages: messages.map((message) => this.#message(message)),
        ...this.fields(session),
      }),
      usage: this.fields(run.usage) ?? {},
      timings: this.fields(run.timings),
      artifacts: this.fields(run.artifacts),
      traces: visibleField(run, "traces")?.map(({ spans, ...trace }) => ({
        ...this.fields(trace),
        spans: spans.map(
          ({ attributes, ...span }) =>
            definedFields({ ...this.fields(span), attributes: this.fields(attributes) }) as Span,
        ),
      })),
      errors: run.errors.map(
        (error) => this.fields(toJsonObject(error) ?? summarizeError(error)) ?? {},
      ),
    });
  }

  #message({ role, content, toolCalls, metadata }: NormalizedMessage): NormalizedMessage {
    return definedFields({
      role,
      content: this.value(content),
      toolCalls: toolCalls?.map((call) => this.#call(call)),
      metadata: this.fields(metadata),
    });
  }

  #call({ error, metadata, ...call }: ToolCallRecord): ToolCallRecord {
    const copy = this.fields(call) as ToolCallRecord;
    if (error) copy.error = this.fields(error) as ErrorSummary;
    if (metadata) copy.metadata = this.fields(metadata);
    return copy;
  }

  #copy(value: JsonValue): JsonValue {
    if (typeof value === "string") return this.#cutText(value);
    this.#left -= 4;
    if (typeof value !== "object" || value === null) return value;
    return (
      this.redactor.pair(value) ??
      (Array.isArray(value) ? this.#copyItems(value) : this.#copyFields(value))
    );
  }

  #copyItems(items: JsonValue[]): JsonValue[] {
    const copy: JsonValue[] = [];
    for (const item of items) {
      if (this.#left <= 0) return [...copy, marker(items.length - copy.length, "item")];
      copy.push(this.#copy(item));
    }
    return copy;
  }

  #copyFields(source: JsonObject): JsonObject {
    const entries = Object.entries(source);
    const copy: JsonObject = {};
    for (const [index, [key, item]] of entries.entries()) {
      if (this.#left <= 0) return { ...copy, "…": marker(entries.length - index, "field") };
      setField(copy, this.#cutName(key), this.#copy(this.redactor.field(key, item)));
    }
    return copy;
  }

  #cutName(name: string): string {
    if (name.length > SHORT) return this.#cutText(name);
    this.#left -= name.length + 3;
    return this.redactor.name(name);
  }

  #cutText(text: string): string {
    const room = Math.max(this.#left, SHORT);
    this.#left -= text.length + 3;
    if (text.length <= room) return this.redactor.text(text);
    const seen = this.redactor.text(text.slice(0, room + OVERLAP));
    const safe = text.length > room + OVERLAP ? Math.max(0, seen.length - OVERLAP) : room;
    const kept = sliceText(seen, Math.min(room, safe));
    return `${kept}${marker(text.length - kept.length, "character")}`;
  }
}

function marker(count: number, noun: string): string {
  return `${CUT_MARKER}${countOf(count, `more ${noun}`)}; raise ${LIMIT_VARIABLE} to keep them]`;
}
