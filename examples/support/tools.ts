import { tool } from "ai";
import { z } from "zod";
import { searchHelp, trackParcel } from "./services.ts";
import type { Store } from "./store.ts";

const orderId = z.string().describe("Such as A-1001");

export function createTools(store: Store) {
  return {
    lookupOrder: tool({
      description: "Get an order's item, total, status and parcel number.",
      inputSchema: z.object({ orderId }),
      execute: async ({ orderId }) => store.find(orderId),
    }),
    refundOrder: tool({
      description: "Refund a delivered order in full.",
      inputSchema: z.object({ orderId, reason: z.string().describe("In the customer's words") }),
      execute: async ({ orderId }) => store.refund(orderId),
    }),
    trackParcel: tool({
      description: "Ask the carrier where a parcel is.",
      inputSchema: z.object({ parcel: z.string() }),
      execute: ({ parcel }) => trackParcel(parcel),
    }),
    searchHelp: tool({
      description: "Search the help articles.",
      inputSchema: z.object({ query: z.string() }),
      execute: ({ query }) => searchHelp(query),
    }),
  };
}
