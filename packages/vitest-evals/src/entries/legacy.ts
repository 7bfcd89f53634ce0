import "./index.ts";
import { registerToEval } from "../compat/to-eval.ts";

export { describeEval } from "../compat/describe-eval.ts";
export {
  type BaseScorerOptions,
  type Score,
  type ScoreFn,
  type ScorerToolCall as ToolCall,
  StructuredOutputScorer,
  type TaskFn,
  type TaskResult,
  ToolCallScorer,
} from "../compat/scorers.ts";
export type * from "../compat/to-eval.ts";

registerToEval();
