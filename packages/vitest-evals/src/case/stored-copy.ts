import { summarizeError } from "../base/errors/summarize-error.ts";
import { definedFields, setField } from "../base/json/records.ts";
import { toJsonObject, toJsonValue } from "../base/json/to-json-value.ts";
import { readCount } from "../base/settings/environment.ts";
import { countOf } from "../base/text/format-numbers.ts";
import { sliceText } from "../base/text/preview.ts";
import { type Redactor, redactorFor, withKnownSecrets } from "../redact/redact.ts";
import type {
  HarnessRun,
  JsonObject,
  JsonValue,
  NormalizedMessage,
  ToolCallRecord,
} from "../session/types.ts";

const LIMIT_VARIABLE = "VITEST_EVALS_MAX_VALUE_LENGTH";
const DEFAULT_LIMIT = 32_000;

/** A text this short is kept whole even when the budget is spent: its marker would be longer. */
const SHORT = 100;

/** Text redacted past the cut, so that a secret which straddles it is still recognised. */
const OVERLAP = 4096;

/** The text of the latest system message, with the message that was stored for it. */
let latestInstructions:
  | { redactor: Redactor; limit: number; text: string; stored: NormalizedMessage }
  | undefined;

/** Makes the copies that go into results: JSON-safe, redacted, and with huge values cut. */
export class StoredCopier {
  readonly redactor: Redactor;
  readonly #limit = readCount(process.env, LIMIT_VARIABLE) ?? DEFAULT_LIMIT;
  #left = 0;

  /** `secrets` are those that the case has seen. */
  constructor(secrets: ReadonlySet<string>) {
    this.redactor = withKnownSecrets(redactorFor(process.env), secrets);
  }

  /**
   * The limit applies to the value as a whole, however its size is spread over its parts. `isJson`
   * saves a conversion, for a value that `toJsonValue` made and that no user's code has seen.
   */
  value(value: unknown, isJson = false): JsonValue | undefined {
    const json = isJson ? (value as JsonValue | undefined) : toJsonValue(value);
    this.#left = this.#limit;
    return json === undefined ? undefined : this.#copy(json);
  }

  text(text: string): string {
    return this.value(text) as string;
  }

  /** An object whose fields each get the limit, so that one huge field does not hide the rest. */
  fields(source: object | undefined, isJson = false): JsonObject | undefined {
    if (!source) return undefined;
    const { redactor } = this;
    const copy: JsonObject = {};
    for (const key of Object.keys(source)) {
      const item = (source as JsonObject)[key];
      const isPlain = redactor.isPlainField(key);
      const stored = this.value(isPlain ? item : redactor.field(key, item), isJson);
      if (stored !== undefined) setField(copy, isPlain ? key : redactor.text(key), stored);
    }
    return copy;
  }

  /** `isJson` speaks of the transcript only. */
  run(run: HarnessRun, isJson: boolean): HarnessRun<JsonValue> {
    const { messages, ...session } = run.session;
    return definedFields({
      output: this.value(run.output),
      session: Object.assign(
        { messages: messages.map((message) => this.#message(message, isJson)) },
        this.fields(session),
      ),
      usage: this.fields(run.usage) ?? {},
      timings: this.fields(run.timings),
      artifacts: this.fields(run.artifacts),
      errors: run.errors.map(
        (error) => this.fields(toJsonObject(error) ?? summarizeError(error)) ?? {},
      ),
    });
  }

  #message(message: NormalizedMessage, isJson: boolean): NormalizedMessage {
    const { role, content, toolCalls, metadata } = message;
    const shared =
      role === "system" && typeof content === "string" ? this.#instructions(content) : undefined;
    if (shared && !toolCalls && !metadata) return shared;
    const stored = shared ? shared.content : this.value(content, isJson);
    const copy: NormalizedMessage = stored === undefined ? { role } : { role, content: stored };
    if (toolCalls) copy.toolCalls = toolCalls.map((call) => this.#call(call, isJson));
    if (metadata) copy.metadata = this.fields(metadata);
    return copy;
  }

  /**
   * An agent has the same long instructions in every case, so they are redacted once. Cases share
   * the whole message, because Vitest sends a repeated object once but a repeated text each time.
   */
  #instructions(text: string): NormalizedMessage {
    const { redactor } = this;
    const limit = this.#limit;
    let latest = latestInstructions;
    if (latest?.redactor !== redactor || latest.limit !== limit || latest.text !== text)
      latest = { redactor, limit, text, stored: { role: "system", content: this.text(text) } };
    latestInstructions = latest;
    return latest.stored;
  }

  #call(call: ToolCallRecord, isJson: boolean): ToolCallRecord {
    const { error, metadata } = call;
    const copy = this.fields(
      error || metadata ? { ...call, error: undefined, metadata: undefined } : call,
      isJson,
    ) as ToolCallRecord;
    if (error) copy.error = { ...error, message: this.text(error.message) };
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
      if (!Object.hasOwn(source, key)) continue;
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
