import { mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Vitest } from "vitest/node";
import { summarizeError } from "../../base/errors/summarize-error.ts";
import type { Environment } from "../../base/settings/environment.ts";
import type { RunSettings } from "../../base/settings/run-settings.ts";
import { readRunSettings } from "../../base/settings/run-settings.ts";
import { comparisonProblems } from "../../outputs/comparison-headline.ts";
import type { Redactor } from "../../redact/redact.ts";
import { compareIfPaired, failsComparison } from "../../results/compare/compare.ts";
import { recheckTableOf } from "../../results/compare/suspects.ts";
import type { Comparison } from "../../results/compare/types.ts";
import type { OutsideFailure, RunStamp } from "../../results/format.ts";
import type { Baseline } from "../../results/saved/baseline.ts";
import {
  chosenBaseline,
  earlierBaseline,
  readIfSound,
  whyIncomplete,
} from "../../results/saved/baseline.ts";
import type { StartLine } from "../../results/saved/lines.ts";
import { SAVED_RUN_VERSION } from "../../results/saved/lines.ts";
import { removeResults } from "../../results/saved/remove-results.ts";
import { RunWriter } from "../../results/saved/run-writer.ts";
import type { SavedRun } from "../../results/saved/runs-folder.ts";
import { RunsFolder } from "../../results/saved/runs-folder.ts";
import { isPartial } from "../../results/summary/shards.ts";
import type { Results } from "../../results/types.ts";
import { BRIEFING } from "../briefing.ts";
import { jsonOutputOf } from "../internals/reporting.ts";
import { atExit, watchExit } from "./exit-watch.ts";
import type { EndedRun } from "./outside-failures.ts";
import { prepareReuse } from "./prepare-reuse.ts";
import { RunLog } from "./run-log.ts";
import type { StartingRun } from "./run-stamp.ts";
import { closingStamp, openingStamp } from "./run-stamp.ts";

/** What a run has to say beside its results. */
export interface Notices {
  note(text: string): void;
  warn(text: string): void;
  fail(text: string): void;
}

/** A run that has ended, beside its baseline. */
export interface Conclusion {
  results: Results;
  baseline?: Baseline;
  comparison?: Comparison;
  notes: string[];
  /** Why a baseline that the user chose fails the run. */
  problems: string[];
}

const LIGHT = { transcripts: false };

/** One run from its start to the exit: what it draws on, where it is saved, what it is compared with. */
export class ReportedRun {
  readonly #vitest: Vitest;
  readonly #settings: RunSettings;
  readonly #folder: RunsFolder;
  readonly #redactor: Redactor;
  readonly #notices: Notices;
  readonly #earlier: SavedRun[];
  #stamp: RunStamp;
  #chosen: { baseline?: Baseline; note?: string } = {};
  /** The newest earlier run is read while this one goes, since it is most likely the baseline. */
  #newest: Promise<Results | undefined> | undefined;
  #saved: RunWriter | undefined;
  #isBaseline = false;
  log!: RunLog;

  static async start(run: StartingRun, redactor: Redactor, notices: Notices): Promise<ReportedRun> {
    const started = new ReportedRun(run, redactor, notices);
    await started.#prepare(run.env);
    return started;
  }

