import { is, type OptionRule } from "../../base/errors/check-options.ts";
import { isRecord } from "../../base/json/records.ts";
import type { Expectation } from "../expectation.ts";
import type { BuiltInJudge } from "../types.ts";
import { type ModelJudgeConfig, modelJudge } from "./model-judge.ts";
import { shareThatHolds, verdictEach } from "./reply-forms.ts";

/** A statement that a good answer makes true. Its weight defaults to 1. */
export type Criterion = string | { criterion: string; weight?: number };

type Criteria = Criterion | readonly Criterion[];

/** Options of `RubricJudge`. */
export interface RubricJudgeConfig extends ModelJudgeConfig {
  criteria?: Expectation<Criteria>;
}

function isCriterion(value: unknown): boolean {
  const { criterion, weight = 1, ...rest } = isRecord(value) ? value : { criterion: value };
  return (
    typeof criterion === "string" &&
    !!criterion.trim() &&
    is.positive.accepts(weight) &&
    Object.keys(rest).length === 0
  );
}

const CRITERIA: OptionRule = {
  expects: "one or more texts or { criterion, weight } with a weight above 0",
  accepts: (value) => [value].flat().length > 0 && [value].flat().every(isCriterion),
};

/** Has a model check each criterion, and scores the weighted share that is met. */
export function RubricJudge(config: RubricJudgeConfig = {}): BuiltInJudge<RubricJudgeConfig> {
  return modelJudge<RubricJudgeConfig, { criteria: Criteria }>(config, {
    name: "RubricJudge",
    expectations: { criteria: CRITERIA },
    instructions:
      'Check an output against numbered criteria. Take each criterion by itself. Say "yes" only when the output meets all of it, and "no" when it meets a part or gives no evidence. Length and confidence earn nothing.',
    async score(ask, { input, output }, expected) {
      const criteria = [expected.criteria]
        .flat()
        .map((each) => (typeof each === "string" ? { criterion: each } : each));
      const texts = criteria.map(({ criterion }) => criterion);
      const numbered = texts.map((text, index) => `${index + 1}. ${text}`).join("\n");
      const findings = await ask({ input, output, criteria: numbered }, verdictEach(texts));
      return shareThatHolds(
        findings.map((finding, index) => ({ ...finding, weight: criteria[index]?.weight })),
        "criteria met",
      );
    },
  });
}
