import { groupBy } from "../../base/collections/group-by.ts";
import { countOf } from "../../base/text/format-numbers.ts";
import type { EvalCase } from "../types.ts";

/** A warning for each tool whose recordings were overwritten with different results. */
export function overwriteWarnings(cases: readonly EvalCase[]): string[] {
  const withRecordings = cases.filter(({ recordings }) => recordings.length > 0);
  const writes = withRecordings.flatMap((evalCase) =>
    evalCase.recordings
      .filter((use) => use.digest && use.tool)
      .map((use) => ({ ...use, evalCase })),
  );
  const clashes = [...groupBy(writes, ({ path }) => path).values()].filter(([first, ...rest]) =>
    rest.some(({ digest }) => digest !== first.digest),
  );
  return [...groupBy(clashes, ([first]) => first.tool)].map(([tool, ofTool]) => {
    const titles = [...new Set(ofTool[0].map(({ evalCase }) => `"${evalCase.titles.at(-1)}"`))];
    return `${tool} gave different results for the same arguments, so ${countOf(ofTool.length, "recording")} got overwritten (in ${titles.slice(0, 3).join(", ")}) and may replay wrongly. If the tool has state, give it { scope: "case" }; if two tools share the name, rename one. Then record again.`;
  });
}
