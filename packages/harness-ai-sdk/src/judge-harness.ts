import type { generateText, LanguageModel } from "ai";
import { checkOption, is, oneOf, required, systemPromptOf } from "vitest-evals/adapter";
import type { JudgeHarness } from "vitest-evals/judges";
import { usageOf } from "./translate.ts";

type Settings = Parameters<typeof generateText>[0];

/** Options of `aiSdkJudgeHarness`. All but `name` go to `generateText`. */
export interface AiSdkJudgeHarnessOptions
  extends Pick<
    Settings,
    "temperature" | "topP" | "seed" | "maxOutputTokens" | "maxRetries" | "providerOptions"
  > {
  model: LanguageModel;
  name?: string;
}

/** Lets model-graded judges ask any model of the AI SDK. */
export function aiSdkJudgeHarness({
  name = "ai-sdk",
  ...settings
}: AiSdkJudgeHarnessOptions): JudgeHarness {
  checkOption("aiSdkJudgeHarness", "model", settings.model, required(oneOf(is.object, is.text)));
  return {
    name,
    async run(request, { signal, reportUsage }) {
      const { generateText } = await import("ai");
      const { text, steps } = await generateText({
        ...settings,
        system: systemPromptOf(request),
        prompt: request.prompt,
        abortSignal: signal,
      });
      for (const step of steps) reportUsage(usageOf(step));
      return text;
    },
  };
}
