import type { TranscriptEvent } from "../session/from-events.ts";
import type { Fields } from "./fields.ts";

/** How an answer ended. `other` is any early end but the limit on tokens. */
export type AnswerEnd = "complete" | "length" | "other";

/** What a model said. */
export interface Answer {
  events: TranscriptEvent[];
  model?: string;
  /** In the provider's own spelling. */
  usage?: unknown;
  /** The provider's word for why it stopped. A stream without one was cut short. */
  stop?: string;
}

/** Understands one model API. No method throws, whatever it is given. */
export interface ModelApi {
  name: string;
  /** The end of the path of its calls. */
  path: RegExp;
  /** A request of this API has one of these. */
  requestFields: readonly string[];
  /** Whether a body, or an event of a stream, has this API's shape. */
  recognises(payload: Fields): boolean;
  /** The messages that a request sends. */
  prompt(request: Fields): TranscriptEvent[];
  /** The body that a stream's events add up to. */
  assemble(events: readonly Fields[]): Fields;
  answer(body: Fields): Answer;
  /** Whether clients stop reading at this event. */
  isLast?(event: Fields): boolean;
}

/** A failure says something about the moment, about the account, or about the request itself. */
export interface ModelFailure {
  kind: "passing" | "account" | "lasting";
  message: string;
  /** The provider is busy, so the same request may be sent again. */
  isOverload: boolean;
  retryAfterMs?: number;
}
