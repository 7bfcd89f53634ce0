import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isRecord } from "../../base/json/records.ts";

type Internals = Record<string, unknown>;

/** A field that takes any text without complaint, so that asking it cannot tell what it wants. */
export interface Lenient {
  types: string[];
  /** Set when it has a fallback, which a cell of no such type is left to. */
  hasFallback: boolean;
  /** What an empty cell is. */
  empty: unknown;
  item: Lenient | undefined;
}

/** Each key of a row's schema, with what it wants if it coerces or has a fallback. */
export type Fields = Map<string, Lenient | undefined>;

/**
 * Standard Schema cannot list keys. They come from the structure of zod and valibot schemas, else
 * from Standard JSON Schema, else from what an empty row is said to lack.
 */
export async function schemaFields(schema: StandardSchemaV1): Promise<Fields> {
  const fields: Fields = new Map();
  const parts = layers(schema);
  const hasFallback = parts.some((part) => "catchValue" in part || "fallback" in part);
  for (const part of parts) {
    const shape = typeof part.shape === "function" ? part.shape() : (part.shape ?? part.entries);
    for (const [key, field] of Object.entries(isRecord(shape) ? shape : {}))
      fields.set(key, lenientOf(field, hasFallback));
  }
  if (fields.size > 0) return fields;
  for (const key of jsonSchemaKeys(schema)) fields.set(key, undefined);
  if (fields.size > 0) return fields;
  for (const { path } of (await schema["~standard"].validate({})).issues ?? []) {
    const key = typeof path?.[0] === "object" ? path[0].key : path?.[0];
    if (typeof key === "string") fields.set(key, undefined);
  }
  return fields;
}

function lenientOf(schema: unknown, isInFallback = false): Lenient | undefined {
  const all = layers(schema);
  const types = all.map(({ typeName, type }) =>
    String(typeName ?? type)
      .replace("Zod", "")
      .toLowerCase(),
  );
  const hasFallback =
    isInFallback || types.includes("catch") || all.some((layer) => "fallback" in layer);
  const list = all[types.indexOf("array")];
  const item = list && lenientOf(list.element ?? list.item ?? list.type, hasFallback);
  if (!hasFallback && !item && !all.some(({ coerce }) => coerce === true)) return undefined;
  return { types, hasFallback, empty: hasFallback ? undefined : emptyOf(types), item };
}

function emptyOf(types: string[]): unknown {
  if (types.includes("string")) return "";
  if (types.includes("optional") || types.includes("default")) return undefined;
  if (types.includes("nullable")) return null;
  return types.includes("array") ? [] : undefined;
}

/** The definition of a schema and of those that it wraps or unites. */
function layers(schema: unknown): Internals[] {
  if (!isRecord(schema)) return [];
  const definition = (schema._zod as Internals | undefined)?.def ?? schema._def ?? schema;
  if (!isRecord(definition)) return [];
  const inner = ["innerType", "schema", "in", "left", "right", "options", "wrapped"];
  return [definition, ...inner.flatMap((name) => definition[name]).flatMap(layers)];
}

function jsonSchemaKeys(schema: StandardSchemaV1): string[] {
  const standard = schema["~standard"] as { jsonSchema?: { input(options: object): Internals } };
  try {
    return Object.keys(standard.jsonSchema?.input({ target: "draft-07" }).properties ?? {});
  } catch {
    // Not every schema can be written as JSON Schema.
    return [];
  }
}
