import type { RunStamp } from "../format.ts";
import type { Results } from "../types.ts";

/** The same for every file that one run wrote, in whichever format. */
export function idOfRun(stamp: RunStamp | undefined): string | undefined {
  return stamp?.id && `${stamp.startTime} ${stamp.id}`;
}

/** What every report must say about a run. */
export function warningsOf(stamp: RunStamp | undefined): string[] {
  const rescored =
    "This run was re-scored: the app's answers are those of an earlier run, and say nothing of today's app.";
  return [...(stamp?.reuse === "rescore" ? [rescored] : []), ...(stamp?.warnings ?? [])];
}

export function isRescored({ files = [] }: Partial<Pick<Results, "files">>): boolean {
  return files.some(({ stamp }) => stamp?.reuse === "rescore");
}
