import { createParser, type EventSourceMessage } from "eventsource-parser";
import type { Body, Message } from "./body.ts";
import { asJson, payloadIn } from "./text.ts";

const AFTER_BLANK_LINE = /(?<=\n\r?\n|\r\r(?!\n))/;

/** The events of a stream. OpenAI's `[DONE]` reads as `{ done: true }`. */
export function parseEvents(text: string): Omit<Body, "format"> {
  const messages = text.split(AFTER_BLANK_LINE).filter(Boolean).map(toMessage);
  return { messages, isRagged: !/(?:\n\r?\n|\r\r)[\r\n]?$/.test(text.slice(-4)) };
}

function toMessage(block: string): Message {
  let event: EventSourceMessage | undefined;
  createParser({
    onEvent(parsed) {
      event = parsed;
    },
  }).feed(`${block}\n\n`);
  const bytes = Buffer.from(block);
  if (!event) return { bytes, rewrite: () => bytes };

  const { data, event: name } = event;
  const payload = data.trim() === "[DONE]" ? { done: true } : payloadIn(data);
  return {
    bytes,
    data: asJson(data) ?? data,
    payload: name === "error" && !payload?.error ? { error: payload ?? data } : payload,
    rewrite(next) {
      const others = block.split(/\r\n?|\n/).filter((line) => line && !/^data(?::|$)/.test(line));
      const lines = (typeof next === "string" ? next : JSON.stringify(next))
        .split("\n")
        .map((line) => `data: ${line}`);
      return Buffer.from(`${[...others, ...lines].join("\n")}\n\n`);
    },
  };
}
