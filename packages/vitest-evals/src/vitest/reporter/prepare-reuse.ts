import { resolve } from "node:path";
import { configError } from "../../base/errors/framework-error.ts";
import type { Environment } from "../../base/settings/environment.ts";
import { countOf } from "../../base/text/format-numbers.ts";
import { isSettled } from "../../results/evidence.ts";
import type { RunStamp } from "../../results/format.ts";
import { caseOf } from "../../results/read/file-builder.ts";
import { lastOutcomes } from "../../results/saved/last-outcomes.ts";
import type { CaseLine } from "../../results/saved/lines.ts";
import { readCaseLines } from "../../results/saved/read-saved-run.ts";
import { checkResumable, sourceFor } from "../../results/saved/reuse.ts";
import type { RunsFolder } from "../../results/saved/runs-folder.ts";
import { isPartial } from "../../results/summary/shards.ts";
import type { Briefing } from "../briefing.ts";

/** How a run draws on the one before it. */
export interface Reused {
  briefing: Briefing;
  /** Cases that count as this run's without running again. */
  carried: CaseLine[];
  note?: string;
  warning?: string;
}

export async function prepareReuse(
  { reuse, checkout, filtered }: RunStamp,
  folder: RunsFolder,
  env: Environment,
): Promise<Reused> {
  if (!reuse) return { briefing: {}, carried: [] };
  const source = await sourceFor(reuse, folder);
  const { id, path, stamp } = source;
  if (reuse === "rescore") {
    return {
      briefing: { rescore: { path, isPartial: isPartial(source.results) } },
      carried: [],
      note: `Re-scoring run ${id}. The app is not called.`,
    };
  }

  if (reuse === "failed")
    return {
      briefing: { last: await lastOutcomes(folder) },
      carried: [],
      note: "Running what did not pass last time.",
    };

  const warning = checkResumable(source, env, checkout);
  if (filtered && !stamp.filtered)
    throw configError(
      `run ${id} had no filter, so a filtered run cannot finish it`,
      "leave out the filter",
    );
  // Carrying a case over would leave behind what went wrong around it.
  const around = source.results.failures.filter(({ kind }) => kind !== "run");
  const carried = [...(await readCaseLines(path)).values()].filter((line) => {
    const evalCase = caseOf(line.test, line.path);
    return (
      evalCase &&
      isSettled(evalCase) &&
      !around.some(({ file }) => !file || resolve(stamp.root, file) === resolve(line.path))
    );
  });
  const note = `Resuming run ${id}, and carrying over ${countOf(carried.length, "case")}.`;
  return { briefing: { carried: carried.map(({ key }) => key) }, carried, note, warning };
}
