import { isRecord } from "../../base/json/records.ts";
import type { TranscriptEvent } from "../../session/from-events.ts";
import { toolCallEvent } from "../../session/from-events.ts";
import type { MessageRole } from "../../session/types.ts";
import type { Part } from "../content-events.ts";
import { eventsOfParts, hostedCall, textPart } from "../content-events.ts";
import type { Fields } from "../fields.ts";
import { at, fieldsOf, itemsOf, textOf } from "../fields.ts";
import type { ModelApi } from "../types.ts";

/** Gemini's `generateContent`, on Google's API and on Vertex. */
export const GEMINI: ModelApi = {
  name: "gemini",
  path: /:(?:streamG|g)enerateContent$/,
  requestFields: ["contents"],
  recognises: (payload) => "candidates" in payload || "usageMetadata" in payload,

  prompt: ({ systemInstruction, system_instruction, contents }) => [
    ...eventsOf("system", at(systemInstruction ?? system_instruction, "parts")),
    ...itemsOf([contents].flat()).flatMap(({ role, parts }) =>
      eventsOf(role === "model" ? "assistant" : "user", parts),
    ),
  ],

  assemble(chunks) {
    const candidates = chunks.flatMap((chunk) =>
      itemsOf(chunk.candidates).filter(({ index }) => !index),
    );
    const parts = candidates.flatMap((candidate) => itemsOf(at(candidate, "content.parts")));
    const finishReason = candidates.findLast((candidate) => candidate.finishReason)?.finishReason;
    return {
      ...chunks.reduce((all, chunk) => Object.assign(all, chunk), {}),
      candidates: [{ ...Object.assign({}, ...candidates), content: { parts }, finishReason }],
    };
  },

  answer(body) {
    const [candidate] = itemsOf(body.candidates);
    return {
      events: [
        ...searchEvents(at(candidate, "groundingMetadata")),
        ...eventsOf("assistant", at(candidate, "content.parts")),
      ],
      model: textOf(body.modelVersion),
      usage: body.usageMetadata,
      stop: textOf(candidate?.finishReason) ?? textOf(at(body, "promptFeedback.blockReason")),
    };
  },
};

/** A hosted search is no part of the content: only the grounding shows it. */
function searchEvents(grounding: unknown): TranscriptEvent[] {
  const { webSearchQueries: queries, groundingChunks: content = [] } = fieldsOf(grounding);
  if (!Array.isArray(queries) || queries.length === 0) return [];
  const name = "google_search";
  return [hostedCall(undefined, name, { queries }), { type: "tool_result", name, content }];
}

function eventsOf(role: MessageRole, parts: unknown): TranscriptEvent[] {
  return eventsOfParts(role, itemsOf([parts].flat()).flatMap(partOf));
}

function partOf(part: Fields): Part | [] {
  const call = part.functionCall ?? part.function_call;
  const result = part.functionResponse ?? part.function_response;
  if (isRecord(call))
    return toolCallEvent(textOf(call.id), textOf(call.name) ?? "unknown", call.args ?? {});
  if (isRecord(result)) {
    const { id, name, response } = result;
    // The AI SDK wraps a result as `{ name, content }`.
    const content =
      at(response, "name") === name ? (at(response, "content") ?? response) : response;
    return {
      type: "tool_result",
      toolCallId: textOf(id),
      name: textOf(name),
      content,
      error: at(response, "error"),
    };
  }
  if (part.executableCode) return hostedCall(undefined, "code_execution", part.executableCode);
  if (part.codeExecutionResult)
    return { type: "tool_result", name: "code_execution", content: part.codeExecutionResult };
  if (typeof part.text !== "string") return { type: "content", part };
  if (part.thought) return { type: "reasoning", text: part.text };
  return part.text ? textPart(part.text) : [];
}
