import { keyOfValue } from "../case-numbers.ts";
import { parseStack } from "../failures.ts";
import type {
  EvalMeta,
  Failure,
  HarnessMeta,
  StoredRun,
  StoredScore,
  StoredTrial,
} from "../format.ts";
import type { CaseRun, CaseTrial, EvalCase } from "../types.ts";
import { isLegacyCase, migrateRun } from "./legacy.ts";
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
  const trials: CaseTrial[] = (stored.trials ?? []).map(toTrial);
  if (outcome !== "skipped" && (cutOff || trials.length === 0)) {
    trials.push({
      outcome,
      retries: 0,
      failures: outcome === "passed" ? [] : failuresOf(test, path),
    });
  }
  const suffix = stored.variant === undefined ? "" : ` [${stored.variant}]`;
  const [first] = stored.runs ?? [];
  const runsOf = (entries: StoredRun[] = []): CaseRun[] =>
    entries.map((entry) => toRun(entry, meta.harness)).filter((run) => !!run);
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
    inputKey: keyOfValue(first?.input),
    metadataKey: first && !isLegacyCase(test) ? (keyOfValue(first.metadata) ?? "") : undefined,
    rules: stored.rules,
    gate: stored.gate,
    groupBy: stored.groupBy,
    suite: stored.suite,
    outcome,
    expectedToFail: stored.expectedToFail === true,
    durationMs: test.duration ?? undefined,
    scores: withDistinctNames(stored),
    avgScore: stored.avgScore,
    trials,
    // A test may have written `meta.harness` itself.
    runs: runsOf(meta.harness && !first ? [{}] : stored.runs),
    rechecks: stored.rechecks?.map((each) => ({ ...toTrial(each), runs: runsOf(each.runs) })),
    recordings: stored.recordings ?? [],
    judgeUsage: stored.judgeUsage ?? [],
    inShard: stored.inShard,
  };
}

function toTrial({ outcome, retries = 0, failures = [] }: StoredTrial): CaseTrial {
  return { outcome, retries, failures };
}

/** Older results do not say which judge gave a score, so theirs are told apart by their order. */
function withDistinctNames({ scores, rules }: EvalMeta): StoredScore[] {
  const seen = new Map<string, number>();
  const position = ({ name, run = 0, trial = 0, negated }: StoredScore): number => {
    const key = JSON.stringify([name, run, trial, negated]);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return seen.get(key) ?? 1;
  };
  return scores.map((score) => {
    const nth = rules ? (score.nth ?? 1) : position(score);
    return nth > 1 ? { ...score, name: `${score.name} #${nth}` } : score;
  });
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
  return {
    ...mendRun(run.session.messages ? run : migrateRun(run)),
    harness: name,
    input,
    metadata,
    trial,
    superseded,
    replayed,
    replayedCost: entry.replayedCost,
    threw,
  };
}

function failuresOf(test: VitestTest, path: string): Failure[] {
  const stacks = stacksOf(test, "The case did not finish.");
  return stacks.map((stack) => ({ kind: "unfinished", ...parseStack(stack, path) }));
}
