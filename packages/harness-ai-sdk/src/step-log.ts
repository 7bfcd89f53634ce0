import { earlyEndError, newInPrompt, stepLimitError, sumUsage } from "vitest-evals/adapter";
import type { HarnessResult, TranscriptEvent, UsageSummary } from "vitest-evals/harness";
import type { Message, Part, Step } from "./sdk-shapes.ts";
import {
  callEvent,
  partsOf,
  promptMessageEvents,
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
    return {
      events,
      usage: sumUsage(usage),
      errors: [...this.errors, ...this.steps.flatMap(earlyEndOf), ...this.#stopErrors()],
    };
  }

  #stopErrors(): unknown[] {
    const last = this.#entries.at(-1);
    if (!last || !("step" in last) || !this.finished) return [];
    const { content, stepNumber = 0 } = last.step;
    if (earlyEndOf(last.step).length > 0) return [];
    const count = (...types: string[]): number =>
      content.filter((part) => types.includes(part.type) && !part.providerExecuted).length;
    const calls = count("tool-call");
    return calls > 0 && count("tool-result", "tool-error") >= calls
      ? [stepLimitError(stepNumber + 1)]
      : [];
  }
}

/** An error is thrown or noted already. Any other reason but these two is an answer that ended early. */
function earlyEndOf({ finishReason = "stop" }: Step): unknown[] {
  return finishReason === "tool-calls" || finishReason === "error"
    ? []
    : [earlyEndError(finishReason) ?? []].flat();
}

/** What a prompt adds to the transcript, with the results of calls that it approves. */
function promptEvents(
  { prompt, resumed = [] }: { prompt: Message[]; resumed?: Part[] },
  earlier: TranscriptEvent[],
): TranscriptEvent[] {
  const approved = resumed.flatMap((result) => {
    const isKnown = earlier.some(
      (event) => event.type === "tool_call" && event.id === result.toolCallId,
    );
    const call = prompt
      .flatMap(partsOf)
      .findLast((part) => part.type === "tool-call" && part.toolCallId === result.toolCallId);
    return [...(call && !isKnown ? [callEvent(call)] : []), sentResultEvent(result)];
  });
  return [...newInPrompt(prompt.flatMap(promptMessageEvents), earlier), ...approved];
}
