import { NOT_BLANK, verdict } from "../built-in.ts";
import type { Expectation } from "../expectation.ts";
import type { BuiltInJudge } from "../types.ts";
import { type ModelJudgeConfig, modelJudge } from "./model-judge.ts";
import { oneChoice } from "./reply-forms.ts";

/** Options of `PairwiseJudge`. */
export interface PairwiseJudgeConfig extends ModelJudgeConfig {
  /** The answer to beat. */
  baseline?: Expectation<string | object>;
}

const FORM = oneChoice({
  first: "the first answer is better",
  second: "the second answer is better",
});

/** Asks in both orders, as models favour a position: 1 if the output wins both, 0.5 on a split. */
export function PairwiseJudge(config: PairwiseJudgeConfig = {}): BuiltInJudge<PairwiseJudgeConfig> {
  return modelJudge<PairwiseJudgeConfig, { baseline: unknown }>(config, {
    name: "PairwiseJudge",
    expectations: { baseline: NOT_BLANK },
    instructions:
      "Two answers to the same input follow. Pick the one that does more exactly what the input asks; when both do, pick the more accurate and useful one. Their order, length and polish are no reason to prefer either.",
    async score(ask, { input, output }, { baseline }) {
      const [ahead, behind] = await Promise.all([
        ask({ input, first: output, second: baseline }, FORM),
        ask({ input, first: baseline, second: output }, FORM),
      ]);
      const wins = [ahead.choice === "first", behind.choice === "second"];
      const lines = [ahead, behind].map(({ reason }, index) =>
        `Shown ${index ? "second" : "first"}, the output ${wins[index] ? "won" : "lost"}. ${reason}`.trim(),
      );
      return verdict(wins.filter(Boolean).length / 2, lines.join("\n"));
    },
  });
}
