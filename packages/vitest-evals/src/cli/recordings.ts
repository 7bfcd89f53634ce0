import { relative } from "node:path";
import { FrameworkError } from "../base/errors/framework-error.ts";
import { countOf } from "../base/text/format-numbers.ts";
import { plainLine } from "../base/text/plain-text.ts";
import { removeRecording } from "../replay/store.ts";
import { readResults } from "../results/read/read-results.ts";
import { readIfSound } from "../results/saved/baseline.ts";
import { RunsFolder } from "../results/saved/runs-folder.ts";
import { resultsFiles } from "./choose-results.ts";
import { obstacles, unusedRecordings } from "./unused-recordings.ts";

export async function recordings(patterns: string[], flags: { prune?: boolean }): Promise<void> {
  const results = await readResults(await resultsFiles(patterns), { transcripts: false });
  const saved = RunsFolder.around(process.cwd()).baseline();
  const unused = unusedRecordings(results, saved && (await readIfSound(saved)));
  const removable = unused.filter(({ keptBecause }) => !keptBecause);
  const blocked = obstacles(results);
  if (flags.prune && blocked.length === 0 && removable.length === 0) {
    blocked.push(
      ...new Set(
        unused.flatMap(({ keptBecause = "" }) =>
          keptBecause.endsWith("replay was off") ? keptBecause : [],
        ),
      ),
    );
  }
  if (flags.prune && blocked.length > 0) {
    throw new FrameworkError(
      "ResultsFileError",
      "nothing was removed, because the results do not prove that it is safe",
      {
        why: blocked.join("; "),
        fix: "run every eval, unfiltered, with VITEST_EVALS_REPLAY_MODE=strict, and give all of that run's results",
      },
    );
  }

  for (const { path, keptBecause } of unused) {
    const state = keptBecause ? "kept   " : flags.prune ? "removed" : "unused ";
    if (flags.prune && !keptBecause) removeRecording(path);
    console.log(
      plainLine(`${state}  ${relative("", path)}${keptBecause ? `: ${keptBecause}` : ""}`),
    );
  }
  const kept = unused.length - removable.length;
  console.log(
    `${countOf(removable.length, "recording")} ${flags.prune ? "removed" : "unused"}${kept > 0 ? `, ${kept} kept` : ""}.`,
  );
  if (blocked.length > 0)
    console.log(plainLine(`These results cannot prove that: ${blocked.join("; ")}.`));
  else if (!flags.prune && removable.length > 0) console.log("Add --prune to remove them.");
}
