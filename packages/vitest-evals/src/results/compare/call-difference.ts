import {
  alignCalls,
  type Call,
  describePair,
  differingCalls,
} from "@vitest-evals/report-ui/align-calls";
import { countOf } from "../../base/text/format-numbers.ts";
import { toolCalls } from "../../session/messages.ts";
import type { EvalCase } from "../types.ts";

/** The calls of the trial that explains a case's outcome. Nothing, if they were not kept. */
export function tellingCalls(evalCase: EvalCase): Call[] | undefined {
  const { callsJson, outcome, trials, runs } = evalCase;
  if (callsJson !== undefined) return callsJson ? JSON.parse(callsJson) : undefined;
  const telling = trials.findIndex((trial) => trial.outcome === outcome);
  return runs
    .filter(({ trial, superseded }) => trial === telling && !superseded)
    .flatMap((run) => toolCalls(run))
    .map(({ name, arguments: given }) => ({ name, arguments: given }));
}

/** The first tool call in which a case differs from its baseline, in one line. */
export function callDifference(baseline: EvalCase, candidate: EvalCase): string | undefined {
  const [before, after] = [tellingCalls(baseline), tellingCalls(candidate)];
  if (!before || !after) return undefined;
  const [first, ...others] = differingCalls(alignCalls(before, after));
  if (!first) return undefined;
  const { name, detail } = describePair(first, before, after);
  const more = others.length > 0 ? ` (and ${countOf(others.length, "more call")})` : "";
  return `${first.change} ${name}: ${detail}${more}`;
}
