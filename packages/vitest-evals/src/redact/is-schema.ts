import { isRecord } from "../base/json/records.ts";

const KEYWORDS = new Set(
  `type title description format pattern enum const default examples example nullable deprecated
  readOnly writeOnly minLength maxLength minimum maximum minItems maxItems items properties required
  additionalProperties propertyOrdering anyOf oneOf allOf $ref`.split(/\s+/),
);
const TYPE = /^(?:string|number|integer|boolean|object|array|null)$/i;

/** Whether a value is a JSON Schema, which describes a field and holds none of its values. */
export function isJsonSchema(value: unknown): boolean {
  if (
    !isRecord(value) ||
    !Object.keys(value).every((key) => KEYWORDS.has(key) || key.startsWith("x-"))
  )
    return false;
  return [value.type ?? "string"].flat().every((type) => TYPE.test(String(type)));
}
