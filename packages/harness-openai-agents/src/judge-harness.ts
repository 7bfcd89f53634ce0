import { Agent, type Model, type ModelSettings, Runner } from "@openai/agents";
import { checkOptions, is, oneOf, required, systemPromptOf } from "vitest-evals/adapter";
import type { JudgeHarness } from "vitest-evals/judges";
import { usageOf } from "./translate.ts";

/** Options of `openaiAgentsJudgeHarness`. */
export interface OpenAIAgentsJudgeHarnessOptions {
  model: string | Model;
  temperature?: number;
  maxOutputTokens?: number;
  modelSettings?: ModelSettings;
  /** Default: one that exports no traces. */
  runner?: Runner;
  name?: string;
}

/** Lets model-graded judges ask a model through the OpenAI Agents SDK. */
export function openaiAgentsJudgeHarness(options: OpenAIAgentsJudgeHarnessOptions): JudgeHarness {
  checkOptions("openaiAgentsJudgeHarness", options, {
    model: required(oneOf(is.object, is.text)),
    temperature: is.amount,
    maxOutputTokens: is.count,
    modelSettings: is.object,
    runner: is.object,
    name: is.text,
  });
  const {
    name = "openai-agents",
    runner = new Runner({ tracingDisabled: true }),
    temperature,
    maxOutputTokens: maxTokens,
    ...settings
  } = options;
  // Without any, the SDK picks settings that suit the model.
  if ((temperature ?? maxTokens) !== undefined)
    settings.modelSettings = { temperature, maxTokens, ...settings.modelSettings };
  const model = typeof options.model === "string" ? options.model : undefined;
  return {
    name,
    async run(request, { signal, reportUsage }) {
      const agent = new Agent({
        name: "Judge",
        instructions: systemPromptOf(request),
        ...settings,
      });
      const result = await runner.run(agent, request.prompt, { signal, maxTurns: 1 });
      for (const usage of result.rawResponses.map(usageOf))
        reportUsage({ ...usage, model: usage.model ?? model });
      return result.finalOutput;
    },
  };
}
