import { EventStreamCodec } from "@smithy/eventstream-codec";
import type { Body, Message } from "./body.ts";
import { asJson, payloadIn } from "./text.ts";

const codec = new EventStreamCodec(
  (bytes: Uint8Array | string) => Buffer.from(bytes).toString(),
  (text: string) => Buffer.from(text),
);

/** A frame of Bedrock's whose headers are all text. */
export type Frame = { headers: Record<string, string>; body: string };

/** The binary frames of Amazon's event stream. Each begins with its own length. */
export function parseFrames(bytes: Buffer): Omit<Body, "format"> {
  const messages: Message[] = [];
  for (let start = 0; start < bytes.length; ) {
    const own = bytes.subarray(
      start,
      start + (bytes.length - start >= 4 ? bytes.readUInt32BE(start) : 0),
    );
    const frame = decodeFrame(own);
    if (!frame) return { messages, isRagged: true };
    messages.push(toMessage(own, frame));
    start += own.length;
  }
  return { messages, isRagged: false };
}

export function decodeFrame(bytes: Buffer): Frame | undefined {
  try {
    const { headers, body } = codec.decode(bytes);
    const texts = Object.entries(headers).map(([name, { value }]) => [name, String(value)]);
    return { headers: Object.fromEntries(texts), body: Buffer.from(body).toString() };
  } catch {
    return undefined;
  }
}

export function encodeFrame({ headers, body }: Frame): Buffer {
  const tagged = Object.entries(headers).map(([name, value]) => [name, { type: "string", value }]);
  return Buffer.from(
    codec.encode({ headers: Object.fromEntries(tagged), body: Buffer.from(body) }),
  );
}

function toMessage(bytes: Buffer, { headers, body }: Frame): Message {
  const outer = payloadIn(body);
  // InvokeModel wraps the model's own event in base64.
  const inner =
    typeof outer?.bytes === "string" ? Buffer.from(outer.bytes, "base64").toString() : undefined;
  const type = headers[":event-type"] ?? headers[":exception-type"] ?? "modelStreamErrorException";
  return {
    bytes,
    data: asJson(inner ?? body) ?? inner ?? body,
    payload: inner === undefined ? { [type]: outer } : payloadIn(inner),
    rewrite(next) {
      const text = typeof next === "string" ? next : JSON.stringify(next);
      const wrapped =
        inner === undefined
          ? text
          : JSON.stringify({ ...outer, bytes: Buffer.from(text).toString("base64") });
      return encodeFrame({ headers, body: wrapped });
    },
  };
}
