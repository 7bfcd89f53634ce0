import { isRecord } from "../../base/json/records.ts";
import type { JsonValue } from "../../base/json/types.ts";
import { GEMINI } from "../apis/gemini.ts";
import type { Fields } from "../fields.ts";
import { itemsOf } from "../fields.ts";
import { parseFrames } from "./frames.ts";
import { parseEvents } from "./server-sent-events.ts";
import { asJson, payloadIn, utf8TextOf } from "./text.ts";

/** One event of a stream, or a whole body. */
export interface Message {
  /** As it was sent. */
  bytes: Buffer;
  /** Its JSON, or else its text. Absent for a comment, or a body that is binary. */
  data?: JsonValue;
  /** Its data as the readers take it. */
  payload?: Fields;
  /** The same message with other data. */
  rewrite(data: JsonValue): Buffer;
}

/** A response's body, taken apart. */
export interface Body {
  format: "events" | "lines" | "frames" | "whole";
  messages: Message[];
  /** It stops in the middle of a message. */
  isRagged: boolean;
}

export function formatOf(contentType: unknown): Body["format"] {
  const type = String(contentType);
  if (type.includes("event-stream")) return "events";
  if (type.includes("amazon.eventstream")) return "frames";
  return /ndjson|jsonl/.test(type) ? "lines" : "whole";
}

/** Takes a body apart by its content type. It never throws. */
export function parseBody(contentType: unknown, bytes: Buffer): Body {
  const format = formatOf(contentType);
  if (format === "frames") return { format, ...parseFrames(bytes) };
  const text = utf8TextOf(bytes);
  if (text === undefined)
    return { format, messages: [{ bytes, rewrite: () => bytes }], isRagged: format !== "whole" };
  if (format === "events") return { format, ...parseEvents(text) };
  const messages = (format === "lines" ? text.split(/(?<=\n)/) : [text]).map((line): Message => {
    const data = asJson(line) ?? line;
    const end = line.endsWith("\n") ? "\n" : "";
    return {
      bytes: Buffer.from(line),
      data,
      payload: payloadIn(line),
      rewrite: (next) => Buffer.from(typeof next === "string" ? next : JSON.stringify(next) + end),
    };
  });
  return { format, messages, isRagged: false };
}

/** The JSON that the readers take. Gemini streams a list when it is not asked for events. */
export function payloadsOf({ format, messages }: Body): { payloads: Fields[]; isStream: boolean } {
  const list = format === "whole" ? messages[0]?.data : undefined;
  if (
    Array.isArray(list) &&
    itemsOf(list).some((each) => GEMINI.recognises(each) || isRecord(each.error))
  )
    return { payloads: itemsOf(list), isStream: true };
  return {
    payloads: itemsOf(messages.map(({ payload }) => payload)),
    isStream: format !== "whole",
  };
}
