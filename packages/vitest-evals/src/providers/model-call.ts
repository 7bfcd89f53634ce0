import type { ErrorSummary } from "../base/errors/summarize-error.ts";
import { isRecord } from "../base/json/records.ts";
import type { UsageSummary } from "../session/types.ts";
import { ANTHROPIC } from "./apis/anthropic.ts";
import { BEDROCK } from "./apis/bedrock.ts";
import { EMBEDDINGS } from "./apis/embeddings.ts";
import { GEMINI } from "./apis/gemini.ts";
import { OLLAMA } from "./apis/ollama.ts";
import { OPENAI_CHAT } from "./apis/openai-chat.ts";
import { OPENAI_RESPONSES } from "./apis/openai-responses.ts";
import { errorIn, failureOf, kindOfError } from "./failures.ts";
import type { Fields } from "./fields.ts";
import { textOf } from "./fields.ts";
import type { Answer, AnswerEnd, ModelApi, ModelFailure } from "./types.ts";
import { usagePartsIn } from "./usage.ts";

const APIS: readonly ModelApi[] = [
  EMBEDDINGS,
  OPENAI_CHAT,
  OPENAI_RESPONSES,
  ANTHROPIC,
  GEMINI,
  BEDROCK,
  OLLAMA,
];

/** A request to a model. */
export interface ModelCall {
  api: ModelApi;
  request: Fields;
  /** As it was asked for. The answer may name a snapshot of it. */
  model?: string;
}

/** What a response comes to. */
export interface Reading extends Omit<Answer, "usage"> {
  usage: UsageSummary[];
  failure?: ModelFailure;
  /** A stream that lacks its ending. */
  isCutShort: boolean;
}

/** Knows a model call by its path and its body, never by its host. */
export function modelCallOf(method: string, path: string, request: unknown): ModelCall | undefined {
  if (method !== "POST" || !isRecord(request)) return undefined;
  // An app's own `/api/chat` or `/messages` takes messages too, but is not told which model to be.
  const inPath =
    /\/(?:models?|deployments)\/(.+?)(?::[a-zA-Z]+$|\/(?:converse|invoke|chat\/|embeddings))/.exec(
      path,
    )?.[1];
  const model = textOf(request.model) ?? inPath?.replace(/%3A/gi, ":").replace(/%2F/gi, "/");
  const api = APIS.find(
    (each) => each.path.test(path) && each.requestFields.some((name) => name in request),
  );
  const needsModel = api === OLLAMA || api === ANTHROPIC || api === EMBEDDINGS;
  return api && (model || !needsModel) ? { api, request, model } : undefined;
}

/** Whether a request whose body cannot be seen may be a model call. */
export function isModelPath(path: string): boolean {
  return APIS.some((api) => api.path.test(path));
}

/** The API of a call, or else the one whose shape a response has. */
export function apiOf(
  call: ModelCall | undefined,
  payloads: readonly Fields[],
): ModelApi | undefined {
  return call?.api ?? APIS.find((api) => payloads.slice(0, 3).some(api.recognises));
}

/** Reads a response from its JSON: one body, or the events of a stream. */
export function readResponse(
  call: ModelCall | undefined,
  status: number,
  payloads: readonly Fields[],
  isStream: boolean,
): Reading {
  const api = apiOf(call, payloads);
  const error = payloads.map(errorIn).find(Boolean);
  // To an unknown API, `error` may be a field like any other.
  const counts = error && (api || isStream || kindOfError({ ...error, message: "" }));
  const failure = failureOf(status, counts ? error : undefined);
  const body = (isStream ? api?.assemble(payloads) : undefined) ?? payloads.at(-1) ?? {};
  const { usage, ...answer }: Answer = api?.answer(body) ?? {
    events: [],
    model: textOf(body.model),
    usage: payloads.findLast((each) => each.usage)?.usage,
  };
  const model = answer.model ?? call?.model;
  return {
    ...answer,
    model,
    usage: usagePartsIn(usage, model),
    failure,
    isCutShort: isStream && !!api && !answer.stop && !failure,
  };
}

const COMPLETE =
  /^(?:stop|end_turn|stop_sequence|tool_use|tool_calls|function_call|completed?|eos|pause_turn|compaction|queued|in_progress)$/i;
const OUT_OF_TOKENS = /length|max_(?:output_)?tokens/i;

/** What a provider's word for stopping means. */
export function answerEndOf(stop: string): AnswerEnd {
  return COMPLETE.test(stop) ? "complete" : OUT_OF_TOKENS.test(stop) ? "length" : "other";
}

/** The entry of a run's `errors` for an answer that ended early, if it did. */
export function earlyEndError(stop: string | undefined): ErrorSummary | undefined {
  const end = stop ? answerEndOf(stop) : "complete";
  if (end === "length")
    return {
      type: "OutputLimit",
      message: "The answer was cut off by the limit on output tokens.",
    };
  return end === "other"
    ? { type: "UnfinishedAnswer", message: `The model stopped without finishing (${stop}).` }
    : undefined;
}
