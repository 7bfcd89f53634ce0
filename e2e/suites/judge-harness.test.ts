import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { startChatServer } from "../../examples/scripted-model/chat-server.ts";
import { createProject, PRELUDE, REPOSITORY, runEvals } from "../support/project.ts";

it("prefers the matcher's judge harness, then the judge's, then the suite's", async () => {
  const run = await runEvals(`
    import { createJudgeHarness, FactualityJudge } from "vitest-evals";
    const saying = (reason) => createJudgeHarness({ run: () => ({ reason, verdict: "C" }) });
    const own = FactualityJudge({ expected: "e", judgeHarness: saying("judge") });
    const custom = createJudge({ name: "Custom", judgeHarness: saying("custom"), assess: async ({ runJudge }) => ({ score: 1, metadata: { rationale: (await runJudge({ prompt: "p" })).reason } }) });
    describeEval("s", { harness: echo, judgeHarness: saying("suite"), judges: [FactualityJudge({ expected: "e" }), own, custom] }, (it) => {
      it("order", async ({ run }) => {
        const result = await run("a");
        await expect(result).toSatisfyJudge(own, { judgeHarness: saying("matcher") });
        await expect(result).toSatisfyJudge(FactualityJudge(), { expected: "e" });
      });
    });
    describeEval("t", { harness: echo, judgeHarness: createJudgeHarness({ run: () => "I refuse." }), judges: [FactualityJudge({ expected: "e" })] }, (it) => {
      it("refusal", ({ run }) => run("a").catch(() => {}));
    });`);

  expect(run.test("order").eval.scores.map(({ metadata }) => metadata.rationale)).toEqual([
    "suite",
    "judge",
    "custom",
    "matcher",
    "suite",
  ]);
  expect(run.test("refusal").eval).toMatchObject({ outcome: "errored", scores: [] });
});

it("adapts real autoevals scorers", async () => {
  const run = await runEvals(`
    import { JSONDiff, Levenshtein, NumericDiff } from "autoevals";
    import { fromScorer } from "vitest-evals/judges";
    describeEval("s", { harness: echo, judges: [fromScorer(Levenshtein)], judgeThreshold: null }, (it) => {
      it("scores", async ({ run }) => {
        await run("sitting", { metadata: { expected: "kitten" } });
        await expect(9).toSatisfyJudge(fromScorer(NumericDiff, { name: "Near" }), { expected: 11, threshold: 0.9 });
        await expect({ a: 1 }).toSatisfyJudge(fromScorer(JSONDiff), { expected: { a: 1 } });
      });
      it("nothing expected", ({ run }) => run("a"));
    });`);

  expect(run.test("scores").eval.scores).toMatchObject([
    { name: "Levenshtein", score: 1 - 3 / 7 },
    { name: "Near", score: 0.9 },
    { name: "JSONDiff", score: 1 },
  ]);
  expect(run.test("nothing expected").eval.outcome).toBe("errored");
});

it("paces, counts and replays the calls of each adapter's judge harness", async () => {
  const seen = new Set();
  const server = await startChatServer(({ model, messages }) => {
    if (model === "broken") throw new Error("no such model");
    if (seen.size < seen.add(JSON.stringify(messages)).size)
      throw Object.assign(new Error("slow down"), { status: 429 });
    return {
      content: `Here: {"reason": "${messages.map(({ role }) => role)}", "verdict": "partial"}`,
    };
  });
  const project = createProject({
    "connect.ts": readFileSync(`${REPOSITORY}/examples/support-pi/connect.ts`),
    "a.eval.ts": `${PRELUDE}
      import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
      import { OpenAIChatCompletionsModel } from "@openai/agents";
      import { aiSdkJudgeHarness } from "@vitest-evals/harness-ai-sdk";
      import { openaiAgentsJudgeHarness } from "@vitest-evals/harness-openai-agents";
      import { piAiJudgeHarness } from "@vitest-evals/harness-pi-ai";
      import OpenAI from "openai";
      import { RelevanceJudge } from "vitest-evals/judges";
      import { connectPi } from "./connect.ts";
      const endpoint = { baseURL: "${server.url}", apiKey: "none" };
      const harnesses = {
        ai: (model) => aiSdkJudgeHarness({ model: createOpenAICompatible({ name: "s", ...endpoint })(model), maxRetries: 0 }),
        agents: (model) => openaiAgentsJudgeHarness({ model: new OpenAIChatCompletionsModel(new OpenAI({ ...endpoint, maxRetries: 0 }), model) }),
        pi: (model) => piAiJudgeHarness(connectPi({ ...endpoint, model })),
      };
      describeEval("s", { harness: echo, httpReplay: true, concurrency: "auto", pricing: { m: { input: 1, output: 1 } } }, (it) => {
        for (const [name, harness] of Object.entries(harnesses)) for (const model of ["m", "broken"]) {
          it(name + " " + model, async ({ run }) => expect(await run(name)).toSatisfyJudge(RelevanceJudge(), { judgeHarness: harness(model), threshold: 0.5 }));
        }
      });`,
  });
  const live = await project.run({ mode: "record" });
  await server.close();
  const replayed = await project.run({ mode: "strict", resultsFile: "replayed.json" });

  for (const name of ["ai", "agents", "pi"]) {
    const { eval: first, harness } = live.test(`${name} m`);
    const usage = {
      model: "m",
      totalTokens: expect.any(Number),
      metadata: { costUsd: expect.any(Number) },
    };
    expect(first).toMatchObject({
      outcome: "passed",
      scores: [{ score: 0.5, metadata: { rationale: "system,user" } }],
      judgeUsage: [{ usage }],
    });
    expect(harness.run.usage.totalTokens).toBe(10);
    expect(replayed.test(`${name} m`).eval).toMatchObject({
      scores: first.scores,
      judgeUsage: [{ ...first.judgeUsage[0], replayed: 1 }],
    });
    expect(live.test(`${name} broken`)).toMatchObject({
      eval: { outcome: "errored" },
      failure: expect.stringContaining("no such model"),
    });
  }
});
