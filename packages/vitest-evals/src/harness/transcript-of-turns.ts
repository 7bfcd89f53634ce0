import { groupBy } from "../base/collections/group-by.ts";
import { canonicalJson } from "../base/json/canonical-json.ts";
import { toJsonValue } from "../base/json/to-json-value.ts";
import type { TranscriptEvent } from "../session/from-events.ts";
import { fromEvents, isUnfinished } from "../session/from-events.ts";
import { toolCalls } from "../session/messages.ts";
import type { MessageRole, NormalizedMessage } from "../session/types.ts";

type EventOf<T> = Extract<TranscriptEvent, { type: T }>;

/** One call of a model. */
export interface Turn {
  prompt: TranscriptEvent[];
  answer: TranscriptEvent[];
  /** The provider keeps the history, so the prompt has only what is new. */
  isStateful?: boolean;
}

/** One conversation with a model. A side call, as for a title, is one of its own. */
class Thread {
  readonly events: TranscriptEvent[] = [];
  /** What the first request began with. */
  readonly opening: string[];
  /** The calls that have no result yet. */
  #open: EventOf<"tool_call">[] = [];

  constructor(prompt: readonly TranscriptEvent[]) {
    this.opening = openingOf(prompt);
  }

  /** Whether a request answers one of its calls by id, or repeats its last answer. */
  isContinuedBy(prompt: readonly TranscriptEvent[]): boolean {
    const last = this.events.findLast(
      (event) => event.type === "tool_call" || (isFrom("assistant", event) && event.content),
    );
    return prompt.some((event) =>
      event.type === "tool_result"
        ? this.#open.some(({ id }) => id !== undefined && id === event.toolCallId)
        : !!last && signatureOf(event) === signatureOf(last),
    );
  }

  /** Adds what is new in a request. The calls in its history were made earlier, or are here already. */
  addPrompt(prompt: readonly TranscriptEvent[]): void {
    this.#addResults(prompt);
    const isFirst = this.events.length === 0;
    const hasHistory = prompt.some(
      (event) => event.type === "tool_call" || isFrom("assistant", event),
    );
    const known = groupBy(this.events, signatureOf);
    for (const event of prompt) {
      if (event.type !== "message" || !event.content || (event.role === "assistant" && !isFirst))
        continue;
      // Without a history, a user who says the same again is saying it anew.
      const isRepeat =
        (hasHistory || event.role === "system") && known.get(signatureOf(event))?.pop();
      if (!isRepeat) this.events.push(event);
    }
  }

  addAnswer(answer: readonly TranscriptEvent[]): void {
    this.events.push(...answer);
    const unanswered = toolCalls({ messages: fromEvents(answer) }).map(isUnfinished);
    this.#open.push(
      ...answer
        .filter((event) => event.type === "tool_call")
        .filter((_, index) => unanswered[index]),
    );
  }

  /** Ids are reused, missing or made up anew, so a call is also known by its arguments or its place. */
  #addResults(prompt: readonly TranscriptEvent[]): void {
    if (this.#open.length === 0) return;
    const sent = toolCalls({ messages: fromEvents(prompt) })
      .slice(-this.#open.length)
      .filter((call) => !isUnfinished(call));
    // With `previous_response_id`, results come without their calls.
    const hasCalls = prompt.some(({ type }) => type === "tool_call");
    const bare = prompt.flatMap((event) =>
      event.type === "tool_result" && !hasCalls
        ? {
            id: event.toolCallId,
            name: event.name,
            arguments: undefined,
            result: event.content,
            error: event.error,
          }
        : [],
    );
    const results = new Set<{
      id?: string;
      name?: string;
      arguments?: unknown;
      result?: unknown;
      error?: unknown;
    }>([...sent, ...bare]);
    const found = new Map<EventOf<"tool_call">, TranscriptEvent>();
    type Identity = (call: { id?: string; name?: string; arguments?: unknown }) => unknown;
    const byArguments: Identity = ({ name, arguments: args }) =>
      `${name} ${canonicalJson(toJsonValue(args))}`;
    const identities: Identity[] = [
      (call) => call.id && `${call.id} ${byArguments(call)}`,
      byArguments,
      ({ id }) => id,
      ({ name }) => name,
    ];
    for (const identify of identities) {
      for (const call of this.#open.filter((each) => !found.has(each) && identify(each))) {
        const twin = [...results].find((each) => identify(each) === identify(call));
        if (!twin) continue;
        results.delete(twin);
        found.set(call, {
          type: "tool_result",
          toolCallId: call.id,
          name: call.name,
          content: twin.result,
          error: twin.error,
        });
      }
    }
    this.events.push(...this.#open.flatMap((call) => found.get(call) ?? []));
    this.#open = this.#open.filter((call) => !found.has(call));
  }
}

function isFrom(role: MessageRole, event: TranscriptEvent): event is EventOf<"message"> {
  return event.type === "message" && event.role === role;
}

function signatureOf(event: TranscriptEvent): string {
  const parts =
    event.type === "message"
      ? [event.role, event.content]
      : event.type === "tool_call"
        ? [event.name, event.arguments]
        : [];
  return canonicalJson(toJsonValue([event.type, ...parts]));
}

/** A request's first words of the system and of the user. */
function openingOf(prompt: readonly TranscriptEvent[]): string[] {
  return (["system", "user"] as const).map((role) => {
    const first = prompt.find((event) => isFrom(role, event));
    return first ? signatureOf(first) : "";
  });
}

/** What a run's model calls show of it. The conversation that gave the output comes last. */
export function transcriptOfTurns(turns: readonly Turn[], output: unknown): NormalizedMessage[] {
  const threads: Thread[] = [];
  for (const { prompt, answer, isStateful } of turns) {
    if (prompt.length + answer.length === 0) continue;
    const [system, user] = openingOf(prompt);
    const hasResults = prompt.at(-1)?.type === "tool_result";
    const continued = threads.filter((each) => each.isContinuedBy(prompt)).reverse();
    const thread =
      continued.find(({ opening }) => opening[0] === system && opening[1] === user) ??
      // After a handoff the instructions differ, but the results still belong to their calls.
      (hasResults ? continued[0] : continued.find(({ opening }) => opening[0] === system)) ??
      threads.findLast(
        ({ opening }) =>
          (isStateful && (!system || opening[0] === system)) || (hasResults && opening[1] === user),
      ) ??
      (threads[threads.push(new Thread(prompt)) - 1] as Thread);
    thread.addPrompt(prompt);
    thread.addAnswer(answer);
  }
  const gaveOutput = ({ events }: Thread): number =>
    Number(events.findLast((event) => isFrom("assistant", event))?.content === output);
  return threads
    .sort((a, b) => gaveOutput(a) - gaveOutput(b))
    .flatMap(({ events }) => fromEvents(events));
}
