import type { MaybePromise } from "../base/async/maybe-promise.ts";
import { checkOption, is, required } from "../base/errors/check-options.ts";
import { createHarness } from "../harness/create-harness.ts";
import type { CallableHarness } from "../harness/types.ts";
import type {
  StructuredOutputJudgeConfig,
  StructuredOutputJudgeContext,
} from "../judges/deterministic/structured-output-judge.ts";
import { StructuredOutputJudge } from "../judges/deterministic/structured-output-judge.ts";
import type {
  ToolCallJudgeConfig,
  ToolCallJudgeContext,
} from "../judges/deterministic/tool-call-judge.ts";
import { ToolCallJudge } from "../judges/deterministic/tool-call-judge.ts";
import type { Judge } from "../judges/types.ts";

/** A call that a task reports. */
export interface ScorerToolCall {
  name: string;
  arguments?: Record<string, unknown>;
  [field: string]: unknown;
}

/** A task's answer, with the calls that it made. */
export interface TaskResult {
  result: string;
  toolCalls?: ScorerToolCall[];
}

/** Runs the app. */
export type TaskFn = (input: string) => MaybePromise<string | TaskResult>;

/** A scorer's verdict. `null` counts as 0. */
export interface Score {
  score: number | null;
  metadata?: { rationale?: string; [key: string]: unknown };
}

/** What every scorer gets, beside the other fields of its row. */
export interface BaseScorerOptions {
  input: string;
  output: string;
  toolCalls?: ScorerToolCall[];
}

/** Scores one row. */
export type ScoreFn<TOptions = BaseScorerOptions> = (options: TOptions) => MaybePromise<Score>;

/** A task as a harness. */
export function harnessOfTask(task: TaskFn): CallableHarness<string, string> {
  return createHarness<string, string>({
    name: task.name || "task",
    async run({ input }) {
      const answer = await task(input);
      return typeof answer === "string"
        ? { output: answer }
        : { output: answer.result, toolCalls: answer.toolCalls };
    },
  });
}

/** A scorer as a judge. */
export function judgeOfScorer(scorer: ScoreFn<never>): Judge {
  checkOption("describeEval", "a scorer", scorer, required(is.function));
  return {
    name: scorer.name || "Scorer",
    async assess({ input, output, metadata, toolCalls }) {
      const result = await scorer({ ...metadata, input, output, toolCalls } as never);
      return result?.score === null ? { ...result, score: 0 } : result;
    },
  };
}

/** `ToolCallJudge` as a scorer, which reads `expectedTools` from its row. */
export function ToolCallScorer(
  config?: ToolCallJudgeConfig,
): ScoreFn<BaseScorerOptions & Pick<ToolCallJudgeConfig, "expectedTools">> {
  const judge = ToolCallJudge(config);
  return function ToolCallScorer({ output, toolCalls = [], expectedTools }) {
    return judge.assess({ output, toolCalls, expectedTools } as ToolCallJudgeContext);
  };
}

/** `StructuredOutputJudge` as a scorer, which reads `expected` from its row. */
export function StructuredOutputScorer(
  options: StructuredOutputJudgeConfig & { debug?: boolean } = {},
): ScoreFn<BaseScorerOptions & { expected?: unknown }> {
  const { debug: _, ...config } = options;
  const judge = StructuredOutputJudge(config);
  return function StructuredOutputScorer({ output, expected }) {
    return judge.assess({ output, expected } as StructuredOutputJudgeContext);
  };
}
