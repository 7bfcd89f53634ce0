import type { JudgeSubject } from "../../judges/types.ts";
import type { Attempt } from "../attempt.ts";
import type { LoggedRun } from "../case-log.ts";

/** Where a run came from, so that a matcher can judge it as the suite's judges would. */
export interface RunOrigin {
  attempt: Attempt;
  logged: LoggedRun;
  context: JudgeSubject;
}

const byValue = new WeakMap<object, RunOrigin>();

export function rememberOrigin(origin: RunOrigin): void {
  byValue.set(origin.context.run, origin);
  byValue.set(origin.context.session, origin);
  origin.attempt.origins.push(origin);
}

/** The origin of a run or of its session. */
export function originOf(value: unknown): RunOrigin | undefined {
  return byValue.get(value as object);
}
