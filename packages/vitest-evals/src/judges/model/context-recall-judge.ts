import { is } from "../../base/errors/check-options.ts";
import { NOT_BLANK } from "../built-in.ts";
import type { Expectation } from "../expectation.ts";
import type { BuiltInJudge } from "../types.ts";
import { type ModelJudgeConfig, modelJudge } from "./model-judge.ts";
import { claimByClaim, shareThatHolds } from "./reply-forms.ts";

/** Options of `ContextRecallJudge`. */
export interface ContextRecallJudgeConfig extends ModelJudgeConfig {
  /** The reference answer. */
  expected?: Expectation<string | object>;
  /** What was retrieved. */
  context?: Expectation<string | object>;
}

/** Scores the share of the reference answer's claims that the retrieved context supports. */
export function ContextRecallJudge(
  config: ContextRecallJudgeConfig = {},
): BuiltInJudge<ContextRecallJudgeConfig> {
  return modelJudge<ContextRecallJudgeConfig, { expected: unknown; context: unknown }>(config, {
    name: "ContextRecallJudge",
    expectations: { expected: NOT_BLANK, context: is.anything },
    instructions:
      'Break the reference into its separate factual claims. For each, say "yes" when a reader with only the context could arrive at it, and "no" when that would take knowledge from elsewhere.',
    score: async (ask, { input }, { expected, context }) =>
      shareThatHolds(
        await ask({ input, context, reference: expected }, claimByClaim(false)),
        "facts retrieved",
      ),
  });
}
