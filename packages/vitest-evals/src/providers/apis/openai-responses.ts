import { definedFields } from "../../base/json/records.ts";
import type { TranscriptEvent } from "../../session/from-events.ts";
import { toolCallEvent } from "../../session/from-events.ts";
import { hostedCall, systemEvents } from "../content-events.ts";
import { contentOf } from "../content-parts.ts";
import type { Fields } from "../fields.ts";
import { at, fieldsOf, itemsOf, textOf } from "../fields.ts";
import type { ModelApi } from "../types.ts";
import { chatEvents, unknownMessage } from "./openai-chat.ts";

const LAST_EVENT = /^(?:response\.(?:completed|incomplete|failed)|error)$/;

/** Items that are the provider's bookkeeping, and neither say nor do anything. */
const SILENT = new Set<unknown>([
  "reasoning",
  "item_reference",
  "mcp_list_tools",
  "compaction",
  "compaction_trigger",
  "additional_tools",
]);

/** OpenAI's Responses API. */
export const OPENAI_RESPONSES: ModelApi = {
  name: "openai-responses",
  path: /\/responses(?:\/compact)?$/,
  requestFields: ["input", "prompt", "previous_response_id", "conversation"],
  recognises: ({ object, type }) => object === "response" || String(type).startsWith("response."),
  isLast: ({ type }) => LAST_EVENT.test(String(type)),

  prompt: ({ instructions, input }) => [
    ...systemEvents(instructions),
    ...(typeof input === "string" ? [{ role: "user", content: input }] : itemsOf(input)).flatMap(
      (item) => responseItemEvents(item) ?? unknownMessage(item),
    ),
  ],

  assemble(events) {
    const last = events.findLast(({ type }) => LAST_EVENT.test(String(type)));
    const body = fieldsOf(events.findLast(({ response }) => response)?.response);
    // Some servers leave the items out of their last event.
    const done = events
      .filter(({ type }) => type === "response.output_item.done")
      .map(({ item }) => item);
    const output = itemsOf(body.output).length > 0 ? body.output : done;
    return { ...body, output, status: last && (textOf(body.status) ?? "completed") };
  },

  answer({ output, model, usage, status, incomplete_details }) {
    const events = itemsOf(output).flatMap((item): TranscriptEvent[] => {
      if (item.type !== "reasoning")
        return responseItemEvents(item) ?? unknownMessage(item, "assistant");
      const reasoning = [...itemsOf(item.summary), ...itemsOf(item.content)]
        .map(({ text }) => textOf(text))
        .join("");
      return reasoning ? [{ type: "message", role: "assistant", metadata: { reasoning } }] : [];
    });
    return {
      events,
      model: textOf(model),
      usage,
      stop: textOf(at(incomplete_details, "reason")) ?? textOf(status),
    };
  },
};

/** One item as events, or nothing when it is of no known kind. */
export function responseItemEvents(item: Fields): TranscriptEvent[] | undefined {
  if (item.role !== undefined) return chatEvents(item);
  const type = String(item.type ?? (Object.keys(item).join() === "id" && "item_reference"));
  if (SILENT.has(type)) return [];
  const id = textOf(item.call_id) ?? textOf(item.id);

  if (type === "function_call") return [toolCallEvent(id, String(item.name ?? ""), item.arguments)];
  if (type === "custom_tool_call")
    return [{ type: "tool_call", id, name: String(item.name), arguments: item.input }];
  if (type === "mcp_approval_request")
    return [hostedCall(id, String(item.name), item.arguments, type)];
  if (type === "mcp_approval_response") {
    const denial = {
      name: "ApprovalDenied",
      message: textOf(item.reason) ?? "The call was denied.",
    };
    return item.approve
      ? []
      : [{ type: "tool_result", toolCallId: textOf(item.approval_request_id), error: denial }];
  }
  if (type.endsWith("_output")) {
    const error = item.status === "failed" ? item.output || "The tool failed." : undefined;
    return [
      {
        type: "tool_result",
        toolCallId: id,
        content: contentOf(item.output ?? item.result ?? item.tools),
        error,
      },
    ];
  }
  if (!type.endsWith("_call") && type !== "program") return undefined;

  const name = textOf(item.name) ?? type.replace(/_call$/, "");
  const { code, queries } = item;
  const given = item.arguments ?? item.action ?? item.actions ?? item.operation;
  const args = given ?? (code || queries ? definedFields({ code, queries }) : undefined);
  // A call with a `call_id` gets its result in an item of its own.
  if (textOf(item.call_id))
    return [{ type: "tool_call", id, name, arguments: args, metadata: { itemType: type } }];
  const { status = "completed" } = item;
  const error = item.error ?? (status === "failed" ? "The hosted tool failed." : undefined);
  const content = item.output ?? item.outputs ?? item.results ?? item.result ?? status;
  const result: TranscriptEvent[] =
    error || status === "completed"
      ? [{ type: "tool_result", toolCallId: id, name, content, error }]
      : [];
  return [hostedCall(id, name, args, type), ...result];
}
