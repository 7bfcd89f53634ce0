import { Agent, type AgentTool } from "@earendil-works/pi-agent-core";
import { z } from "zod";
import { endpoint } from "../support/endpoint.ts";
import { INSTRUCTIONS } from "../support/instructions.ts";
import type { Store } from "../support/store.ts";
import { createTools } from "../support/tools.ts";
import { connectPi } from "./connect.ts";

const { model, streamFn } = connectPi(endpoint);

/** The support agent on Pi. */
export function createSupportAgent(store: Store): Agent {
  const tools = Object.entries(createTools(store)).map(
    ([name, { description, inputSchema, execute }]): AgentTool => ({
      name,
      label: name,
      description,
      parameters: z.toJSONSchema(inputSchema),
      async execute(_, args) {
        const text = JSON.stringify(await execute(args as never));
        return { content: [{ type: "text", text }], details: undefined };
      },
    }),
  );
  return new Agent({ initialState: { systemPrompt: INSTRUCTIONS, model, tools }, streamFn });
}
