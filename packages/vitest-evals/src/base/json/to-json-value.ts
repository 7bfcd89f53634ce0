import { createHash } from "node:crypto";
import { types } from "node:util";
import { isRecord, setField } from "./records.ts";
import type { JsonObject, JsonValue } from "./types.ts";

/** Levels of nesting that `toJsonValue` keeps. */
export const MAX_DEPTH = 200;

/**
 * A JSON-safe copy of any value. It never throws: what JSON cannot hold gets a readable form.
 * Only `undefined` stays `undefined`.
 */
export function toJsonValue(value: unknown): JsonValue | undefined {
  return convert(value, undefined);
}

/** `toJsonValue` for a place that must hold an object; anything else gives `undefined`. */
export function toJsonObject(value: unknown): JsonObject | undefined {
  const json = toJsonValue(value);
  return isRecord(json) ? json : undefined;
}

/** The first place where a converted value only has a marker for what was there. */
export function findLoss(json: JsonValue): string | undefined {
  return /"(\[(?:Unreadable|Promise|Nested deeper)[^"]*])"/.exec(JSON.stringify(json))?.[1];
}

/** An object that is being converted, and through `parent` those that hold it. */
type Ancestors = { object: object; parent: Ancestors } | undefined;

function convert(value: unknown, ancestors: Ancestors): JsonValue | undefined {
  switch (typeof value) {
    case "string":
    case "boolean":
    case "undefined":
      return value;
    case "number":
      // Adding zero turns -0, which JSON cannot hold, into 0.
      return Number.isFinite(value) ? value + 0 : String(value);
    case "bigint":
    case "symbol":
      return value.toString();
  }
  if (value === null) return null;
  const object = value as object;
  let depth = 0;
  for (let each = ancestors; each; each = each.parent, depth++) {
    if (each.object === object) return "[Circular]";
  }
  if (depth >= MAX_DEPTH) return `[Nested deeper than ${MAX_DEPTH} levels]`;
  try {
    return convertObject(object, { object, parent: ancestors });
  } catch (error) {
    return unreadable(error);
  }
}

function convertObject(value: object, ancestors: Ancestors): JsonValue | undefined {
  if (Array.isArray(value)) return convertItems(value, ancestors);
  if ("~standard" in value) return "[Schema]";
  if (typeof value === "function") return `[Function ${value.name || "anonymous"}]`;
  if (Object.getPrototypeOf(value) !== Object.prototype) {
    const converted = convertInstance(value, ancestors);
    if (converted !== undefined) return converted;
  }
  if ("toJSON" in value && typeof value.toJSON === "function") {
    const json: unknown = value.toJSON();
    if (json !== value) return convert(json, ancestors) ?? null;
  }
  const keys = Object.keys(value);
  // A Request or a Blob keeps everything private, and must not pass for an empty object.
  const className = keys.length === 0 ? (value.constructor?.name ?? "Object") : "Object";
  return className === "Object"
    ? convertFields(value, keys, ancestors)
    : `[Unreadable: ${className}]`;
}

function convertInstance(value: object, ancestors: Ancestors): JsonValue | undefined {
  if (types.isDate(value)) return Number.isNaN(+value) ? "Invalid Date" : value.toISOString();
  if (types.isRegExp(value)) return String(value);
  if (types.isSet(value)) return convertItems(value, ancestors);
  if (types.isMap(value)) return convertEntries([...value], ancestors);
  if (value instanceof Headers) return convertEntries([...value], ancestors);
  if (value instanceof URLSearchParams) return String(value);
  if (value instanceof AbortSignal) return "[AbortSignal]";
  if (types.isPromise(value)) return "[Promise]";
  if (types.isBoxedPrimitive(value)) return convert(value.valueOf(), ancestors);
  if (types.isAnyArrayBuffer(value)) return describeBytes(new Uint8Array(value));
  if (ArrayBuffer.isView(value)) {
    return describeBytes(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  }
  if (value instanceof Error || types.isNativeError(value)) {
    return convertFields(value, ["name", "message", ...Object.keys(value), "cause"], ancestors);
  }
  return undefined;
}

function convertItems(items: Iterable<unknown>, ancestors: Ancestors): JsonValue[] {
  return [...items].map((item) => convert(item, ancestors) ?? null);
}

function convertEntries(entries: [unknown, unknown][], ancestors: Ancestors): JsonValue {
  if (entries.some(([key]) => typeof key !== "string")) return convertItems(entries, ancestors);
  const fields: object = Object.fromEntries(entries);
  return convertFields(fields, Object.keys(fields), ancestors);
}

function convertFields(source: object, keys: string[], ancestors: Ancestors): JsonObject {
  const copy: JsonObject = {};
  for (const key of keys) {
    let field: JsonValue | undefined;
    try {
      field = convert((source as Record<string, unknown>)[key], ancestors);
    } catch (error) {
      field = unreadable(error);
    }
    if (field !== undefined) setField(copy, key, field);
  }
  return copy;
}

/** The digest keeps different bytes apart, so that they get different replay keys. */
function describeBytes(bytes: Uint8Array): string {
  const digest = createHash("sha256").update(bytes).digest("hex").slice(0, 16);
  return `[Binary: ${bytes.length} bytes, sha256 ${digest}]`;
}

function unreadable(error: unknown): string {
  return types.isNativeError(error) ? `[Unreadable: ${error.message}]` : "[Unreadable]";
}
