import {
  checkOption,
  checkOptions,
  is,
  type OptionRules,
  required,
} from "../../base/errors/check-options.ts";
import { configError, FrameworkError } from "../../base/errors/framework-error.ts";
import { summarizeError } from "../../base/errors/summarize-error.ts";
import { currentScope } from "../../harness/run-scope.ts";
import { agreementAt, bestThresholdOf } from "../../stats/agreement.ts";
import { reaches } from "../../stats/mean.ts";
import { askJudge } from "../ask-judge.ts";
import { JUDGE_RULE } from "../create-judge.ts";
import { JUDGE_HARNESS_RULE } from "../judge-harness.ts";
import { subjectOfValue } from "../subject.ts";
import type { Judge } from "../types.ts";
import { calibrationReport } from "./calibration-report.ts";
import type { Calibration, CalibrationOptions, LabelledExample } from "./calibration-types.ts";

const WHERE = "calibrateJudge";
const RULES: OptionRules<CalibrationOptions> = {
  threshold: is.fraction,
  judgeHarness: JUDGE_HARNESS_RULE,
  concurrency: is.count,
  print: is.boolean,
};

function checkExamples(examples: readonly LabelledExample[]): void {
  checkOption(WHERE, "the examples", examples, required(is.list));
  if (examples.length === 0)
    throw configError(`${WHERE}: there are no examples`, "give it some of each label");
  for (const [index, example] of examples.entries()) {
    checkOption(WHERE, `examples[${index}].label`, example?.label, required(is.boolean));
    checkOption(WHERE, `examples[${index}].output`, example.output, required(is.anything));
  }
}

/** Measures a judge against labelled examples and prints a report. */
export async function calibrateJudge<TExample extends LabelledExample>(
  judge: Judge<never>,
  examples: readonly TExample[],
  options: CalibrationOptions = {},
): Promise<Calibration<TExample>> {
  checkOption(WHERE, "the first argument", judge, JUDGE_RULE);
  checkOptions(WHERE, options, RULES);
  checkExamples(examples);
  const { threshold = 1, judgeHarness, concurrency = 4, print = true } = options;
  const scope = currentScope();
  const signal = scope?.case.signal;
  const scored: Calibration<TExample>["disagreements"] = [];
  const errored: Calibration<TExample>["errored"] = [];
  const queue = examples.entries();

  async function work(): Promise<void> {
    for (const [index, example] of queue) {
      signal?.throwIfAborted();
      // The judge must not see the label.
      const { input, output, label: _, ...extra } = example;
      const subject = {
        ...subjectOfValue(input, output),
        metadata: extra,
        signal,
        judgeHarness,
        ...extra,
      };
      try {
        const { score, metadata } = await askJudge(scope, judge as Judge, subject);
        if (score === null) errored.push({ index, example, message: `${judge.name} abstained` });
        else scored.push({ index, example, score, rationale: metadata?.rationale });
      } catch (error) {
        errored.push({ index, example, message: summarizeError(error).message });
      }
    }
  }
  await Promise.all(Array.from({ length: Math.min(concurrency, examples.length) }, work));
  for (const list of [scored, errored]) list.sort((a, b) => a.index - b.index);
  if (scored.length === 0)
    throw new FrameworkError(
      "JudgeError",
      `${WHERE}: no example got a score. ${errored[0]?.message}`,
    );

  const ratings = scored.map(({ score, example }) => ({ score, label: example.label }));
  const calibration = {
    ...agreementAt(ratings, threshold),
    threshold,
    bestThreshold: bestThresholdOf(ratings, threshold),
    scored: scored.length,
    disagreements: scored.filter(
      ({ score, example }) => reaches(score, threshold) !== example.label,
    ),
    errored,
  };
  if (print) console.log(calibrationReport(judge.name, calibration));
  return calibration;
}
