import { type AiSdkRunArgs, type AiSdkRuntime, aiSdkHarness } from "@vitest-evals/harness-ai-sdk";
import { generateText, type LanguageModel, Output, streamText, ToolLoopAgent, tool } from "ai";
import { expectTypeOf } from "vitest";
import type { Harness } from "vitest-evals";
import { z } from "zod";

declare const model: LanguageModel;
declare function outputOf<TOutput>(harness: Harness<never, TOutput>): TOutput;
declare function inputOf<TInput>(harness: Harness<TInput>): TInput;

const tools = {
  find: tool({ inputSchema: z.object({ id: z.string() }), execute: async ({ id }) => id.length }),
};
const output = Output.object({ schema: z.object({ ok: z.boolean() }) });

const text = aiSdkHarness({
  tools,
  toolReplay: { find: { key: ({ id }) => id.toLowerCase() } },
  run: ({ input, runtime }) => generateText({ model, prompt: input, tools: runtime.tools }),
});
expectTypeOf(inputOf(text)).toEqualTypeOf<string>();
expectTypeOf(outputOf(text)).toEqualTypeOf<string>();

const streamed = aiSdkHarness({ run: ({ input }) => streamText({ model, prompt: input }) });
expectTypeOf(outputOf(streamed)).toEqualTypeOf<string>();

const structured = aiSdkHarness({
  run: ({ input }) => generateText({ model, prompt: input, output }),
});
expectTypeOf(outputOf(structured)).toEqualTypeOf<{ ok: boolean }>();

const selected = aiSdkHarness({
  run: ({ input }: AiSdkRunArgs<{ question: string }>) =>
    generateText({ model, prompt: input.question }),
  output: ({ result }) => result.steps.length,
});
expectTypeOf(inputOf(selected)).toEqualTypeOf<{ question: string }>();
expectTypeOf(outputOf(selected)).toEqualTypeOf<number>();

const agent = aiSdkHarness({
  agent: () => new ToolLoopAgent({ model, tools }),
  toolReplay: { find: true },
});
expectTypeOf(outputOf(agent)).toEqualTypeOf<string>();

const app = aiSdkHarness({
  tools,
  agent: {
    run: async (input: number, _runtime: AiSdkRuntime<typeof tools>) => ({ output: [input] }),
  },
});
expectTypeOf(inputOf(app)).toEqualTypeOf<number>();
expectTypeOf(outputOf(app)).toEqualTypeOf<number[]>();

// @ts-expect-error there is no such tool
aiSdkHarness({ tools, toolReplay: { fnid: true }, run: () => ({ output: 1 }) });
