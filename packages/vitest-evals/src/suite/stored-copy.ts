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

/** A text this short is kept whole even when the budget is spent: its marker would be longer. */
const SHORT = 100;

/** Text redacted past the cut, so that a secret which straddles it is still recognised. */
const OVERLAP = 4096;

/** Fields as a run holds them: JSON, though an optional one may be `undefined`. */
type Fields = { [key: string]: JsonValue | undefined };

/** The latest system message that was stored. */
let last: { redactor: Redactor; limit: number; text: string; stored: string } | undefined;

/** Makes the copies of JSON values that go into results: redacted, and with huge values cut. */
export class StoredCopier {
  readonly redactor: Redactor;
  readonly #limit = readCount(process.env, LIMIT_VARIABLE) ?? DEFAULT_LIMIT;
  #left = 0;

  /** `secrets` are those that the case has seen. */
  constructor(secrets: ReadonlySet<string>) {
    this.redactor = withKnownSecrets(redactorFor(process.env), secrets);
  }

  /** The limit applies to the value as a whole, however its size is spread over its parts. */
  value<T extends JsonValue>(value: T): T {
    this.#left = this.#limit;
    return this.#copy(value) as T;
  }

  /** An object whose fields each get the limit, so that one huge field does not hide the rest. */
  fields<T extends Fields>(source: T): T {
    const { redactor } = this;
    const copy: JsonObject = {};
    for (const key in source) {
      const item = source[key];
      if (item === undefined) continue;
      if (redactor.isPlainField(key)) setField(copy, key, this.value(item));
      else setField(copy, redactor.text(key), this.value(redactor.field(key, item)));
    }
    return copy as T;
  }

  /** Of a normalized run, in which only the output is as the app gave it. */
  run({ output, session, usage, timings, artifacts, errors }: HarnessRun): HarnessRun<JsonValue> {
    const json = toJsonValue(output);
    const { messages, ...details } = session;
    return definedFields({
      output: json === undefined ? undefined : this.value(json),
      session: Object.assign(
        { messages: messages.map((message) => this.#message(message)) },
        this.fields(details),
      ),
      usage: this.fields(usage),
      timings: timings && this.fields(timings),
      artifacts: artifacts && this.fields(artifacts),
      errors: errors.map((error) => this.fields(error)),
    });
  }

  #message({ role, content, toolCalls, metadata }: NormalizedMessage): NormalizedMessage {
    const copy: NormalizedMessage = { role };
    if (role === "system" && typeof content === "string")
      copy.content = this.#instructions(content);
    else if (content !== undefined) copy.content = this.value(content);
    if (toolCalls) copy.toolCalls = toolCalls.map((call) => this.#call(call));
    if (metadata) copy.metadata = this.fields(metadata);
    return copy;
  }

  /** An agent has the same long instructions in every case, so they are redacted and kept once. */
  #instructions(text: string): string {
    const { redactor } = this;
    const limit = this.#limit;
    if (last?.redactor !== redactor || last.limit !== limit || last.text !== text)
      last = { redactor, limit, text, stored: this.value(text) };
    return last.stored;
  }

  #call(call: ToolCallRecord): ToolCallRecord {
    const { error, metadata } = call;
    if (!error && !metadata) return this.fields(call);
    const copy: ToolCallRecord = this.fields({ ...call, error: undefined, metadata: undefined });
    if (error) copy.error = { ...error, message: this.value(error.message) };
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
    const copy = items.slice();
    for (let index = 0; index < copy.length; index++) {
      if (this.#left <= 0) return [...copy.slice(0, index), marker(copy.length - index, "item")];
      copy[index] = this.#copy(copy[index] as JsonValue);
    }
    return copy;
  }

  #copyFields(source: JsonObject): JsonObject {
    const { redactor } = this;
    const copy: JsonObject = {};
    let count = 0;
    for (const key in source) {
      if (this.#left <= 0) {
        copy["…"] = marker(Object.keys(source).length - count, "field");
        break;
      }
      count++;
      const item = source[key] as JsonValue;
      if (key.length <= SHORT && redactor.isPlainField(key)) {
        this.#left -= key.length + 3;
        setField(copy, key, this.#copy(item));
      } else {
        setField(copy, this.#cutText(key), this.#copy(redactor.field(key, item)));
      }
    }
    return copy;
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

let areSettingsSound = false;

/** Throws on a wrong setting before any run is paid for. Once they pass, it costs nothing. */
export function checkStorageSettings(): void {
  if (areSettingsSound) return;
  new StoredCopier(new Set());
  areSettingsSound = true;
}

function marker(count: number, noun: string): string {
  return `[… cut: ${countOf(count, `more ${noun}`)}; raise ${LIMIT_VARIABLE} to keep them]`;
}
