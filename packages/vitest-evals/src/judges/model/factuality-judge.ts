import { NOT_BLANK, verdict } from "../built-in.ts";
import type { Expectation } from "../expectation.ts";
import type { BuiltInJudge } from "../types.ts";
import { type ModelJudgeConfig, modelJudge } from "./model-judge.ts";
import { oneChoice } from "./reply-forms.ts";

/** Options of `FactualityJudge`. */
export interface FactualityJudgeConfig extends ModelJudgeConfig {
  /** The reference answer. */
  expected?: Expectation<string | number | boolean | object>;
}

const FORM = oneChoice({
  A: "the output agrees with the reference but leaves out some of its facts",
  B: "the output has every fact of the reference, and adds others that do not conflict",
  C: "both state the same facts",
  D: "the output conflicts with the reference, or gives none of its facts",
  E: "they differ only in ways that change no fact",
});

/** The scale of `autoevals`' Factuality, so that thresholds carry over. */
const SCORES = { A: 0.4, B: 0.6, C: 1, D: 0, E: 1 };

/** Has a model compare the facts of the output with those of a reference answer. */
export function FactualityJudge(
  config: FactualityJudgeConfig = {},
): BuiltInJudge<FactualityJudgeConfig> {
  return modelJudge<FactualityJudgeConfig, { expected: unknown }>(config, {
    name: "FactualityJudge",
    expectations: { expected: NOT_BLANK },
    instructions:
      "An output and a reference both answer the same input. Take the reference as true, even where you believe otherwise, and work out how the output's facts relate to it. Wording, order and tone do not matter.",
    async score(ask, { input, output }, { expected }) {
      const { choice, reason } = await ask({ input, reference: expected, output }, FORM);
      return verdict(SCORES[choice], reason, { choice });
    },
  });
}
