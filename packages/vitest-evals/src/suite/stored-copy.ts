import { readCount } from "../session/environment.ts";
import { sliceText } from "../session/preview.ts";
import { definedFields, setField } from "../session/records.ts";
import { type Redactor, redactorFor, withKnownSecrets } from "../session/redact.ts";
import { toJsonValue } from "../session/to-json-value.ts";
import type {
  HarnessRun,
  JsonObject,
  JsonValue,
  NormalizedMessage,
  ToolCallRecord,
} from "../session/types.ts";
import { countOf } from "../stats/format.ts";

const LIMIT_VARIABLE = "VITEST_EVALS_MAX_VALUE_LENGTH";
const DEFAULT_LIMIT = 32_000;

/** Text redacted past the cut, so that a secret which straddles it is still recognised. */
const OVERLAP = 4096;

/** Makes the copies that go into results: JSON-safe, redacted, and with huge values cut. */
export class StoredCopier {
  readonly redactor: Redactor;
  readonly #limit = readCount(process.env, LIMIT_VARIABLE) ?? DEFAULT_LIMIT;
  #left = 0;

  /** `secrets` are those that the case has seen. */
  constructor(secrets: ReadonlySet<string>) {
    this.redactor = withKnownSecrets(redactorFor(process.env), secrets);
  }

  /** The limit applies to the value as a whole, however its size is spread over its parts. */
  value(value: unknown): JsonValue | undefined {
    this.#left = this.#limit;
    if (typeof value === "string") return this.#cutText(value);
    const json = toJsonValue(value);
    return json === undefined ? undefined : this.#shrink(json);
  }

  text(text: string): string {
    return this.value(text) as string;
  }

  /** An object whose fields each get the limit, so that one huge field does not hide the rest. */
  fields(source: object | undefined): JsonObject | undefined {
    if (!source) return undefined;
    const copy: JsonObject = {};
    for (const key of Object.keys(source)) {
      const stored = this.value(this.redactor.field(key, (source as JsonObject)[key]));
      if (stored !== undefined) setField(copy, this.redactor.text(key), stored);
    }
    return copy;
  }

  run(run: HarnessRun): HarnessRun<JsonValue> {
    const { messages, ...session } = run.session;
    return definedFields({
      output: this.value(run.output),
      session: {
        messages: messages.map((message) => this.#message(message)),
        ...this.fields(session),
      },
      usage: this.fields(run.usage) ?? {},
      timings: this.fields(run.timings),
      artifacts: this.fields(run.artifacts),
      errors: run.errors.map((error) => this.fields(error) ?? {}),
    });
  }

  #message({ role, content, toolCalls, metadata }: NormalizedMessage): NormalizedMessage {
    const copy: NormalizedMessage = { role };
    if (content !== undefined) copy.content = this.value(content);
    if (toolCalls) copy.toolCalls = toolCalls.map((call) => this.#call(call));
    if (metadata) copy.metadata = this.fields(metadata);
    return copy;
  }

  #call(call: ToolCallRecord): ToolCallRecord {
    const { error, metadata } = call;
    const copy = this.fields(
      error || metadata ? { ...call, error: undefined, metadata: undefined } : call,
    ) as ToolCallRecord;
    if (error) copy.error = { ...error, message: this.text(error.message) };
    if (metadata) copy.metadata = this.fields(metadata);
    return copy;
  }

  /** Redacts and cuts a fresh copy, in place. */
  #shrink(value: JsonValue): JsonValue {
    if (typeof value === "string") return this.#cutText(value);
    this.#left -= 4;
    if (typeof value !== "object" || value === null) return value;
    const hidden = this.redactor.pair(value);
    if (hidden) return hidden;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        if (this.#left <= 0)
          return [...value.slice(0, index), marker(value.length - index, "item")];
        value[index] = this.#shrink(value[index] as JsonValue);
      }
      return value;
    }
    const keys = Object.keys(value);
    let copy = value;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      if (this.#left <= 0)
        return { ...firstFields(copy, index), "…": marker(keys.length - index, "field") };
      const name = this.#cutText(key);
      if (name !== key && copy === value) copy = firstFields(value, index);
      const item = value[key] as JsonValue;
      const stored = this.#shrink(this.redactor.field(key, item));
      if (stored !== item || copy !== value) setField(copy, name, stored);
    }
    return copy;
  }

  #cutText(text: string): string {
    // A short text is kept whole even when the budget is spent: its marker would be longer.
    const room = Math.max(this.#left, 100);
    this.#left -= text.length + 3;
    if (text.length <= room) return this.redactor.text(text);
    const seen = this.redactor.text(text.slice(0, room + OVERLAP));
    const safe = text.length > room + OVERLAP ? Math.max(0, seen.length - OVERLAP) : room;
    const kept = sliceText(seen, Math.min(room, safe));
    return `${kept}${marker(text.length - kept.length, "character")}`;
  }
}

let areSettingsSound = false;

/** Throws on a wrong setting before any run is paid for. Once they pass, it costs nothing. */
export function checkStorageSettings(): void {
  if (areSettingsSound) return;
  new StoredCopier(new Set());
  areSettingsSound = true;
}

function firstFields(source: JsonObject, count: number): JsonObject {
  return Object.fromEntries(Object.entries(source).slice(0, count));
}

function marker(count: number, noun: string): string {
  return `[… cut: ${countOf(count, `more ${noun}`)}; raise ${LIMIT_VARIABLE} to keep them]`;
}
