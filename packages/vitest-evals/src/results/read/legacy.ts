import type { JsonValue } from "../../base/json/types.ts";
import { redactorFor } from "../../redact/redact.ts";
import { fromEvents, type TranscriptEvent } from "../../session/from-events.ts";
import type { HarnessRun, NormalizedSession } from "../../session/types.ts";
import { outcomeOfFailures, parseStack } from "../failures.ts";
import { type EvalMeta, type Failure, type HarnessMeta, RESULTS_VERSION } from "../format.ts";
import { stacksOf, type VitestTest } from "./vitest-report.ts";

const EVENT_TYPES = new Set(["message", "tool_call", "tool_result"]);

/**
 * Whether a test is a case of the published 0.x package. A `meta.harness` of some other tool,
 * without a run, is not.
 */
export function isLegacyCase({ meta }: VitestTest): boolean {
  return meta?.eval?.version === undefined && !!(meta?.eval?.scores || meta?.harness?.run);
}

/** The `meta` of a 0.x case in today's format. That package stored no outcome and hid no secret. */
export function migrateLegacyMeta(
  test: VitestTest,
  path: string,
): { eval: EvalMeta; harness?: HarnessMeta } {
  const redact = <T>(value: T): T => redactorFor(process.env).value(value as JsonValue) as T;
  const old = redact(test.meta ?? {});
  const harness = old.harness && { name: old.harness.name, run: migrateRun(old.harness.run) };
  const thresholdFailed = old.eval?.thresholdFailed === true;
  const stacks = redact(stacksOf(test));
  const failures = (test.status === "failed" ? stacks : []).map((stack): Failure => {
    const failure = parseStack(stack, path);
    if (thresholdFailed) return { kind: "score", ...failure };
    if (harness?.run.errors.some(({ message }) => message === failure.message))
      return { kind: "harness", ...failure };
    return { kind: failure.name === "AssertionError" ? "assertion" : "error", ...failure };
  });
  const ran = test.status === "passed" || test.status === "failed";
  const outcome = ran ? outcomeOfFailures(failures) : "skipped";
  const scores = (old.eval?.scores ?? []).map((each) => ({ ...each, score: each.score ?? null }));
  const input = harness?.run.session.messages.find(({ role }) => role === "user")?.content;
  return {
    harness,
    eval: {
      version: RESULTS_VERSION,
      outcome,
      file: path,
      suite: test.ancestorTitles.slice(0, 1),
      scores,
      avgScore:
        scores.length > 0 && typeof old.eval?.avgScore === "number" ? old.eval.avgScore : null,
      thresholdFailed,
      trials: ran ? [{ outcome, failures }] : [],
      runs: harness ? [{ input }] : [],
    },
  };
}

/** Later 0.x versions keep the transcript as `session.events`. */
export function migrateRun(run: HarnessRun<JsonValue>): HarnessRun<JsonValue> {
  const { events = [], ...session } = run.session as Partial<NormalizedSession> & {
    events?: TranscriptEvent[];
  };
  const messages =
    session.messages ?? fromEvents(events.filter(({ type }) => EVENT_TYPES.has(type)));
  return {
    ...run,
    session: { ...session, messages },
    usage: run.usage ?? {},
    errors: run.errors ?? [],
  };
}
