import { checkOption, is, required } from "../base/errors/check-options.ts";
import { isRecord } from "../base/json/records.ts";
import { currentScope } from "../harness/run-scope.ts";
import { at, fieldsOf, textOf } from "../providers/fields.ts";
import { callTool, returnsDirectly } from "./call-tool.ts";
import { configOf } from "./settings.ts";
import type { ToolReplayConfig } from "./types.ts";

/** What `key` gets: the only argument, or the list of them when there are several. */
type ArgsOf<TParameters extends unknown[]> = TParameters extends [unknown, unknown, ...unknown[]]
  ? TParameters[1] extends { toolCallId: string }
    ? TParameters[0]
    : TParameters
  : TParameters[0];

/**
 * Wraps a function so that evals can record and replay it. Inside a run its calls appear in the
 * transcript; outside an eval it only calls through, so it is safe in production code.
 */
export function replayable<TParameters extends unknown[], TResult>(
  name: string,
  fn: (...parameters: TParameters) => TResult,
  config: ToolReplayConfig<ArgsOf<TParameters>> = {},
): (...parameters: TParameters) => TResult {
  checkOption("replayable", "the name", name, required(is.text));
  checkOption("replayable", "the second argument", fn, required(is.function));
  const checked = configOf(name, config);
  const direct = returnsDirectly(fn);
  return function (this: unknown, ...parameters: TParameters): TResult {
    const scope = currentScope();
    const execute = (): TResult => fn.apply(this, parameters);
    if (!scope) return execute();
    const call = {
      toolName: name,
      config: checked,
      execute,
      direct,
      ...splitParameters(parameters),
    };
    return callTool(scope, call) as TResult;
  };
}

/** Parts a tool's arguments from what an SDK passes beside them, which differs on every call. */
function splitParameters(parameters: unknown[]): { args: unknown; context: unknown; id?: string } {
  const [first, second, third, fourth] = parameters;
  // AI SDK: (args, { toolCallId, messages })
  if (isRecord(second) && typeof second.toolCallId === "string" && "messages" in second) {
    return { args: first, context: second, id: second.toolCallId };
  }
  // OpenAI Agents: (args, runContext, { toolCall })
  if (isRecord(second) && "usage" in second && isRecord(third) && isRecord(third.toolCall)) {
    return { args: first, context: second, id: String(third.toolCall.callId) };
  }
  // Pi: (toolCallId, args, signal, onUpdate)
  if (typeof first === "string" && third instanceof AbortSignal && typeof fourth === "function") {
    return { args: second, context: { toolCallId: first, signal: third }, id: first };
  }
  const fields = fieldsOf(second);
  // The `openai` client's runTools: (args, runner)
  if (fields.controller instanceof AbortController && Array.isArray(fields.messages))
    return { args: first, context: second };
  // LangChain: (args, config)
  if ("recursionLimit" in fields && ("callbacks" in fields || "configurable" in fields))
    return { args: first, context: second, id: textOf(at(second, "toolCall.id")) };
  // Mastra: (args, { requestContext, agent })
  if (
    "requestContext" in fields &&
    ["runId", "agent", "workflow", "writer"].some((name) => name in fields)
  )
    return { args: first, context: second, id: textOf(at(second, "agent.toolCallId")) };
  const given = parameters.slice(0, parameters.findLastIndex((value) => value !== undefined) + 1);
  return { args: given.length > 1 ? given : first, context: undefined };
}
