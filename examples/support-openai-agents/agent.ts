import { Agent, OpenAIChatCompletionsModel, setTracingDisabled, tool } from "@openai/agents";
import OpenAI from "openai";
import type { z } from "zod";
import { endpoint } from "../support/endpoint.ts";
import { INSTRUCTIONS } from "../support/instructions.ts";
import type { Store } from "../support/store.ts";
import { createTools } from "../support/tools.ts";

// The endpoint need not be OpenAI's, so nothing is sent there.
setTracingDisabled(true);

const client = new OpenAI({ baseURL: endpoint.baseURL, apiKey: endpoint.apiKey });

/** The support agent on the OpenAI Agents SDK. */
export function createSupportAgent(store: Store) {
  const tools = Object.entries(createTools(store)).map(
    ([name, { description, inputSchema, execute }]) =>
      tool({
        name,
        description,
        parameters: inputSchema as unknown as z.ZodObject,
        execute: (args) => execute(args as never),
        // The default hides the error from the model and from the transcript.
        errorFunction: (_, error) => (error as Error).message,
      }),
  );
  // The SDK may bring its own copy of `openai`, whose client has the same interface.
  const model = new OpenAIChatCompletionsModel(client as never, endpoint.model);
  return new Agent({ name: "Support", instructions: INSTRUCTIONS, model, tools });
}
