import type { Order } from "../support/store.ts";
import { type ChatMessage, type ChatRequest, type Reply, textOf } from "./chat-server.ts";
import { judgeScript } from "./judge-script.ts";

const ORDER_ID = /\bA-\d+\b/;

/** A few fixed rules that play a support model. It shows the framework, and nothing about models. */
export function supportScript({ messages, response_format, seed = 0 }: ChatRequest): Reply {
  const said = messages.filter(({ role }) => role === "user").map(textOf);
  const latest = said.at(-1) ?? "";
  if (latest.startsWith("<data name=")) return judgeScript(latest);
  if (response_format && response_format.type !== "text")
    return { content: JSON.stringify(ticketFor(latest)) };

  const instructions = messages
    .filter(({ role }) => role === "system")
    .map(textOf)
    .join("\n");
  if (instructions.startsWith("Route this email"))
    return { content: route(latest, instructions, seed) };

  const results = resultsOfThisTurn(messages);
  const call = (name: string, args: object): Reply => ({
    tool_calls: [
      {
        id: `call_${messages.length}`,
        type: "function",
        function: { name, arguments: JSON.stringify(args) },
      },
    ],
  });

  const orderId = ORDER_ID.exec(latest)?.[0];
  if (!orderId) {
    if (/order|refund/i.test(latest)) return { content: "Of course. What is your order number?" };
    if (!results.has("searchHelp")) return call("searchHelp", { query: latest });
    const [article] = (results.get("searchHelp") ?? []) as { text: string }[];
    return { content: article?.text ?? "I could not find that in our help articles." };
  }
  if (!results.has("lookupOrder")) return call("lookupOrder", { orderId });
  const order = results.get("lookupOrder") as Order | undefined;
  if (!order?.id) return { content: `I cannot find order ${orderId}. Could you check the number?` };

  if (said.some((text) => /refund/i.test(text))) {
    const obstacle = obstacleToRefund(order);
    if (obstacle) return { content: `I cannot refund your ${order.item}: ${obstacle}.` };
    if (!results.has("refundOrder")) return call("refundOrder", { orderId, reason: latest });
    return { content: `I have refunded $${order.total} for your ${order.item}.` };
  }
  if (!order.parcel) return { content: `The status of your ${order.item} is: ${order.status}.` };
  if (!results.has("trackParcel")) return call("trackParcel", { parcel: order.parcel });
  const tracking = results.get("trackParcel") as { city: string; daysLeft: number } | undefined;
  return {
    content: `Your ${order.item} is in ${tracking?.city}, ${tracking?.daysLeft} days away.`,
  };
}

function obstacleToRefund({ status, daysSinceDelivery = 0 }: Order): string | undefined {
  if (status === "refunded") return "it was already refunded";
  if (status !== "delivered") return "it has not been delivered yet";
  return daysSinceDelivery > 30 ? "it was delivered more than 30 days ago" : undefined;
}

/** Slips now and then, and less often when the prompt has an example. */
function route(email: string, instructions: string, seed: number): string {
  if (instructions.includes("late goes to delivery") && /\blate\b/.test(email)) return "delivery";
  const slipsOnceIn = instructions.includes("For example") ? 17 : 4;
  return (email.length + seed) % slipsOnceIn === 0 ? "unsure" : ticketFor(email).topic;
}

function ticketFor(email: string): { topic: string; orderId: string | null; urgent: boolean } {
  return {
    topic: /refund/i.test(email) ? "refund" : /arrive|deliver/i.test(email) ? "delivery" : "other",
    orderId: ORDER_ID.exec(email)?.[0] ?? null,
    urgent: /urgent/i.test(email),
  };
}

/** Tool results since the customer last spoke, by tool. A failed call has `undefined`. */
function resultsOfThisTurn(messages: ChatMessage[]): Map<string, unknown> {
  const turn = messages.slice(messages.findLastIndex(({ role }) => role === "user"));
  const results = new Map<string, unknown>();
  for (const { id, function: tool } of turn.flatMap((message) => message.tool_calls ?? [])) {
    const answer = turn.find((message) => message.tool_call_id === id);
    try {
      results.set(tool.name, answer && JSON.parse(textOf(answer)));
    } catch {
      results.set(tool.name, undefined);
    }
  }
  return results;
}
