import { isRecord, setField } from "../base/json/records.ts";

// Providers send what they like, and a body may be cut or garbled. These read it without throwing.

export type Fields = Record<string, unknown>;

export function fieldsOf(value: unknown): Fields {
  return isRecord(value) ? value : {};
}

/** The objects in a list. */
export function itemsOf(value: unknown): Fields[] {
  return Array.isArray(value) ? value.filter(isRecord) : [];
}

/** A text that is not empty. */
export function textOf(value: unknown): string | undefined {
  return typeof value === "string" && value ? value : undefined;
}

/** What lies at a path such as `choices.0.message`. */
export function at(value: unknown, path: string): unknown {
  return path.split(".").reduce((inner, key) => (inner as Fields | null | undefined)?.[key], value);
}

/** Adds a stream's piece to what has come so far: text and lists grow, and the rest is replaced. */
export function appendDelta(sofar: Fields, delta: Fields, replaced: readonly string[] = []): void {
  for (const [key, piece] of Object.entries(delta)) {
    const known = Object.hasOwn(sofar, key) && !replaced.includes(key) ? sofar[key] : undefined;
    if (piece == null || piece === "") continue;
    if (typeof known === "string" && typeof piece === "string") sofar[key] = known + piece;
    else if (Array.isArray(known) && Array.isArray(piece))
      for (const item of piece) known.push(item);
    else if (isRecord(known) && isRecord(piece)) appendDelta(known, piece, replaced);
    else setField<unknown>(sofar, key, structuredClone(piece));
  }
}
