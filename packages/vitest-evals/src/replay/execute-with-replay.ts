import { checkOptions, is, oneOf, required } from "../base/errors/check-options.ts";
import { currentScope, detachedScope } from "../harness/run-scope.ts";
import { callTool } from "./call-tool.ts";
import { configOf } from "./settings.ts";
import type { ReplayMetadata, ToolReplayPolicy } from "./types.ts";

/** One call for `executeWithReplay`. */
export interface ExecuteWithReplayOptions<TArgs, TContext, TResult> {
  toolName: string;
  args: TArgs;
  context?: TContext;
  execute(args: TArgs, context: TContext): TResult;
  /** Without it the call goes live and nothing is recorded. */
  replay?: ToolReplayPolicy<TArgs, TContext>;
}

/** Makes one tool call under the current replay mode, for a harness that dispatches its own tools. */
export async function executeWithReplay<TArgs, TContext, TResult>(
  options: ExecuteWithReplayOptions<TArgs, TContext, TResult>,
): Promise<{ result: Awaited<TResult>; replay?: ReplayMetadata }> {
  checkOptions("executeWithReplay", options, {
    toolName: required(is.text),
    args: is.anything,
    context: is.anything,
    execute: required(is.function),
    replay: oneOf(is.boolean, is.object),
  });
  const { toolName, args, context } = options;
  const scope = currentScope() ?? detachedScope();
  const answer: { result?: unknown; replay?: ReplayMetadata } = {};
  answer.result = await callTool(scope, {
    toolName,
    args,
    context,
    config: configOf(toolName, options.replay),
    execute: async () => options.execute(args, context as TContext),
    direct: false,
    onReplay: (replay) => {
      answer.replay = replay;
    },
  });
  return answer as { result: Awaited<TResult>; replay?: ReplayMetadata };
}
