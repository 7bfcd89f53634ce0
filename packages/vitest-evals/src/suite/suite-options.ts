import type { Harness } from "../harness/types.ts";
import { JUDGE_RULE } from "../judges/create-judge.ts";
import {
  checkOption,
  checkOptions,
  is,
  type OptionRule,
  type OptionRules,
  oneOf,
} from "../session/check-options.ts";
import { isRecord } from "../session/records.ts";
import type { DescribeEvalOptions, WeightedJudge } from "./types.ts";

/** The checked options of a suite, with their defaults. */
export interface Suite {
  harness: Harness;
  judges: WeightedJudge[];
  judgeThreshold: number | null;
}

export const THRESHOLD_RULE: OptionRule = oneOf(is.fraction, null);

const RULES: OptionRules<DescribeEvalOptions> = {
  harness: {
    expects: "a harness, such as createHarness({ name, run })",
    accepts: (value) =>
      isRecord(value) && typeof value.name === "string" && typeof value.run === "function",
    required: true,
  },
  judges: is.list,
  judgeThreshold: THRESHOLD_RULE,
  skipIf: is.function,
};

const JUDGE_RULES: OptionRules<WeightedJudge> = {
  judge: JUDGE_RULE,
  threshold: THRESHOLD_RULE,
  weight: is.positive,
};

export function readSuiteOptions(where: string, options: DescribeEvalOptions): Suite {
  checkOptions(where, options, RULES);
  const judges = (options.judges ?? []).map((entry, index): WeightedJudge => {
    if (isRecord(entry) && "judge" in entry) {
      checkOptions(`${where} judges[${index}]`, entry, JUDGE_RULES);
      return entry as WeightedJudge;
    }
    checkOption(where, `judges[${index}]`, entry, JUDGE_RULE);
    return { judge: entry as WeightedJudge["judge"] };
  });
  const { harness, judgeThreshold = 1 } = options;
  return { harness, judges, judgeThreshold };
}
