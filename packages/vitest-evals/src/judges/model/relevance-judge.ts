import { configError } from "../../base/errors/framework-error.ts";
import { asText, verdict } from "../built-in.ts";
import type { BuiltInJudge } from "../types.ts";
import { type ModelJudgeConfig, modelJudge } from "./model-judge.ts";
import { oneChoice } from "./reply-forms.ts";

const FORM = oneChoice({
  full: "it addresses all that was asked, and stays on the subject",
  partial: "it addresses a part, or buries the answer in unrelated matter",
  none: "it evades the request or is about something else",
});
const SCORES = { full: 1, partial: 0.5, none: 0 };

/** Has a model say whether the output addresses the input: 1, 0.5 for a part, or 0. */
export function RelevanceJudge(config: ModelJudgeConfig = {}): BuiltInJudge<ModelJudgeConfig> {
  return modelJudge<ModelJudgeConfig, object>(config, {
    name: "RelevanceJudge",
    expectations: {},
    instructions:
      "Decide how far the output addresses what the input asks for. Whether it is correct is not your question.",
    async score(ask, { input, output }) {
      if (!asText(input).trim())
        throw configError(
          "there is no input to be relevant to",
          "judge a run, or give input in the matcher's options",
        );
      const { choice, reason } = await ask({ input, output }, FORM);
      return verdict(SCORES[choice], reason);
    },
  });
}
