import { configError } from "../../base/errors/framework-error.ts";
import { summarizeError } from "../../base/errors/summarize-error.ts";
import { canonicalJson } from "../../base/json/canonical-json.ts";
import { definedFields } from "../../base/json/records.ts";
import type { JsonValue } from "../../base/json/types.ts";
import { preview } from "../../base/text/preview.ts";
import { attachHarnessRunToError } from "../../harness/partial-run.ts";
import { hasPlaceholder } from "../../redact/placeholders.ts";
import { toError } from "../../replay/outcomes.ts";
import type { CaseRun } from "../../results/types.ts";
import type { HarnessRun } from "../../session/types.ts";
import { CUT_MARKER } from "../stored-copy.ts";

const FRAMEWORK_FAULT =
  /^(?:ReplayMiss|CorruptRecording|RecordingWrite|RateLimit|EvalConfig)Error$/;

/**
 * What the harness did in a saved run, done again: it returns that run or throws its error.
 * `input` is the stored copy of today's.
 */
export function replaySavedRun(
  saved: CaseRun | undefined,
  input: JsonValue | undefined,
): HarnessRun {
  const refuse = (problem: string, fix = "run it once without --rescore"): never => {
    throw configError(`this case cannot be re-scored: ${problem}`, fix);
  };
  if (!saved) return refuse("the saved run has no such call of run()");
  const { output, session, usage, timings, artifacts, traces, errors, threw } =
    structuredClone(saved);
  const run = definedFields({ output, session, usage, timings, artifacts, traces, errors });

  const text = JSON.stringify([run, saved.input]);
  if (text.includes(CUT_MARKER)) {
    refuse(
      "a value was cut when it was saved",
      "raise VITEST_EVALS_MAX_VALUE_LENGTH, and run it once without --rescore",
    );
  }
  if (hasPlaceholder(text))
    refuse("a secret was redacted when it was saved", "run it without --rescore");
  if (canonicalJson(saved.input) !== canonicalJson(input)) {
    refuse(`its input has changed from ${preview(saved.input)}`);
  }
  if (!threw) return run;
  const error = toError(summarizeError(errors.at(-1)));
  // The app never gave an answer to judge.
  if (FRAMEWORK_FAULT.test(error.name)) refuse(`the saved run ended with ${error.name}`);
  throw attachHarnessRunToError(error, run);
}
