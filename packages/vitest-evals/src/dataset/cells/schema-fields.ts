import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isRecord } from "../../base/json/records.ts";

type Internals = Record<string, unknown>;

/** Each key of a row's schema, with the type that `z.coerce` would force its value into, if any. */
export type Fields = Map<string, string | undefined>;

/**
 * Standard Schema cannot list keys. They come from the structure of zod and valibot schemas, else
 * from Standard JSON Schema, else from what an empty row is said to lack.
 */
export async function schemaFields(schema: StandardSchemaV1): Promise<Fields> {
  const fields: Fields = new Map();
  for (const part of layers(schema)) {
    const shape = typeof part.shape === "function" ? part.shape() : (part.shape ?? part.entries);
    for (const [key, field] of Object.entries(isRecord(shape) ? shape : {})) {
      const forced = layers(field).find((layer) => layer.coerce === true);
      const type = forced && String(forced.type ?? forced.typeName);
      fields.set(key, type?.replace("Zod", "").toLowerCase());
    }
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
