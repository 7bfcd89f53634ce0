import { show } from "../base/json/show.ts";
import { sliceText } from "../base/text/preview.ts";
import { firstRedTrial } from "./case-numbers.ts";
import type { EvalCase } from "./types.ts";

const MAX_LENGTH = 200;

/** Why a case did not pass, in one line: the lowest judge's rationale, or the first error. */
export function failureReason(evalCase: EvalCase): string | undefined {
  const trial = firstRedTrial(evalCase);
  const [failure] = evalCase.trials[trial]?.failures ?? [];
  if (!failure) return undefined;
  const [lowest] = evalCase.scores
    .filter((each) => (each.trial ?? 0) === trial && !each.negated)
    .sort((a, b) => (a.score ?? 1) - (b.score ?? 1));
  const rationale = failure.kind === "score" && lowest?.metadata?.rationale;
  const text = rationale ? `${lowest.name}: ${show(rationale)}` : failure.message;
  return sliceText(text, MAX_LENGTH).replace(/\s+/g, " ");
}