  private constructor(run: StartingRun, redactor: Redactor, notices: Notices) {
    this.#vitest = run.vitest;
    this.#redactor = redactor;
    this.#notices = notices;
    this.#settings = readRunSettings(run.env);
    this.#folder = new RunsFolder(run.vitest.config.root);
    this.#earlier = this.#settings.saveRuns ? this.#folder.list() : [];
    // A rerun in watch mode follows an edit: re-scoring still makes sense, and the others do not.
    const { reuse } = this.#settings;
    this.#stamp = openingStamp(
      run,
      run.isRerun && reuse !== "rescore" ? undefined : reuse,
      redactor,
    );
  }

  async #prepare(env: Environment): Promise<void> {
    const { baseline, output } = this.#settings;
    try {
      this.#chosen = await chosenBaseline(this.#folder, baseline, LIGHT);
    } finally {
      // Even if this run goes no further, old results must not pass for its own.
      for (const file of [output, jsonOutputOf(this.#vitest)]) removeResults(file);
    }
    const { briefing, carried, note, warning } = await prepareReuse(this.#stamp, this.#folder, env);
    const chosen = this.#chosen.baseline?.results;
    const table = chosen && this.#stamp.reuse !== "rescore" && recheckTableOf(chosen.cases);
    if (table) briefing.rechecks = { table, maxBroken: this.#settings.limits.maxBroken ?? 0 };
    for (const project of this.#vitest.projects)
      project.provide(BRIEFING as never, briefing as never);
    if (note) this.#notices.note(note);
    if (warning) this.#notices.warn(warning);

    this.log = new RunLog(this.#stamp, this.#startFiles(), carried, this.#redactor);
    const [newest] = this.#earlier;
    if (newest && !this.#chosen.baseline) this.#newest = readIfSound(newest);
  }

  #startFiles(): RunWriter[] {
    const { id = "", startTime = 0 } = this.#stamp;
    const start = `${JSON.stringify({ vitestEvalsRun: SAVED_RUN_VERSION, stamp: this.#stamp } satisfies StartLine)}\n`;
    const open = (path: string, fix: string, prepare: () => void): RunWriter => {
      const writer = new RunWriter(path, ({ message }) =>
        this.#notices.warn(`This run cannot be saved in ${dirname(path)}: ${message}. ${fix}`),
      );
      writer.start(start, prepare);
      return writer;
    };
    const { saveRuns, output } = this.#settings;
    if (saveRuns) {
      const fix =
        "Until that is mended, the latest saved run is not this one. VITEST_EVALS_SAVE_RUNS=off turns saving off.";
      this.#saved = open(this.#folder.newPath(id, startTime), fix, () => this.#folder.create());
    }
    const path = output && resolve(output);
    const copy =
      path &&
      open(path, "Check VITEST_EVALS_OUTPUT.", () => mkdirSync(dirname(path), { recursive: true }));
    return [this.#saved, copy].filter((each) => !!each);
  }

  /** Ends the results. It waits for nothing, because other reporters read the stamp next. */
  close(run: EndedRun): Results {
    this.log.catchUp(run.modules);
    this.#stamp = closingStamp(this.#stamp, this.#vitest, run, this.#redactor);
    this.log.close(this.#stamp);
    return this.log.results;
  }

  /** Compares the results with their baseline, and keeps them as the next one if asked to. */
  async conclude(results: Results): Promise<Conclusion> {
    const read = (run: SavedRun): Promise<Results | undefined> =>
      (run === this.#earlier[0] && this.#newest) || readIfSound(run);
    const { baseline = await earlierBaseline(this.#earlier, results, read), note } = this.#chosen;
    const notes = [note, this.#keepAsBaseline(results)].filter((each) => each !== undefined);
    if (this.#saved) this.#folder.prune([this.#saved.path, ...(baseline?.paths ?? [])]);

    const comparison =
      baseline && compareIfPaired(baseline.results, results, this.#settings.limits);
    if (comparison) this.#stamp = { ...this.#stamp, baseline: baseline.paths };
    const problems =
      comparison && failsComparison(comparison)
        ? Object.values(comparisonProblems(comparison))
        : [];
    if (baseline && !comparison && results.cases.length > 0) {
      const nothing = "no case could be compared with the baseline";
      if (isPartial(results))
        notes.push(
          `In this part of the evals, ${nothing}. Renamed cases are paired in a whole run, or once shards are merged.`,
        );
      else if (!this.#settings.saveBaseline)
        problems.push(`${nothing}; save a new one with --save-baseline`);
    }
    return {
      results,
      baseline,
      comparison,
      notes,
      problems: baseline?.kind === "earlier" ? [] : problems.filter((each) => each !== undefined),
    };
  }

  #keepAsBaseline(results: Results): string | undefined {
    if (!this.#settings.saveBaseline) return undefined;
    const saved = this.#saved?.hasFailed ? undefined : this.#saved;
    const problem = whyIncomplete(results) ?? (saved ? undefined : "it could not be saved");
    if (problem) return `This run was not kept as the baseline, because ${problem}.`;
    this.#isBaseline = true;
    const limit = isPartial(results)
      ? " It was filtered, so the cases that it left out are compared with nothing."
      : "";
    return `Run ${this.#stamp.id} is the baseline from now on.${limit}`;
  }

  /** Ends the files once the exit code is known. `isExplained` says that the results account for a 1. */
  end(isExplained: boolean): void {
    if (this.#vitest.config.watch) {
      // The code of the process says nothing of one run, and the process goes on.
      atExit(() => {});
      this.#writeEnd(Number(isExplained), []);
      return;
    }
    watchExit(this.#vitest, ({ code, failedLate, logged }) => {
      const said = logged
        .map((text) => `\n${this.#redactor.text(stripVTControlCharacters(text))}`)
        .join("");
      const message = `Vitest exited with ${code}, for a reason outside the tests${said ? `:${said}` : "; see its log."}`;
      const isUnexplained = code !== 0 && (failedLate || !isExplained);
      if (failedLate) this.#notices.fail("The run failed after its tests had ended; see above.");
      this.#writeEnd(code, isUnexplained ? [{ kind: "run", message }] : []);
    });
  }

  #writeEnd(exitCode: number, late: OutsideFailure[]): void {
    this.log.writeEnd({
      exitCode,
      stamp: { ...this.#stamp, failures: [...this.#stamp.failures, ...late] },
    });
    if (!this.#isBaseline || !this.#saved || this.#saved.hasFailed) return;
    try {
      this.#folder.keepAsBaseline(this.#saved.path);
    } catch (error) {
      this.#notices.warn(`The baseline could not be changed: ${summarizeError(error).message}`);
    }
  }
}
