import { type AdapterRun, currentObserver } from "vitest-evals/adapter";
import type { HarnessResult } from "vitest-evals/harness";
import type { Message, Part, Prompt, Step } from "./sdk-shapes.ts";
import { StepLog } from "./step-log.ts";
import { messagesOf, partsOf, usageOf } from "./translate.ts";

type Call = { callId?: string; operationId?: string; aiVersion?: string };
type FlatStep = Omit<Step, "model"> & { provider?: string; modelId?: string };
type End = Call & { responseMessages?: Message[]; response?: { messages?: Message[] } };

/** Follows the SDK's calls during one run. */
export class Observer {
  readonly log: StepLog = new StepLog();
  readonly run: AdapterRun;
  /** The error of the latest call, if it is a stream: those fail without throwing. */
  #quietFailure: { error: unknown } | undefined;
  readonly #streams = new Set<string | undefined>();

  constructor(run: AdapterRun) {
    this.run = run;
    listen();
  }

  describe(): HarnessResult {
    return this.log.describe();
  }

  /** Throws when the app's last model call failed and the app did not notice. */
  throwQuietFailure(): void {
    if (this.#quietFailure) throw this.#quietFailure.error;
  }

  onStart(event: Call & Prompt): void {
    if (event.operationId && !/^ai\.(?:generate|stream)(?:Text|Object)$/.test(event.operationId))
      return;
    // Another call after a failed one is the app recovering.
    if (this.#quietFailure) this.log.errors.push(this.#quietFailure.error);
    this.#quietFailure = undefined;
    if (event.operationId?.startsWith("ai.stream")) this.#streams.add(event.callId);
    this.log.addPrompt(messagesOf(event), event.callId);
  }

  onStepStart(event: Call): void {
    if (event.aiVersion) return;
    // Version 6 has no event for an error. All that shows is a step that never finishes.
    this.log.dropOpenStep();
    this.#quietFailure = {
      error: new Error(
        "A model call failed or was not read to its end. Return the result of streamText to see its error.",
      ),
    };
  }

  onStepFinish(step: Call & Step): void {
    if (!step.aiVersion) this.#quietFailure = undefined;
    if (step.finishReason === "error")
      this.#quietFailure ??= { error: new Error("The model ended its answer with an error.") };
    this.log.addStep(step);
  }

  onStepError({ callId, error }: Call & { error: unknown }): void {
    if (this.#streams.has(callId)) this.#quietFailure = { error };
    else if (!this.log.errors.includes(error)) this.log.errors.push(error);
  }

  onEnd({ callId, responseMessages, response }: End): void {
    const [first] = responseMessages ?? response?.messages ?? [];
    if (first?.role !== "tool") return;
    this.log.addResumed(
      partsOf(first).filter(({ type }) => type === "tool-result"),
      callId,
    );
  }
}

/** Hands an event to the observer of the run that it happened in. */
function route<T>(
  atTop: (observer: Observer, event: T) => void,
  inTool?: typeof atTop,
): (event: T) => void {
  return (event) => {
    const observer = currentObserver(Observer);
    if (observer) (observer.run.insideTool ? inTool : atTop)?.(observer, event);
  };
}

function toStep(
  { callId, stepNumber, finishReason, usage, response, provider, modelId }: FlatStep,
  content: Part[],
): Step {
  return {
    callId,
    stepNumber,
    finishReason,
    usage,
    response,
    content,
    model: { provider, modelId },
  };
}

const countUsage = ({ log }: Observer, step: Omit<Step, "content">): unknown =>
  log.otherUsage.push(usageOf(step));
const onEnd = route<End>((observer, event) => observer.onEnd(event));
const onError = route<Call & { error: unknown }>((observer, event) => observer.onStepError(event));

const integration = {
  onStart: route<Call & Prompt>((observer, event) => observer.onStart(event)),
  onStepStart: route<Call>((observer, event) => observer.onStepStart(event)),
  onStepFinish: route<Call & Step>((observer, step) => observer.onStepFinish(step), countUsage),
  // Version 7
  onLanguageModelCallEnd: route<FlatStep>(({ log }, event) =>
    log.addToOpenStep(toStep(event, event.content)),
  ),
  onObjectStepEnd: route<FlatStep & { objectText?: string }>(
    ({ log }, event) => log.addStep(toStep(event, [{ type: "text", text: event.objectText }])),
    countUsage,
  ),
  onStepError: onError,
  onError,
  onEnd,
  // Version 6
  onToolCallStart: route<{ toolCall: Part }>(({ log }, { toolCall }) =>
    log.addToOpenStep({ content: [toolCall] }),
  ),
  onFinish: onEnd,
};

/** Joins the list that `registerTelemetry` (7) and `registerTelemetryIntegration` (6) add to. */
function listen(): void {
  const registry = globalThis as { AI_SDK_TELEMETRY_INTEGRATIONS?: object[] };
  const integrations = registry.AI_SDK_TELEMETRY_INTEGRATIONS ?? [];
  if (!integrations.includes(integration))
    registry.AI_SDK_TELEMETRY_INTEGRATIONS = [...integrations, integration];
}
