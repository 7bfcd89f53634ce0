import { isRecord } from "../../base/json/records.ts";
import type { JsonValue } from "../../base/json/types.ts";
import type { Redactor } from "../../redact/redact.ts";
import { redactPieces } from "../../redact/redact.ts";
import type { Body } from "./body.ts";

/** A place in a message's data that holds text. */
type Slot = { holder: Record<string | number, JsonValue>; key: string | number };

/** The fields by which a stream says which of several texts a piece continues. */
const POSITIONS = ["index", "contentBlockIndex", "output_index", "content_index"];

/**
 * The messages of a body without their secrets, also one that is split over several. Each keeps
 * its structure, and one that held no secret keeps its bytes.
 */
export function redactBody({ format, messages }: Body, redactor: Redactor): Buffer[] {
  const copies = messages.map(({ data }) => ({ data: structuredClone(data ?? null) }));
  // Pieces at the same place in each event are one text.
  const texts = new Map<string, Slot[]>();
  const collect = (holder: Slot["holder"], key: Slot["key"], place: string): void => {
    const value = holder[key];
    if (typeof value === "string") {
      if (!texts.get(place)?.push({ holder, key })) texts.set(place, [{ holder, key }]);
    } else if (Array.isArray(value)) {
      for (const index of value.keys()) collect(value as unknown as Slot["holder"], index, place);
    } else if (isRecord(value)) {
      const position = POSITIONS.map(
        (name) => (typeof value[name] === "number" && value[name]) || "",
      ).join();
      for (const name of Object.keys(value)) collect(value, name, `${place}[${position}].${name}`);
    }
  };
  if (format !== "whole") for (const copy of copies) collect(copy, "data", "");
  for (const slots of texts.values()) {
    const pieces = slots.map(({ holder, key }) => holder[key] as string);
    // A field that each event repeats, such as an id, is no text in pieces.
    if (new Set(pieces).size === 1 && (pieces[0]?.length ?? 0) > 8) continue;
    const redacted = redactPieces(pieces, redactor);
    for (const [index, { holder, key }] of slots.entries()) holder[key] = redacted[index] ?? "";
  }

  const safe = copies.map(({ data }) => redactor.value(data));
  const isSame = (index: number): boolean =>
    JSON.stringify(safe[index]) === JSON.stringify(messages[index]?.data ?? null);
  if (!safe.every((_, index) => isSame(index))) safe.forEach(dropLogprobs);
  return messages.map(({ bytes, data, rewrite }, index) => {
    if (data === undefined) return redactBytes(bytes, redactor);
    return isSame(index) ? bytes : rewrite(safe[index] ?? null);
  });
}

/** They spell the text out again, token by token and byte by byte. */
function dropLogprobs(data: unknown): void {
  if (typeof data !== "object" || data === null) return;
  for (const [name, value] of Object.entries(data)) {
    if (/^logprobs(?:Result)?$/.test(name)) Object.assign(data, { [name]: null });
    else dropLogprobs(value);
  }
}

/** Keeps the length, on which a binary format may depend. */
function redactBytes(bytes: Buffer, { find }: Redactor): Buffer {
  const copy = Buffer.from(bytes);
  for (const { start, end } of find(bytes.toString("latin1"))) copy.fill("*", start, end);
  return copy;
}
