import { canonicalJson } from "../../base/json/canonical-json.ts";
import { digest } from "../../base/text/digest.ts";
import { parseStack } from "../failures.ts";
import type { EvalMeta, Failure, HarnessMeta, StoredRun } from "../format.ts";
import type { CaseRun, CaseTrial, EvalCase } from "../types.ts";
import { mendRun } from "./mend-run.ts";
import { stacksOf, type VitestTest } from "./vitest-report.ts";

/** Whether Vitest's status says that a test was started. `pending` is one that never ended. */
function wasStarted(test: VitestTest): boolean {
  return test.status === "passed" || test.status === "failed" || test.status === "pending";
}

/** A case from its test in Vitest's report and the `meta` stored with it. */
export function toCase(
  test: VitestTest,
  meta: { eval: EvalMeta; harness?: HarnessMeta },
  path: string,
): EvalCase {
  const stored = meta.eval;
  // Cases start out as skipped, so one that still is, although it was started, was cut off.
  const cutOff =
    stored.outcome === "skipped"
      ? wasStarted(test)
      : stored.outcome === "errored" && test.status === "pending";
  const outcome = cutOff ? "errored" : stored.outcome;
  const trials: CaseTrial[] = (stored.trials ?? []).map((trial) => ({
    outcome: trial.outcome,
    retries: trial.retries ?? 0,
    failures: trial.failures ?? [],
  }));
  if (outcome !== "skipped" && (cutOff || trials.length === 0)) {
    trials.push({
      outcome,
      retries: 0,
      failures: outcome === "passed" ? [] : failuresOf(test, path),
    });
  }
  const suffix = stored.variant === undefined ? "" : ` [${stored.variant}]`;
  const input = stored.runs?.[0]?.input;
  return {
    project: stored.project,
    file: stored.file,
    path,
    line: test.location?.line,
    titles: [
      ...test.ancestorTitles,
      suffix && test.title.endsWith(suffix) ? test.title.slice(0, -suffix.length) : test.title,
    ],
    variant: stored.variant,
    variantIndex: stored.variantIndex,
    inputKey: input === undefined ? undefined : digest(canonicalJson(input)),
    gate: stored.gate,
    suite: stored.suite,
    outcome,
    expectedToFail: stored.expectedToFail === true,
    durationMs: test.duration ?? undefined,
    scores: stored.scores,
    avgScore: stored.avgScore,
    trials,
    runs: (stored.runs ?? []).map((entry) => toRun(entry, meta.harness)).filter((run) => !!run),
    recordings: stored.recordings ?? [],
    judgeUsage: stored.judgeUsage ?? [],
    inShard: stored.inShard,
  };
}

/** The latest run's transcript is stored apart from its entry, as `meta.harness`. */
function toRun(entry: StoredRun, latest: HarnessMeta | undefined): CaseRun | undefined {
  const {
    harness = latest,
    input,
    metadata,
    trial = 0,
    superseded = false,
    replayed = 0,
    threw,
  } = entry;
  if (!harness) return undefined;
  const { name, run } = harness;
  return { ...mendRun(run), harness: name, input, metadata, trial, superseded, replayed, threw };
}

function failuresOf(test: VitestTest, path: string): Failure[] {
  const stacks = stacksOf(test, "The case did not finish.");
  return stacks.map((stack) => ({ kind: "unfinished", ...parseStack(stack, path) }));
}
