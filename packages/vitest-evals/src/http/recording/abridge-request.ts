import { isDeepStrictEqual } from "node:util";
import { isRecord } from "../../base/json/records.ts";
import type { JsonValue } from "../../base/json/types.ts";
import { fieldsOf } from "../../providers/fields.ts";
import type { HttpRequest } from "../types.ts";
// Each call of a conversation sends all the earlier ones again. A recording stores only what is new,
// and points at an earlier recording of its case for the rest. Replay needs none of that, since the
// key is in the file's name: it is there for people, and to explain a miss.

/** A request's body, under the start of the key of its recording. */
export interface EarlierBody {
  name: string;
  body: JsonValue | undefined;
}

/** Stands for a field of that recording, or for the first `count` items of a list. */
type Pointer = { $from: string; count?: number };

/** A shorter value reads better in place. */
const MIN_LENGTH = 200;

export const nameOfKey = (key: string): string => key.slice(0, 8);

export function abridged(request: HttpRequest, earlier: readonly EarlierBody[]): HttpRequest {
  if (!isRecord(request.body)) return request;
  const fields = Object.entries(request.body).map(([field, value]) => {
    const others = earlier.map(({ name, body }) => ({
      name,
      value: isRecord(body) ? body[field] : undefined,
    }));
    return [
      field,
      JSON.stringify(value).length < MIN_LENGTH ? value : abridgedField(value, others),
    ];
  });
  return { ...request, body: Object.fromEntries(fields) };
}

function abridgedField(
  value: JsonValue,
  others: { name: string; value: JsonValue | undefined }[],
): JsonValue {
  const same = others.find((other) => isDeepStrictEqual(other.value, value));
  if (same) return { $from: same.name };
  if (!Array.isArray(value)) return value;
  let best = { $from: "", count: 0 };
  // The latest is the likeliest, and a conversation may be long.
  for (const { name, value: other } of others.slice(-8).reverse()) {
    if (!Array.isArray(other) || other.length <= best.count) continue;
    const differs = other.findIndex((item, index) => !isDeepStrictEqual(item, value[index]));
    const count = differs < 0 ? other.length : differs;
    if (count > best.count) best = { $from: name, count };
  }
  return best.count > 0 ? [best, ...value.slice(best.count)] : value;
}

/** The bodies of one case's recordings, made whole. A pointer at a file that is gone stays a pointer. */
export function expander(
  bodies: ReadonlyMap<string, JsonValue | undefined>,
): (name: string) => JsonValue | undefined {
  const whole = new Map<string, JsonValue | undefined>();
  const isPointer = (value: unknown): value is Pointer =>
    isRecord(value) && typeof value.$from === "string";
  const expand = (name: string): JsonValue | undefined => {
    const body = bodies.get(name);
    if (whole.has(name) || !isRecord(body)) return whole.has(name) ? whole.get(name) : body;
    // Marks it as begun, since files from different runs may point at each other.
    whole.set(name, undefined);
    const fields = Object.entries(body).map(([field, value]) => {
      const [pointer, ...rest] = Array.isArray(value) ? value : [value];
      const source = isPointer(pointer) ? fieldsOf(expand(pointer.$from))[field] : undefined;
      if (source === undefined || !isPointer(pointer)) return [field, value];
      return [
        field,
        Array.isArray(source) && pointer.count
          ? [...source.slice(0, pointer.count), ...rest]
          : source,
      ];
    });
    whole.set(name, Object.fromEntries(fields));
    return whole.get(name);
  };
  return expand;
}
