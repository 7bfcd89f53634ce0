// The 0.x package's names for types of ours.
export type { StructuredOutputJudgeContext as StructuredOutputJudgeOptions } from "../judges/deterministic/structured-output-judge.ts";
export type {
  ExpectedTool as ToolCallJudgeExpectedTool,
  ToolCallJudgeContext as ToolCallJudgeOptions,
} from "../judges/deterministic/tool-call-judge.ts";
export type { FuzzyOptions as FuzzyMatchOptions } from "../judges/matching/fuzzy.ts";
export type {
  JudgeHarnessContext as CreateJudgeHarnessRunOptions,
  JudgeRequest as JudgeHarnessInput,
} from "../judges/types.ts";
