import { isRecord } from "../base/json/records.ts";

const TEXT_PARTS = new Set<unknown>(["text", "input_text", "output_text"]);

/**
 * The content of a provider's message: one string when every part is text, `undefined` when
 * there is nothing, and otherwise the parts as they came, so that an image is not lost.
 */
export function contentOf(parts: unknown): unknown {
  if (!Array.isArray(parts)) return parts ?? undefined;
  if (parts.length === 0) return undefined;
  const allText = parts.every((part) => isRecord(part) && TEXT_PARTS.has(part.type));
  return allText ? parts.map((part) => part.text).join("") : parts;
}
