import { digest } from "../../base/text/digest.ts";
import type { RunStamp } from "../format.ts";
import type { VitestTest } from "../read/vitest-report.ts";

// A saved run is JSON Lines: a start, then cases, then an end. It is only ever appended to.

/** The `vitestEvalsRun` written here. */
export const SAVED_RUN_VERSION = 1;

/** How every saved run begins, whatever the file is named. */
export const SAVED_RUN_OPENING: RegExp = /^\s*\{\s*"vitestEvalsRun"\s*:/;

export interface StartLine {
  vitestEvalsRun: number;
  stamp: RunStamp;
}

/** A case, first as it was collected and again when it ends. The last line with a key counts. */
export interface CaseLine {
  key: string;
  /** The absolute path of its file. */
  path: string;
  test: VitestTest;
}

/** A run without one was interrupted. A later one replaces it. */
export interface EndLine {
  exitCode: number;
  stamp: RunStamp;
}

export type SavedLine = StartLine | CaseLine | EndLine;

/** What the keys of one file's cases begin with. */
export function fileKey(project: string | undefined, file: string): string {
  return `${digest(JSON.stringify([project ?? "", file]))}-`;
}

/**
 * Makes the function that names a file's tests before they run, the same in a worker and in the
 * reporter. It must be given them in order, because it numbers those with equal titles.
 */
export function keyMaker(project: string | undefined, file: string): (titles: string[]) => string {
  const prefix = fileKey(project, file);
  const seen = new Map<string, number>();
  return (titles) => {
    const name = digest(JSON.stringify(titles));
    const earlier = seen.get(name) ?? 0;
    seen.set(name, earlier + 1);
    return `${prefix}${name}${earlier > 0 ? `-${earlier}` : ""}`;
  };
}
