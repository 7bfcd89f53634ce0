import { checkOptions, is, type OptionRule, required } from "../base/errors/check-options.ts";
import { isRecord } from "../base/json/records.ts";
import type { JudgeHarness } from "./types.ts";

export const JUDGE_HARNESS_RULE: OptionRule = {
  expects: "a judge harness, such as createJudgeHarness({ run }) or aiSdkJudgeHarness({ model })",
  accepts: (value) => isRecord(value) && typeof value.run === "function",
};

/** Connects model-graded judges to any provider. */
export function createJudgeHarness(options: {
  name?: string;
  run: JudgeHarness["run"];
}): JudgeHarness {
  checkOptions("createJudgeHarness", options, { name: is.text, run: required(is.function) });
  return { name: options.name ?? "judge", run: options.run };
}
