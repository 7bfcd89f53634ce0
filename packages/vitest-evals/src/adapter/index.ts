export { checkOptions, is, type OptionRules, oneOf, required } from "../session/check-options.ts";
export { contentOf } from "../session/content-parts.ts";
export { configError } from "../session/framework-error.ts";
export { toolCallEvent } from "../session/from-events.ts";
export { isRecord } from "../session/records.ts";
export { sumUsage } from "../session/sum-usage.ts";
export { summarizeError } from "../session/summarize-error.ts";
export { AdapterRun, type AdapterToolCall, type ToolReplayOptions } from "./adapter-run.ts";
export {
  type AdapterOptions,
  type AgentSource,
  createAdapter,
  type Driven,
} from "./create-adapter.ts";
export { stepLimitError } from "./step-limit.ts";
