import type { JsonObject, JsonValue } from "./types.ts";

/** A value as text: a string as it is, anything else as JSON with spaces to wrap at. */
export function show(value: JsonValue | undefined): string {
  if (typeof value === "string") return value;
  return (JSON.stringify(value, null, 1) ?? "").replace(/(,?)\n */g, (_, comma) => comma && ", ");
}

/** An entry of a run's `errors`, or the error of a tool call, as text. */
export function describeRunError(error: JsonObject): string {
  if (typeof error.message !== "string") return show(error);
  return error.type && error.type !== "Error"
    ? `${show(error.type)}: ${error.message}`
    : error.message;
}
