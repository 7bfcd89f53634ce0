export type { ToolFailure } from "../replay/failed-reply.ts";
export { checkOption, checkOptions, is, oneOf, required } from "../session/check-options.ts";
export { contentOf } from "../session/content-parts.ts";
export { configError } from "../session/framework-error.ts";
export { toolCallEvent } from "../session/from-events.ts";
export { isRecord } from "../session/records.ts";
export { sumUsage } from "../session/sum-usage.ts";
export {
  type AdapterRun,
  type AdapterToolCall,
  currentObserver,
  type RunObserver,
  type ToolReplayOptions,
} from "./adapter-run.ts";
export {
  type AdapterOptions,
  type AgentSource,
  createAdapter,
  type Driven,
  fromSource,
  type OutputArgs,
  type ReturnedOutput,
} from "./create-adapter.ts";
export { type Interceptor, intercept } from "./intercept.ts";
export { outputLimitError, stepLimitError } from "./limits.ts";
export { newInPrompt } from "./prompt-events.ts";
export { systemPromptOf } from "./system-prompt.ts";
