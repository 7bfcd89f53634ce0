import * as z from "zod/mini";

// These only check: readers keep the value as it came, with any fields that a later release adds.

const { array, object, nullable, nullish, number, optional, string } = z;

const count = optional(number());
const outcome = z.enum(["passed", "failed", "errored", "skipped"]);
const fraction = number().check(z.gte(0), z.lte(1));
const failure = object({
  kind: string(),
  message: string(),
  diff: optional(string()),
  line: count,
  titles: optional(array(string())),
});

const toolCall = object({ name: string(), error: optional(object({ message: string() })) });
const message = object({ role: string(), toolCalls: optional(array(nullable(toolCall))) });
const harness = object({
  name: string(),
  run: object({
    session: z.union([
      object({ messages: array(nullable(message)) }),
      object({ events: array(object({ type: string() })) }),
    ]),
    usage: object({}),
    traces: optional(array(object({ spans: array(object({})) }))),
    errors: array(nullable(object({}))),
  }),
});

const trial = { outcome, retries: count, failures: optional(array(failure)) };
const runs = array(
  object({ trial: count, replayed: optional(fraction), harness: optional(harness) }),
);
const shards = optional(array(object({ index: number(), count: number().check(z.lte(100_000)) })));
/** What the reporter knows of a run. */
export const stampSchema: z.ZodMiniType = object({
  version: number(),
  id: optional(string()),
  startTime: count,
  checkout: optional(
    object({ commit: optional(string()), branch: optional(string()), base: optional(string()) }),
  ),
  command: optional(
    object({ args: optional(array(string())), settings: z.record(string(), string()) }),
  ),
  baseline: optional(array(string())),
  warnings: optional(array(string())),
  root: string(),
  filtered: z.boolean(),
  shards,
  caseShards: shards,
  repository: optional(string()),
  projects: optional(array(object({ name: string(), root: string(), replayDir: string() }))),
  failures: array(failure),
});

/** The `meta` of a case of ours. */
export const metaSchema: z.ZodMiniType = object({
  harness: optional(harness),
  eval: object({
    version: number(),
    outcome,
    file: string(),
    suite: array(string()),
    scores: array(
      object({ name: string(), score: nullable(fraction), weight: count, trial: count }),
    ),
    avgScore: nullable(fraction),
    variant: optional(string()),
    judgeUsage: optional(
      array(object({ usage: object({ totalTokens: count }), replayed: optional(fraction) })),
    ),
    groupBy: optional(string()),
    gate: optional(
      object({ passRate: optional(fraction), score: optional(fraction), maxErrors: count }),
    ),
    rules: optional(object({})),
    trials: optional(array(object(trial))),
    runs: optional(runs),
    rechecks: optional(array(object({ ...trial, runs }))),
    recordings: optional(array(object({ path: string(), replayed: number(), recorded: number() }))),
  }),
});

/** The `meta` of a case that the published 0.x package wrote. */
export const legacyMetaSchema: z.ZodMiniType = object({
  eval: optional(
    object({ scores: optional(array(object({ name: string(), score: nullish(number()) }))) }),
  ),
  harness: optional(
    object({
      name: string(),
      run: object({
        session: object({
          messages: optional(array(message)),
          events: optional(array(object({ type: string() }))),
        }),
      }),
    }),
  ),
});

/** One test of Vitest's JSON report. */
export const testSchema: z.ZodMiniType = object({
  ancestorTitles: array(string()),
  title: string(),
  status: string(),
  duration: nullish(number()),
  failureMessages: nullish(array(nullable(string()))),
  location: nullish(object({ line: number() })),
  meta: optional(object({ evalRun: optional(stampSchema) })),
});

/** A line of a saved run that holds a case, down to but not into its test. */
export const caseLineSchema: z.ZodMiniType = object({ key: string(), path: string() });

/** Vitest's JSON report, down to but not into its tests. */
export const reportSchema: z.ZodMiniType = object({
  startTime: count,
  success: optional(z.boolean()),
  testResults: array(
    object({ name: string(), message: optional(string()), assertionResults: array(z.unknown()) }),
  ),
});
