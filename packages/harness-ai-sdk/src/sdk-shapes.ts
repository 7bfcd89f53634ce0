// The fields that are read from the SDK's objects. They are the same in `ai` 6 and 7, except where
// noted, so the adapter imports nothing from either at run time.

export interface Part {
  type: string;
  text?: string;
  toolCallId?: string;
  toolName?: string;
  input?: unknown;
  output?: unknown;
  error?: unknown;
  invalid?: boolean;
  providerExecuted?: boolean;
  preliminary?: boolean;
}

export interface Message {
  role: "system" | "user" | "assistant" | "tool";
  content: string | Part[];
}

export interface Usage {
  inputTokens?: number;
  outputTokens?: number;
  totalTokens?: number;
  inputTokenDetails?: { cacheReadTokens?: number; cacheWriteTokens?: number };
  outputTokenDetails?: { reasoningTokens?: number };
}

export interface Step {
  /** Only in 7. */
  callId?: string;
  stepNumber?: number;
  content: Part[];
  finishReason?: string;
  usage?: Usage;
  model?: { provider?: string; modelId?: string };
  response?: { modelId?: string };
}

export interface Prompt {
  /** `system` in 6, `instructions` in 7. */
  system?: string | Message | Message[];
  instructions?: string | Message | Message[];
  prompt?: string | Message[];
  messages?: Message[];
}
