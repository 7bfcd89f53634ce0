// The app that the manual's samples import. Only its types exist.
import type { Agent as PiAgent } from "@earendil-works/pi-agent-core";
import type { Agent as OpenAIAgent } from "@openai/agents";
import type { LanguageModel, Tool } from "ai";

export declare function answer(question: string, signal?: AbortSignal): Promise<string>;
export declare function chat(
  question: string,
): Promise<{ reply: string; messages: unknown[]; tokens: number }>;
export declare function fetchOrder(query: {
  id: string;
  requestedAt: Date;
}): Promise<{ status: string; email: string }>;
export declare const model: LanguageModel;
export declare const tools: {
  lookupOrder: Tool<{ id: string }, string>;
  searchHelp: Tool<{ query: string }, string>;
};
export declare const supportAgent: OpenAIAgent;
export declare function createPiAgent(): PiAgent;
export declare function askAndCollectSpans(question: string): Promise<unknown>;
export declare function startChat(): (message: string) => Promise<string>;
export declare const judgeHarness: import("vitest-evals").JudgeHarness;
