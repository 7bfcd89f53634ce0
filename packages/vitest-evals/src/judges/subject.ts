import { copySession, normalizeHarnessRun } from "../harness/normalize-harness-run.ts";
import { toolCalls } from "../session/messages.ts";
import { eventsIn, withEvents } from "../session/to-events.ts";
import type { HarnessRun } from "../session/types.ts";
import type { JudgeSubject } from "./types.ts";

/** What a judge is told about a run that no suite made. */
export function subjectOfRun(given: HarnessRun): JudgeSubject {
  const run = eventsIn(given.session) ? { ...given, session: copySession(given.session) } : given;
  withEvents(run.session);
  const { output, session } = run;
  const input = session.messages.find(({ role }) => role === "user")?.content;
  return { input, output, metadata: {}, run, session, toolCalls: toolCalls(run) };
}

/** The same for a bare answer. */
export function subjectOfValue(input: unknown, output: unknown): JudgeSubject {
  const asked = input === undefined ? [] : [{ role: "user" as const, content: input }];
  const messages = [...asked, { role: "assistant" as const, content: output }];
  return { ...subjectOfRun(normalizeHarnessRun(input, { output, messages })), input };
}
