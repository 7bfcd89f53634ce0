import type { RunStamp } from "../format.ts";
import { RESULTS_VERSION } from "../format.ts";
import type { SavedLine } from "./lines.ts";
import { SAVED_RUN_VERSION } from "./lines.ts";
import { RunWriter } from "./run-writer.ts";
import { newRunId, RunsFolder } from "./runs-folder.ts";

/** Saves a failed run without cases, so that the run before it does not pass for the latest. */
export function saveFailedStart(root: string, exitCode: number): void {
  const [id, startTime] = [newRunId(), Date.now()];
  const stamp: RunStamp = {
    ...{ version: RESULTS_VERSION, id, startTime, root, filtered: true, neverStarted: true },
    failures: [
      {
        kind: "run",
        message: `Vitest exited with ${exitCode} before it ran any test; see its log.`,
      },
    ],
  };
  const lines: SavedLine[] = [
    { vitestEvalsRun: SAVED_RUN_VERSION, stamp },
    { stamp, exitCode },
  ];
  const folder = new RunsFolder(root);
  // The run has failed in plain sight already, so a folder that cannot be written needs no word.
  new RunWriter(folder.newPath(id, startTime), () => {}).start(
    lines.map((line) => `${JSON.stringify(line)}\n`).join(""),
    () => folder.create(),
  );
}
