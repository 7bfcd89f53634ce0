import type { TranscriptEvent } from "../session/from-events.ts";

type MessageEvent = Extract<TranscriptEvent, { type: "message" }>;

/**
 * What a prompt adds to a transcript. Each turn of a conversation sends the earlier ones again,
 * and the tool calls among them were not made by this turn, so only new messages are kept.
 */
export function newInPrompt(
  prompt: readonly TranscriptEvent[],
  earlier: readonly TranscriptEvent[],
): TranscriptEvent[] {
  const signature = ({ role, content }: MessageEvent): string => JSON.stringify([role, content]);
  const known = earlier.flatMap((event) => (event.type === "message" ? signature(event) : []));
  // The user messages at the end are new even if the user has said the same before.
  const turnStart =
    prompt.findLastIndex((event) => event.type !== "message" || event.role !== "user") + 1;
  let next = 0;
  return prompt.filter((event, index) => {
    if (event.type !== "message" || !event.content) return false;
    if (index >= turnStart) return true;
    const found = known.indexOf(signature(event), event.role === "system" ? 0 : next);
    if (found >= 0 && event.role !== "system") next = found + 1;
    return found < 0;
  });
}

/** A transcript that opens with the input and closes with the output, unless it has its own. */
export function framed(
  events: readonly TranscriptEvent[],
  input: unknown,
  output: unknown,
): TranscriptEvent[] {
  const says = (role: string): boolean =>
    events.some((event) => event.type === "message" && event.role === role);
  const start = events.findIndex((event) => event.type !== "message" || event.role !== "system");
  const user: TranscriptEvent[] = says("user")
    ? []
    : [{ type: "message", role: "user", content: input }];
  const answer: TranscriptEvent[] =
    says("assistant") || output === undefined
      ? []
      : [{ type: "message", role: "assistant", content: output }];
  return [...events.toSpliced(start < 0 ? events.length : start, 0, ...user), ...answer];
}
