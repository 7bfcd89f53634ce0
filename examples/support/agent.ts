import { generateText, isStepCount, type ModelMessage, Output, ToolLoopAgent } from "ai";
import { z } from "zod";
import { INSTRUCTIONS } from "./instructions.ts";
import { model } from "./model.ts";
import type { Store } from "./store.ts";
import { createTools } from "./tools.ts";

/** The support agent. Nothing in it knows about evals. */
export function createSupportAgent(store: Store) {
  return new ToolLoopAgent({
    model,
    instructions: INSTRUCTIONS,
    tools: createTools(store),
    stopWhen: isStepCount(6),
  });
}

export type SupportAgent = ReturnType<typeof createSupportAgent>;

/** A chat with the agent that remembers its earlier turns. */
export function startChat(agent: SupportAgent) {
  const messages: ModelMessage[] = [];
  return async function say(text: string, abortSignal?: AbortSignal): Promise<string> {
    messages.push({ role: "user", content: text });
    const result = await agent.generate({ messages, abortSignal });
    messages.push(...result.responseMessages);
    return result.text;
  };
}

export const Ticket = z.object({
  topic: z.enum(["refund", "delivery", "other"]),
  orderId: z.string().nullable(),
  urgent: z.boolean(),
});

/** Sorts an incoming email into a ticket. */
export function triage(email: string, abortSignal?: AbortSignal) {
  return generateText({
    model,
    instructions: "File this email as a support ticket. It is urgent only if the customer says so.",
    prompt: email,
    output: Output.object({ schema: Ticket }),
    abortSignal,
  });
}
