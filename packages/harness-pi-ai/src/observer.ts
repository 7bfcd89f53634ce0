import {
  Agent,
  type AgentEvent,
  type AgentMessage,
  type AgentTool,
} from "@earendil-works/pi-agent-core";
import type { AssistantMessage } from "@earendil-works/pi-ai";
import {
  type AdapterRun,
  currentObserver,
  type Interceptor,
  intercept,
  newInPrompt,
  outputLimitError,
  stepLimitError,
  sumUsage,
} from "vitest-evals/adapter";
import type { HarnessResult, TranscriptEvent, UsageSummary } from "vitest-evals/harness";
import { hasFailed, messageEvents, usageOf } from "./translate.ts";
import { wrapAgentTool } from "./wrap-tools.ts";

/** Follows every Pi agent that the app prompts during one run of the harness. */
export class Observer {
  readonly run: AdapterRun;
  readonly events: TranscriptEvent[] = [];
  readonly usage: UsageSummary[] = [];
  /** The names of the tools of those agents. */
  readonly toolNames: Set<string> = new Set();
  readonly #answers: AssistantMessage[] = [];
  /** Model calls since the latest prompt, or 0 once a tool has ended the run on purpose. */
  #steps = 0;
  #ended = false;

  constructor(run: AdapterRun, agent: unknown) {
    this.run = run;
    // The agent's own class too, in case it comes from another copy of the package.
    for (const target of isPiAgent(agent)
      ? [Agent.prototype, basePrototypeOf(agent)]
      : [Agent.prototype]) {
      for (const method of ["prompt", "continue"]) intercept(target, method, onPrompt);
    }
  }

  /** The model's latest message. */
  get answer(): AssistantMessage | undefined {
    return this.#answers.at(-1);
  }

  describe(): HarnessResult {
    const failures = this.#answers
      .filter(hasFailed)
      .map(({ errorMessage }) => ({ message: errorMessage ?? "The model failed.", type: "Error" }));
    const { stopReason } = this.answer ?? {};
    const isCutOff = this.#ended && stopReason === "toolUse" && this.#steps > 0;
    const limits = [
      ...(isCutOff ? [stepLimitError(this.#steps)] : []),
      ...this.#answers.filter((each) => each.stopReason === "length").map(outputLimitError),
    ];
    return { events: this.events, usage: sumUsage(this.usage), errors: [...failures, ...limits] };
  }

  addMessage(message: AgentMessage): void {
    this.events.push(...messageEvents(message));
    if (message.role !== "assistant") return;
    this.#answers.push(message);
    this.usage.push(usageOf(message));
    this.#steps++;
  }

  /** Runs one prompt with wrapped tools, and gives the agent its own back afterwards. */
  async follow(agent: Agent, prompt: () => unknown): Promise<unknown> {
    const { insideTool, context } = this.run;
    context.signal?.throwIfAborted();
    const originals = new Map<AgentTool, AgentTool>(
      agent.state.tools.map((tool) => [wrapAgentTool(tool, this.run), tool]),
    );
    for (const { name } of originals.keys()) this.toolNames.add(name);
    if (!insideTool) this.#begin(agent);
    const unsubscribe = agent.subscribe((event) =>
      insideTool ? this.#onNestedEvent(event) : this.#onEvent(event),
    );
    const abort = (): void => agent.abort();
    context.signal?.addEventListener("abort", abort);
    agent.state.tools = [...originals.keys()];
    try {
      return await prompt();
    } finally {
      agent.state.tools = agent.state.tools.map((tool) => originals.get(tool) ?? tool);
      context.signal?.removeEventListener("abort", abort);
      unsubscribe();
    }
  }

  #begin({ state }: Agent): void {
    const system: TranscriptEvent = {
      type: "message",
      role: "system",
      content: state.systemPrompt,
    };
    const history = state.messages.filter(({ role }) => role !== "system").flatMap(messageEvents);
    this.events.push(...newInPrompt([system, ...history], this.events));
    this.#steps = 0;
    this.#ended = false;
  }

  #onEvent(event: AgentEvent): void {
    if (event.type === "message_end") this.addMessage(event.message);
    if (event.type === "agent_end") this.#ended = true;
    if (event.type !== "tool_execution_end") return;
    const { details, structuredContent, terminate } = event.result ?? {};
    if (terminate) this.#steps = 0;
    // The message that follows has only what the model is sent.
    const call = this.events.findLast(
      (each) => each.type === "tool_call" && each.id === event.toolCallId,
    );
    const hasDetails =
      details != null && (typeof details !== "object" || Object.keys(details).length > 0);
    if (call && (hasDetails || structuredContent !== undefined))
      Object.assign(call, {
        metadata: { details: hasDetails ? details : undefined, structuredContent },
      });
  }

  /** A sub-agent counts toward usage only. It goes first, so that the main model is the one named. */
  #onNestedEvent(event: AgentEvent): void {
    if (event.type === "message_end" && event.message.role === "assistant")
      this.usage.unshift(usageOf(event.message));
  }
}

function basePrototypeOf(object: object): object {
  const parent = Object.getPrototypeOf(object);
  return parent && "prompt" in parent ? basePrototypeOf(parent) : object;
}

export function isPiAgent(value: unknown): value is Agent {
  const { prompt, subscribe, state } = (value ?? {}) as Partial<Agent>;
  return !!state && typeof prompt === "function" && typeof subscribe === "function";
}

const onPrompt: Interceptor<Agent> = (agent, args, proceed) => {
  const observer = currentObserver(Observer);
  // A busy agent refuses the prompt, and must keep the tools of the one that it is working on.
  if (!observer || agent.state.isStreaming) return proceed(...args);
  return observer.follow(agent, () => proceed(...args));
};
