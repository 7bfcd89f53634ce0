import { resolve } from "node:path";
import type { Environment } from "../../base/settings/environment.ts";
import { countOf } from "../../base/text/format-numbers.ts";
import { isSettled } from "../../results/evidence.ts";
import type { RunStamp } from "../../results/format.ts";
import { caseOf } from "../../results/read/file-builder.ts";
import type { CaseLine } from "../../results/saved/lines.ts";
import { readCaseLines } from "../../results/saved/read-saved-run.ts";
import { checkResumable, sourceFor } from "../../results/saved/reuse.ts";
import type { RunsFolder } from "../../results/saved/runs-folder.ts";
import type { EvalCase } from "../../results/types.ts";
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
  { reuse, checkout }: RunStamp,
  folder: RunsFolder,
  env: Environment,
): Promise<Reused> {
  if (!reuse) return { briefing: {}, carried: [] };
  const source = await sourceFor(reuse, folder);
  const { id, path, stamp } = source;
  if (reuse === "rescore") {
    const isPartial =
      (stamp.filtered && stamp.reuse !== "resume") || !!stamp.shards || !!stamp.caseShards;
    return {
      briefing: { rescore: { path, isPartial } },
      carried: [],
      note: `Re-scoring run ${id}. The app is not called.`,
    };
  }

  const warning = reuse === "resume" ? checkResumable(source, env, checkout) : undefined;
  const lines = [...(await readCaseLines(path)).values()];
  const where = (test: (each: EvalCase) => boolean): CaseLine[] =>
    lines.filter((line) => {
      const evalCase = caseOf(line.test, line.path);
      return evalCase && test(evalCase);
    });
  const keys = (some: CaseLine[]): string[] => some.map(({ key }) => key);
  const broken = source.results.failures.flatMap(({ file }) =>
    file ? resolve(stamp.root, file) : [],
  );

  if (reuse === "failed") {
    const red = where(({ outcome }) => outcome === "failed" || outcome === "errored");
    const only = { keys: keys(red), wholeFiles: broken.map((file) => file.replaceAll("\\", "/")) };
    return { briefing: { only }, carried: [], note: `Running what did not pass in run ${id}.` };
  }
  // Carrying a case over would leave behind the failure of a hook around it.
  const hookFailed = new Set(source.results.failures.map(({ titles }) => JSON.stringify(titles)));
  const carried = where(isSettled).filter(
    ({ test }) => !hookFailed.has(JSON.stringify([...test.ancestorTitles, test.title])),
  );
  const note = `Resuming run ${id}, and carrying over ${countOf(carried.length, "case")}.`;
  return { briefing: { carried: keys(carried) }, carried, note, warning };
}
