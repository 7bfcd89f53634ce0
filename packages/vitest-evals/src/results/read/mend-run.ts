import { withSoundCounts } from "../../session/sum-usage.ts";
import type { HarnessRun } from "../../session/types.ts";

/**
 * A stored run without holes in its lists, which JSON writes as `null`, or counts that are no
 * numbers. A harness that edits the run of another can leave both, and neither may cost a reader
 * the whole file.
 */
export function mendRun<T>(run: HarnessRun<T>): HarnessRun<T> {
  const { session, errors } = run;
  const usage = withSoundCounts(run.usage);
  const isWhole =
    isFull(errors) &&
    isFull(session.messages) &&
    session.messages.every(({ toolCalls }) => !toolCalls || isFull(toolCalls));
  if (isWhole && usage === run.usage) return run;
  const messages = session.messages
    .filter(Boolean)
    .map((each) =>
      each.toolCalls ? { ...each, toolCalls: each.toolCalls.filter(Boolean) } : each,
    );
  return { ...run, session: { ...session, messages }, usage, errors: errors.filter(Boolean) };
}

function isFull(list: readonly unknown[]): boolean {
  return !list.includes(null) && !list.includes(undefined);
}
