import type { ErrorSummary } from "../base/errors/summarize-error.ts";
import { countOf } from "../base/text/format-numbers.ts";
import { earlyEndError } from "../providers/model-call.ts";

/** The entry of `errors` for a run that was stopped while the model still had work to do. */
export function stepLimitError(steps: number): ErrorSummary {
  return {
    type: "StepLimit",
    message: `The run hit its step limit or stop condition after ${countOf(steps, "step")}, before the model answered.`,
  };
}

/** The entry of `errors` for an answer that ran out of tokens. */
export function outputLimitError(): ErrorSummary {
  return earlyEndError("length") as ErrorSummary;
}
