import { z } from "zod";
import { searchHelp, trackParcel } from "./services.ts";
import type { Store } from "./store.ts";

/** A tool in the form that the AI SDK takes. The agents on other SDKs convert it. */
function define<TArgs>(
  description: string,
  inputSchema: z.ZodType<TArgs>,
  execute: (args: TArgs) => Promise<object>,
) {
  return { description, inputSchema, execute };
}

const orderId = z.string().describe("Such as A-1001");

export function createTools(store: Store) {
  return {
    lookupOrder: define(
      "Get an order's item, total, status and parcel number.",
      z.object({ orderId }),
      async ({ orderId }) => store.find(orderId),
    ),
    refundOrder: define(
      "Refund a delivered order in full.",
      z.object({ orderId, reason: z.string().describe("In the customer's words") }),
      async ({ orderId }) => store.refund(orderId),
    ),
    trackParcel: define(
      "Ask the carrier where a parcel is.",
      z.object({ parcel: z.string() }),
      ({ parcel }) => trackParcel(parcel),
    ),
    searchHelp: define("Search the help articles.", z.object({ query: z.string() }), ({ query }) =>
      searchHelp(query),
    ),
  };
}
