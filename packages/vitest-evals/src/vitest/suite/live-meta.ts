import type { RunnerTestCase } from "vitest";
import { checkOption, is, oneOf, required } from "../../base/errors/check-options.ts";
import type { AttemptLog, LoggedRun, StoredCase } from "../../case/case-log.ts";
import { storedScore } from "../../case/runs/judging.ts";
import { StoredCopier } from "../../case/stored-copy.ts";
import { normalizeHarnessRun } from "../../harness/normalize-harness-run.ts";
import type { EvalMeta, HarnessMeta } from "../../results/format.ts";
import { weightedMean } from "../../stats/mean.ts";

/** A test's `task.meta` while it runs: what it reads there, and what it writes there itself. */
export class LiveMeta {
  readonly #meta: RunnerTestCase["meta"];
  #stored: StoredCase | undefined;
  /** What was last put there by us. Anything else is the test's own. */
  #shown: { scores: readonly unknown[]; harness?: HarnessMeta } = { scores: [] };

  constructor({ meta }: RunnerTestCase) {
    this.#meta = meta;
  }

  /** Puts a case's attempts that have ended there. */
  store(stored: StoredCase): void {
    this.#stored = stored;
    this.#show({ ...stored.eval, scores: [...stored.eval.scores] }, stored.harness);
  }

  /** Adds an attempt that is under way. */
  publish(log: AttemptLog): void {
    if (!this.#stored) return;
    this.takeOwn(log);
    const scores = [
      ...this.#stored.eval.scores,
      ...log.runs.flatMap((run) => run.scores.filter((score) => !!score)),
      ...log.looseScores,
    ];
    const avgScore = weightedMean(scores.filter(({ negated }) => !negated));
    this.#show(
      { ...this.#stored.eval, scores, avgScore },
      log.runs.findLast(({ harness }) => harness)?.harness ?? this.#stored.harness,
    );
  }

  /** Takes the scores and the run that the test has written into an attempt. Throws on what cannot be stored. */
  takeOwn(log: AttemptLog): void {
    const { eval: written, harness } = this.#meta;
    const scores = Array.isArray(written?.scores) ? written.scores : [];
    const own = scores.filter((score) => !this.#shown.scores.includes(score));
    const isOwnRun = harness?.run && harness !== this.#shown.harness;
    if (own.length === 0 && !isOwnRun) return;
    this.#shown = { scores: [...scores], harness };

    const copier = new StoredCopier(new Set());
    for (const score of own) {
      checkOption("task.meta.eval", "a score", score?.score, required(oneOf(is.fraction, null)));
      log.looseScores.push(
        storedScore(copier, { ...score, name: String(score.name ?? "score") }, {}),
      );
    }
    if (!isOwnRun) return;
    const logged =
      log.runs.at(-1) ??
      (log.runs[log.runs.push({ entry: {}, harness: undefined, scores: [] }) - 1] as LoggedRun);
    logged.harness = {
      name: String(harness.name),
      run: copier.run(normalizeHarnessRun(undefined, harness.run)),
    };
  }

  #show(stored: EvalMeta, harness: HarnessMeta | undefined): void {
    this.#meta.eval = stored;
    if (harness) this.#meta.harness = harness;
    this.#shown = { scores: [...stored.scores], harness: harness ?? this.#shown.harness };
  }
}
