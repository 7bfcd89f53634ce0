import type { ErrorSummary } from "../base/errors/summarize-error.ts";

const REPLY = Symbol.for("vitest-evals.failed-reply");

/** A failure that a tool reports by returning. `reply` is what the model is then sent. */
export interface FailedReply {
  reply: unknown;
  /** The SDK has hidden the cause, so nobody can tell whether it would happen again. */
  hidden?: boolean;
}

/** An error that stands for such a failure, so that replay and the transcript treat it as one. */
export function withFailedReply(error: Error, failed: FailedReply): Error {
  return Object.defineProperty(error, REPLY, { value: failed });
}

export function failedReplyOf(error: unknown): FailedReply | undefined {
  return (error as Record<symbol, FailedReply | undefined> | null | undefined)?.[REPLY];
}

/** How an adapter describes a result that is really a failure. */
export type ToolFailure = ErrorSummary & Pick<FailedReply, "hidden">;
