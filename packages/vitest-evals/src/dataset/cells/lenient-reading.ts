import type { ColumnStyle, Reading } from "./cell-readings.ts";
import { cellReadings } from "./cell-readings.ts";
import type { Lenient } from "./schema-fields.ts";

/**
 * The reading of a cell that has the type which a lenient field wants. Left to itself, `z.coerce`
 * would make "false" true and an empty cell 0, and `catch` would replace "0.5".
 */
export function lenientReading(
  cell: string,
  field: Lenient,
  style: () => ColumnStyle,
): Reading | undefined {
  const { types, item, hasFallback, empty } = field;
  if (cell.trim() === "") return { value: structuredClone(empty) };
  const typed = [...cellReadings(cell, style)].find(({ value }) => types.includes(typeOf(value)));
  if (!typed) return hasFallback ? { value: cell } : undefined;
  if (!item || !Array.isArray(typed.value)) return typed;
  const items = typed.value.map((value): Reading | undefined =>
    typeof value === "string" ? lenientReading(value, item, style) : { value },
  );
  if (items.includes(undefined)) return undefined;
  const doubt = typed.doubt ?? items.find((each) => each?.doubt)?.doubt;
  return { value: items.map((each) => each?.value), ...(doubt && { doubt }) };
}

/** The same for a value that has a type already: `007` stays "007", and "false" is false. */
export function uncoerced(
  value: unknown,
  { types }: Lenient,
  spelling: () => string | undefined,
): unknown {
  if (types.includes(typeOf(value))) return value;
  if (types.includes("string")) return (value !== null && spelling()) || value;
  return types.includes("boolean") && /^(?:true|false)$/i.test(String(value))
    ? /^t/i.test(String(value))
    : value;
}

function typeOf(value: unknown): string {
  if (value === null) return "nullable";
  if (Array.isArray(value)) return "array";
  return value instanceof Date ? "date" : typeof value;
}
