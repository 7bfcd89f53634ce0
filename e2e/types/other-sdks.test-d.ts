import type { Agent as PiAgent } from "@earendil-works/pi-agent-core";
import { Agent } from "@openai/agents";
import type { AiSdkToolset } from "@vitest-evals/harness-ai-sdk";
import { type OpenAIAgentsRunArgs, openaiAgentsHarness } from "@vitest-evals/harness-openai-agents";
import { type PiAiRuntime, type PiAiToolset, piAiHarness } from "@vitest-evals/harness-pi-ai";
import { expectTypeOf } from "vitest";
import type { Harness } from "vitest-evals";
import type { ToolRecording } from "vitest-evals/replay";
import { z } from "zod";

declare function outputOf<TOutput>(harness: Harness<never, TOutput>): TOutput;
declare function inputOf<TInput>(harness: Harness<TInput>): TInput;

// The type arguments that code written for 0.x gives.
expectTypeOf<ToolRecording<{ id: string }, number>["input"]>().toEqualTypeOf<{ id: string }>();
expectTypeOf<AiSdkToolset<string>>().toEqualTypeOf<AiSdkToolset>();
expectTypeOf<PiAiRuntime<PiAiToolset<string>, string>>().toHaveProperty("tools");

const plain = new Agent({ name: "a" });
const typed = new Agent({ name: "b", outputType: z.object({ ok: z.boolean() }) });

const text = openaiAgentsHarness({ agent: plain, runOptions: { maxTurns: 2, stream: true } });
expectTypeOf(outputOf(text)).toEqualTypeOf<string>();
const structured = openaiAgentsHarness({ agent: () => typed });
expectTypeOf(outputOf(structured)).toEqualTypeOf<{ ok: boolean }>();
const selected = openaiAgentsHarness({
  agent: typed,
  output: ({ result }) => result.finalOutput?.ok,
});
expectTypeOf(outputOf(selected)).toEqualTypeOf<boolean | undefined>();
const custom = openaiAgentsHarness({
  agent: typed,
  run: ({ agent, runner, input, runOptions }: OpenAIAgentsRunArgs<number, typeof typed>) =>
    runner.run(agent, String(input), runOptions),
});
expectTypeOf(inputOf(custom)).toEqualTypeOf<number>();
expectTypeOf(outputOf(custom)).toEqualTypeOf<{ ok: boolean }>();

declare const pi: PiAgent;
const toolset = { find: { execute: async ({ id }: { id: string }) => id.length } };

const prompted = piAiHarness({ agent: pi });
expectTypeOf(outputOf(prompted)).toEqualTypeOf<string>();
const turns = piAiHarness({ agent: () => pi, run: ({ agent, input }) => agent.prompt(input) });
expectTypeOf(outputOf(turns)).toEqualTypeOf<string>();
const driven = piAiHarness({
  tools: toolset,
  run: async ({ input, runtime }) => ({ output: await runtime.tools.find({ id: input }) }),
});
expectTypeOf(outputOf(driven)).toEqualTypeOf<number>();
const app = piAiHarness({
  agent: {
    toolset,
    run: async (id: string[], runtime: PiAiRuntime<typeof toolset>) => ({
      output: [await runtime.tools.find({ id: id.join() })],
    }),
  },
});
expectTypeOf(inputOf(app)).toEqualTypeOf<string[]>();
expectTypeOf(outputOf(app)).toEqualTypeOf<number[]>();
