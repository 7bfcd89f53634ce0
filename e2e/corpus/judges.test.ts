import { readFileSync } from "node:fs";
import { expect } from "vitest";
import {
  calibrateJudge,
  createJudge,
  createJudgeHarness,
  NumberJudge,
  PairwiseJudge,
} from "vitest-evals/judges";
import { corpusPath, describeCorpus, readCorpus } from "../support/corpus.ts";

describeCorpus("LLMBar", (it) => {
  it.for([
    { file: "gpt-4", agreeing: 95, bothOrders: 0.955, accuracy: 0.95, kappa: 0.8977 },
    { file: "chatgpt", agreeing: 71, bothOrders: 0.815, accuracy: 0.8, kappa: 0.6025 },
  ])(
    "gives the published figures for the verdicts of $file",
    async ({ file, agreeing, bothOrders, accuracy, kappa }) => {
      const pairs = readCorpus(`llmbar/natural-${file}.json`);
      const judgeHarness = createJudgeHarness({
        run({ prompt }) {
          const shows = (name, text) => prompt.includes(`<data name="${name}">\n${text}\n</data>`);
          const pair = pairs.find(
            ({ input, output_1 }) =>
              shows("input", input) && (shows("first", output_1) || shows("second", output_1)),
          );
          const swapped = shows("first", pair.output_2);
          const { winner } = pair.results[0][swapped ? "swap = True" : "swap = False"];
          return JSON.stringify({ verdict: (winner === "1") !== swapped ? "first" : "second" });
        },
      });
      const examples = pairs.map((pair) => ({
        input: pair.input,
        output: pair.output_1,
        baseline: pair.output_2,
        label: pair.label === 1,
      }));
      const results = await Promise.all(
        examples.map((example) => PairwiseJudge({ judgeHarness }).assess(example)),
      );

      expect(results.filter(({ score }) => score !== 0.5)).toHaveLength(agreeing);
      expect(
        results.reduce(
          (sum, { score }, index) => sum + (examples[index].label ? score : 1 - score),
          0,
        ) / 100,
      ).toBe(bothOrders);

      const Unswapped = createJudge("Unswapped", async ({ input, output, runJudge }) => {
        const prompt = `<data name="input">\n${input}\n</data><data name="first">\n${output}\n</data>`;
        const { verdict } = await runJudge({ prompt, responseFormat: { type: "json" } });
        return { score: Number(verdict === "first") };
      });
      expect(
        await calibrateJudge(Unswapped, examples, { judgeHarness, print: false }),
      ).toMatchObject({ accuracy, kappa: expect.closeTo(kappa, 4), errored: [] });
    },
  );
});

describeCorpus("GSM8K", (it) => {
  it("has every published label reproduced by NumberJudge", async () => {
    const lines = readFileSync(corpusPath("gsm8k/example_model_solutions.jsonl"), "utf8")
      .trim()
      .split("\n");
    const examples = lines
      .map((line) => JSON.parse(line))
      .flatMap(({ question, ground_truth, ...models }) =>
        Object.values(models).map(({ solution, is_correct }) => ({
          input: question,
          output: solution,
          expected: ground_truth.split("A:").at(-1),
          label: is_correct,
        })),
      );
    const result = await calibrateJudge(NumberJudge({ extract: /A:(.*)$/ }), examples, {
      print: false,
    });

    expect(result).toMatchObject({ scored: 5276, disagreements: [], errored: [] });
  });
});
