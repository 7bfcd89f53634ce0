import { summarizeError } from "../base/errors/summarize-error.ts";
import { toJsonObject, toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";
import { normalizeHarnessRun } from "../harness/normalize-harness-run.ts";
import type { HarnessRun } from "../session/types.ts";

/** A JSON-safe copy of an object, without its `undefined` fields. */
export function normalizeRecord(value: object): JsonObject {
  return toJsonObject(value) ?? {};
}

/** The same, but nothing when no field is left. */
export function normalizeMetadata(value: object): JsonObject | undefined {
  const copy = normalizeRecord(value);
  return Object.keys(copy).length > 0 ? copy : undefined;
}

/** A JSON-safe copy of a value, or its text when it has none. */
export function normalizeContent(value: unknown): JsonValue {
  const copy = toJsonValue(value);
  return copy === undefined ? String(value) : copy;
}

/** The type and message of anything that was thrown. */
export function serializeError(thrown: unknown): { type: string; message: string } {
  const { type = "Error", message } = summarizeError(thrown);
  return { type, message };
}

/** The run of an app that threw before it said anything. */
export function createFailedHarnessRun(
  input: unknown,
  error: unknown,
  { artifacts }: { artifacts?: object } = {},
): HarnessRun<never> {
  return normalizeHarnessRun<never>(input, { artifacts, errors: [serializeError(error)] });
}
