import "./wire.ts";

export {
  type AdapterRun,
  type AdapterToolCall,
  currentObserver,
  type RunObserver,
  type ToolReplayOptions,
} from "../adapter/adapter-run.ts";
export {
  type AdapterOptions,
  type AgentSource,
  createAdapter,
  type Driven,
  fromSource,
  type OutputArgs,
  type ReturnedOutput,
} from "../adapter/create-adapter.ts";
export { type Interceptor, intercept } from "../adapter/intercept.ts";
export { outputLimitError, stepLimitError } from "../adapter/limits.ts";
export { newInPrompt } from "../adapter/prompt-events.ts";
export { systemPromptOf } from "../adapter/system-prompt.ts";
export { checkOption, checkOptions, is, oneOf, required } from "../base/errors/check-options.ts";
export { configError } from "../base/errors/framework-error.ts";
export { isRecord } from "../base/json/records.ts";
export { contentOf } from "../providers/content-parts.ts";
export { earlyEndError } from "../providers/model-call.ts";
export type { ToolFailure } from "../replay/failed-reply.ts";
export { toolCallEvent } from "../session/from-events.ts";
export { sumCalls as sumUsage } from "../session/sum-usage.ts";
