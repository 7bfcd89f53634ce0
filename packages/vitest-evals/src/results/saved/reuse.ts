import { configError } from "../../base/errors/framework-error.ts";
import type { Environment } from "../../base/settings/environment.ts";
import type { Reuse } from "../../base/settings/run-settings.ts";
import { readLimits } from "../../base/settings/run-settings.ts";
import { countRan } from "../compare/suspects.ts";
import type { CompareOptions } from "../compare/types.ts";
import type { Checkout, RunStamp } from "../format.ts";
import { isRescored } from "../read/from-stamp.ts";
import { readResults } from "../read/read-results.ts";
import type { Results } from "../types.ts";
import type { RunsFolder, SavedRun } from "./runs-folder.ts";

/** The variables that decide what a run does, and that a resumed one must have too. */
const SETTINGS = [
  "TRIALS",
  "SHARD",
  "SAVE_BASELINE",
  "REPLAY_MODE",
  "HTTP_REPLAY_MODE",
  "BASELINE",
  "MAX_BROKEN",
  "MAX_COST_INCREASE",
  "OUTPUT",
  "FAILED",
  "RESCORE",
].map((name) => `VITEST_EVALS_${name}`);
/** Those that change the numbers. */
const MUST_MATCH = SETTINGS.slice(0, 3);

export function settingsIn(env: Environment): Record<string, string> {
  return Object.fromEntries(
    SETTINGS.flatMap((name) => (env[name]?.trim() ? [[name, env[name].trim()]] : [])),
  );
}

/** The run that another draws on. */
export interface Source extends SavedRun {
  results: Results;
  stamp: RunStamp;
}

/** The latest run that started. To re-score, it is the latest in which the app really ran. */
export async function sourceFor(reuse: Reuse, folder: RunsFolder): Promise<Source> {
  for (const run of folder.list()) {
    const results = await readResults(run.path, { transcripts: false });
    const stamp = results.files[0]?.stamp;
    const isOfUse =
      reuse === "rescore"
        ? countRan(results.cases) > 0 && !isRescored(results)
        : !stamp?.neverStarted;
    if (stamp && isOfUse) return { ...run, results, stamp };
  }
  throw configError(
    `--${reuse} needs a saved run, but there is none in ${folder.path}`,
    "run the evals once without it",
  );
}

/** Throws unless a run can go on here and now. Returns a warning when that cannot be told. */
export function checkResumable(
  { id, stamp }: Source,
  env: Environment,
  checkout: Checkout | undefined,
): string | undefined {
  const { reuse, command } = stamp;
  if (reuse === "failed" || reuse === "rescore") {
    throw configError(
      `run ${id} was made with --${reuse}, so it cannot be resumed`,
      `run with --${reuse} again`,
    );
  }
  const now = settingsIn(env);
  for (const name of MUST_MATCH.filter((each) => now[each] !== command?.settings[each])) {
    throw configError(
      `run ${id} had ${name} ${command?.settings[name] ?? "unset"}, and this one has not`,
      "give it the same value, or run without --resume",
    );
  }
  if (!checkout && !stamp.checkout) {
    return `This is no git checkout, so nothing can tell whether the code has changed since run ${id}.`;
  }
  if (checkout?.commit === stamp.checkout?.commit && checkout?.changes === stamp.checkout?.changes)
    return undefined;
  throw configError(
    `the code has changed since run ${id}, so its cases cannot be carried over`,
    "undo the change, or run without --resume",
  );
}

/** The limits that variables set now, or else those that a run was made with. */
export function limitsFor({ files }: Results): CompareOptions {
  const given = { ...files[0]?.stamp?.command?.settings, ...settingsIn(process.env) };
  return readLimits(given);
}
