import { is } from "../../base/errors/check-options.ts";
import { verdict } from "../built-in.ts";
import type { Expectation } from "../expectation.ts";
import type { BuiltInJudge } from "../types.ts";
import { type ModelJudgeConfig, modelJudge } from "./model-judge.ts";
import { claimByClaim, shareThatHolds } from "./reply-forms.ts";

/** Options of `FaithfulnessJudge`. */
export interface FaithfulnessJudgeConfig extends ModelJudgeConfig {
  /** What the app was given to answer from. */
  context?: Expectation<string | object>;
}

/** Scores the share of the output's claims that the context supports. With no claim it abstains. */
export function FaithfulnessJudge(
  config: FaithfulnessJudgeConfig = {},
): BuiltInJudge<FaithfulnessJudgeConfig> {
  return modelJudge<FaithfulnessJudgeConfig, { context: unknown }>(config, {
    name: "FaithfulnessJudge",
    expectations: { context: is.anything },
    instructions:
      'Break the output into its separate factual claims; greetings, questions and admissions of not knowing are not claims. For each, say "yes" when the context states it or it follows directly from the context. Say "no" otherwise, also when you know it to be true.',
    async score(ask, { input, output }, { context }) {
      const claims = await ask({ input, context, output }, claimByClaim(true));
      return claims.length > 0
        ? shareThatHolds(claims, "claims supported")
        : verdict(null, "The output makes no claim.");
    },
  });
}
