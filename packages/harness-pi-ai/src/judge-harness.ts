import { Agent, type StreamFn } from "@earendil-works/pi-agent-core";
import type { Api, Model } from "@earendil-works/pi-ai";
import { checkOptions, is, required, systemPromptOf } from "vitest-evals/adapter";
import type { JudgeHarness } from "vitest-evals/judges";
import { hasFailed, textOf, usageOf } from "./translate.ts";

/** Options of `piAiJudgeHarness`, as for a Pi `Agent`. */
export interface PiAiJudgeHarnessOptions {
  model: Model<Api>;
  /** Such as `models.streamSimple.bind(models)`. Default: the one of `setDefaultStreamFn`. */
  streamFn?: StreamFn;
  name?: string;
}

/** Lets model-graded judges ask a model through Pi. */
export function piAiJudgeHarness(options: PiAiJudgeHarnessOptions): JudgeHarness {
  checkOptions("piAiJudgeHarness", options, {
    model: required(is.object),
    streamFn: is.function,
    name: is.text,
  });
  const { name = "pi-ai", model, streamFn } = options;
  return {
    name,
    async run(request, { signal, reportUsage }) {
      const agent = new Agent({
        initialState: { systemPrompt: systemPromptOf(request) ?? "", model },
        streamFn: streamFn as StreamFn,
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
