import { stepLimitError, sumUsage } from "vitest-evals/adapter";
import type { HarnessResult, TranscriptEvent, UsageSummary } from "vitest-evals/harness";
import type { Message, Part, Step } from "./sdk-shapes.ts";
import {
  callEvent,
  type MessageEvent,
  partsOf,
  saidIn,
  sentResultEvent,
  stepEvents,
  usageOf,
} from "./translate.ts";

type Entry = { prompt: Message[]; callId?: string; resumed?: Part[] } | { step: Step };

/** Everything that the SDK did during one run, however many calls the app made. */
export class StepLog {
  /** Failures of model calls that the app went on from. */
  readonly errors: unknown[] = [];
  /** The usage of calls that are not part of the transcript, such as a sub-agent's. */
  readonly otherUsage: UsageSummary[] = [];
  /** Whether the app has returned. Until then, a step that ends on tool calls may have a next. */
  finished = false;
  readonly #entries: Entry[] = [];
  /** What the model has said in a step whose tools are still running. */
  readonly #openSteps = new Map<string | undefined, Step>();
  readonly #input: unknown;

  constructor(input: unknown) {
    this.#input = input;
  }

  get steps(): Step[] {
    return this.#entries.flatMap((entry) => ("step" in entry ? entry.step : []));
  }

  addPrompt(prompt: Message[], callId?: string): void {
    this.#entries.push({ prompt, callId });
  }

  /** Notes the results of calls that ran, once approved, before the first step of a call. */
  addResumed(resumed: Part[], callId?: string): void {
    const entry = this.#entries.findLast((each) => "prompt" in each && each.callId === callId);
    if (entry) Object.assign(entry, { resumed });
  }

  addToOpenStep(step: Step): void {
    const content = [...(this.#openSteps.get(step.callId)?.content ?? []), ...step.content];
    this.#openSteps.set(step.callId, { ...step, content });
  }

  dropOpenStep(callId?: string): void {
    this.#openSteps.delete(callId);
  }

  /** Adds a step, or replaces the telemetry's copy of it, which the app may have had emptied. */
  addStep(step: Step): void {
    this.dropOpenStep(step.callId);
    const known = this.#entries.find(
      (entry) =>
        "step" in entry &&
        step.callId &&
        entry.step.callId === step.callId &&
        entry.step.stepNumber === step.stepNumber,
    );
    if (known) Object.assign(known, { step });
    else this.#entries.push({ step });
  }

  describe(): HarnessResult {
    const entries: Entry[] = [
      ...this.#entries,
      ...Array.from(this.#openSteps.values(), (step) => ({ step })),
    ];
    const events: TranscriptEvent[] = [];
    const usage = [...this.otherUsage];
    for (const entry of entries) {
      if ("step" in entry) usage.push(usageOf(entry.step));
      events.push(
        ...("step" in entry ? stepEvents(entry.step.content) : promptEvents(entry, events)),
      );
    }
    const hasUserMessage = events.some(
      (event) => event.type === "message" && event.role === "user",
    );
    if (events.length > 0 && !hasUserMessage)
      events.unshift({ type: "message", role: "user", content: this.#input });
    return {
      events: events.length > 0 ? events : undefined,
      usage: sumUsage(usage),
      errors: [...this.errors, ...this.#stopErrors()],
    };
  }

  #stopErrors(): unknown[] {
    const last = this.#entries.at(-1);
    if (!last || !("step" in last) || !this.finished) return [];
    const { content, finishReason, stepNumber = 0 } = last.step;
    if (finishReason === "length")
      return [
        { type: "OutputLimit", message: "The answer was cut off by the limit on output tokens." },
      ];
    const count = (...types: string[]): number =>
      content.filter((part) => types.includes(part.type) && !part.providerExecuted).length;
    const calls = count("tool-call");
    return calls > 0 && count("tool-result", "tool-error") >= calls
      ? [stepLimitError(stepNumber + 1)]
      : [];
  }
}

/** What a prompt adds to the transcript. Each turn of a conversation sends the earlier ones again. */
function promptEvents(
  { prompt, resumed = [] }: { prompt: Message[]; resumed?: Part[] },
  earlier: TranscriptEvent[],
): TranscriptEvent[] {
  const signature = ({ role, content }: MessageEvent): string => JSON.stringify([role, content]);
  const known = earlier.flatMap((event) => (event.type === "message" ? signature(event) : []));
  const historyLength = prompt.findLastIndex(({ role }) => role !== "user") + 1;
  let next = 0;
  const history = prompt
    .slice(0, historyLength)
    .flatMap(saidIn)
    .filter((event) => {
      const found = known.indexOf(signature(event), event.role === "system" ? 0 : next);
      if (found >= 0 && event.role !== "system") next = found + 1;
      return found < 0;
    });

  const approved = resumed.flatMap((result) => {
    const isKnown = earlier.some(
      (event) => event.type === "tool_call" && event.id === result.toolCallId,
    );
    const call = prompt
      .flatMap(partsOf)
      .findLast((part) => part.type === "tool-call" && part.toolCallId === result.toolCallId);
    return [...(call && !isKnown ? [callEvent(call)] : []), sentResultEvent(result)];
  });
  return [...history, ...approved, ...prompt.slice(historyLength).flatMap(saidIn)];
}
