import type { ToolSet } from "ai";
import type { AdapterRun } from "vitest-evals/adapter";
import type { AiSdkToolContext } from "./types.ts";

type Execute = (args: unknown, options?: Partial<AiSdkToolContext>) => unknown;

/** Copies of the tools whose calls go through the run. The originals are not touched. */
export function wrapTools(tools: ToolSet, run: AdapterRun): ToolSet {
  const wrapped = Object.entries(tools).map(([name, tool]) => {
    const fn = tool.execute as Execute | undefined;
    if (!fn) return [name, tool];
    const execute: Execute = (args, given) => {
      const options = { ...given, abortSignal: either(given?.abortSignal, run.context.signal) };
      const id = given?.toolCallId;
      return run.callTool({
        name,
        id,
        args,
        context: options,
        fn,
        execute: () => fn.call(tool, args, options),
      });
    };
    return [name, { ...tool, execute }];
  });
  return Object.fromEntries(wrapped);
}

/** The names of the tools that run in this process. */
export function localNames(tools: ToolSet): string[] {
  return Object.keys(tools).filter((name) => tools[name]?.execute);
}

function either(a: AbortSignal | undefined, b: AbortSignal | undefined): AbortSignal | undefined {
  return a && b && a !== b ? AbortSignal.any([a, b]) : (a ?? b);
}
