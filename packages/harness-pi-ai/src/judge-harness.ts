import { Agent, type StreamFn } from "@earendil-works/pi-agent-core";
import type { Api, Model } from "@earendil-works/pi-ai";
import { checkOptions, is, required, systemPromptOf } from "vitest-evals/adapter";
import type { JudgeHarness } from "vitest-evals/judges";
import { hasFailed, textOf, usageOf } from "./translate.ts";

/** Options of `piAiJudgeHarness`, as for a Pi `Agent`. */
export interface PiAiJudgeHarnessOptions {
  model: Model<Api>;
  /** Such as `models.streamSimple.bind(models)`. Default: the one of `setDefaultStreamFn`, else the model's own provider. */
  streamFn?: StreamFn;
  temperature?: number;
  maxOutputTokens?: number;
  /** Further options of the stream. */
  options?: Parameters<StreamFn>[2];
  name?: string;
}

/** Lets model-graded judges ask a model through Pi. */
export function piAiJudgeHarness(options: PiAiJudgeHarnessOptions): JudgeHarness {
  checkOptions("piAiJudgeHarness", options, {
    model: required(is.object),
    streamFn: is.function,
    temperature: is.amount,
    maxOutputTokens: is.count,
    options: is.object,
    name: is.text,
  });
  const { name = "pi-ai", model, temperature, maxOutputTokens: maxTokens } = options;
  const settings = {
    ...options.options,
    ...(temperature !== undefined && { temperature }),
    ...(maxTokens && { maxTokens }),
  };
  return {
    name,
    async run(request, { signal, reportUsage }) {
      const stream = options.streamFn ?? (await defaultStreamFn());
      const agent = new Agent({
        initialState: { systemPrompt: systemPromptOf(request) ?? "", model },
        streamFn: (chosen, context, given) => stream(chosen, context, { ...given, ...settings }),
      });
      const abort = (): void => agent.abort();
      signal?.addEventListener("abort", abort);
      await agent.prompt(request.prompt).finally(() => signal?.removeEventListener("abort", abort));
      const reply = agent.state.messages.at(-1);
      if (reply?.role !== "assistant") return undefined;
      reportUsage(usageOf(reply));
      // Pi reports a provider's failure as a message.
      if (hasFailed(reply))
        throw new Error(reply.errorMessage ?? `The model call was ${reply.stopReason}.`);
      return textOf(reply);
    },
  };
}

async function defaultStreamFn(): Promise<StreamFn> {
  try {
    // Pi tells its default only through an agent, and throws when it has none.
    return new Agent({} as { streamFn: StreamFn }).streamFunction;
  } catch {
    return (await import("@earendil-works/pi-ai/compat")).streamSimple;
  }
}
