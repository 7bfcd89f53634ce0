import type { MaybePromise } from "../base/async/maybe-promise.ts";
import { now } from "../base/async/now.ts";
import { isFrameworkError } from "../base/errors/framework-error.ts";
import { summarizeError } from "../base/errors/summarize-error.ts";
import { hiddenField } from "../base/json/hidden-field.ts";
import { setField } from "../base/json/records.ts";
import { toJsonObject, toJsonValue } from "../base/json/to-json-value.ts";
import type { JsonObject } from "../base/json/types.ts";
import { toolCalls } from "../session/messages.ts";
import { withSoundCounts } from "../session/sum-usage.ts";
import type { HarnessRun } from "../session/types.ts";
import { appendCalls, mergeCalls } from "./merge-calls.ts";
import { normalizeHarnessRun } from "./normalize-harness-run.ts";
import { withOwnTrace } from "./own-trace.ts";
import { attachHarnessRunToError, getHarnessRunFromError } from "./partial-run.ts";
import { RunScope } from "./run-scope.ts";
import type { Observed } from "./traffic.ts";
import { hasOwnTranscript, warnOfLackingCalls, withTraffic } from "./traffic.ts";
import type { EventRun, HarnessContext, HarnessResult } from "./types.ts";

type Result<TOutput> = HarnessResult<TOutput> | HarnessRun<TOutput> | EventRun<TOutput>;

/** Runs that an execution has completed, which the one around it need not go over again. */
const completed = new WeakSet<object>();

/** A context whose artifacts are collected in `artifacts`. */
export function createContext<TMetadata>(
  given: Partial<HarnessContext<TMetadata>>,
): HarnessContext<TMetadata> {
  const artifacts: JsonObject = given.artifacts ?? {};
  return {
    metadata: given.metadata ?? ({} as TMetadata),
    signal: given.signal,
    trial: given.trial ?? 0,
    artifacts,
    setArtifact(name, value) {
      given.setArtifact?.(name, value);
      setField(artifacts, name, toJsonValue(value) ?? null);
    },
  };
}

/** A harness's result as a whole run, completed with the model calls and tool calls that were seen. */
export function runFrom<TOutput>(
  input: unknown,
  result: Result<TOutput>,
  observed: Observed,
  context?: Pick<HarnessContext, "artifacts">,
): HarnessRun<TOutput> {
  const run = normalizeHarnessRun(input, withTraffic(result, observed), context);
  if (observed.calls.length === 0) return run;
  const reported = toolCalls(run);
  // Copies, because a call that is still going will be written to when it ends.
  const unreported = mergeCalls(
    reported,
    observed.calls.map((call) => ({ ...call })),
  );
  const reportsItsOwn =
    hasOwnTranscript(result) && (reported.length > 0 || (result as HarnessResult).toolCalls);
  if (!reportsItsOwn) appendCalls(run.session.messages, unreported);
  return run;
}

/** One execution of a harness, in a scope of its own. It can describe itself at any moment. */
export class HarnessExecution {
  readonly scope: RunScope;

  readonly #name: string;
  readonly #input: unknown;
  readonly #context: Pick<HarnessContext, "artifacts">;
  readonly #start = now();
  readonly #skippedBefore: number;

  constructor(
    parent: RunScope,
    name: string,
    input: unknown,
    context: Pick<HarnessContext, "artifacts">,
  ) {
    this.scope = new RunScope(parent);
    this.#skippedBefore = this.scope.outermostRun.skippedMs;
    this.#name = name;
    this.#input = input;
    this.#context = context;
    if (parent.parent) parent.partial = () => this.#soFar();
  }

  /** Resolves to the whole run, or rejects with an error that carries the run so far. */
  async run<TOutput>(body: () => MaybePromise<Result<TOutput>>): Promise<HarnessRun<TOutput>> {
    const { scope } = this;
    try {
      const result = await scope.enter(body);
      const run = this.#complete(result);
      if (!hasOwnTranscript(result)) warnOfLackingCalls(run, scope);
      scope.partial = () => run;
      scope.close(true);
      if (scope.faults[0]) throw scope.faults[0];
      return run;
    } catch (thrown) {
      if (isFrameworkError(thrown)) scope.addFault(thrown);
      scope.close(false);
      // A replay miss is the cause of whatever the agent did next.
      const error = scope.faults[0] ?? thrown;
      const attached = getHarnessRunFromError(thrown);
      if (attached && !completed.has(attached)) scope.partial = () => attached;
      const run = this.failedRun(error);
      scope.partial = () => run;
      throw attachHarnessRunToError(error, run);
    }
  }

  /** The run so far, ended by an error. */
  failedRun(error: unknown): HarnessRun {
    const run = this.#soFar();
    const summary = summarizeError(error);
    if (!run.errors.some(({ message }) => message === summary.message)) run.errors.push(summary);
    return run;
  }

  #soFar(): HarnessRun {
    try {
      return this.#complete(this.scope.partial?.() ?? {});
    } catch {
      // A malformed partial run must not hide the error that it came with.
      return this.#complete({});
    }
  }

  #complete<TOutput>(result: Result<TOutput>): HarnessRun<TOutput> {
    if (completed.has(result)) {
      const artifacts = { ...toJsonObject(this.#context.artifacts), ...result.artifacts };
      if (Object.keys(artifacts).length > 0) result.artifacts = artifacts;
      // Adding an unknown count gives NaN, which no budget would ever reach.
      const usage = result.usage && withSoundCounts(result.usage);
      if (usage !== result.usage) result.usage = usage;
      return result as HarnessRun<TOutput>;
    }
    const run = runFrom(this.#input, result, this.scope, this.#context);
    completed.add(run);
    const { traceHints } = this.scope;
    withOwnTrace(run, this.#name, traceHints);
    if (traceHints) hiddenField("toolCalls", () => toolCalls(run).length || undefined)(run.usage);
    const skipped = this.scope.outermostRun.skippedMs - this.#skippedBefore || 0;
    run.timings = {
      totalMs: Math.round((now() - this.#start + skipped) * 100) / 100,
      ...run.timings,
    };
    // A harness that timed itself has timed the replay.
    if (Number(run.timings.totalMs) < skipped) run.timings.totalMs = skipped;
    return run;
  }
}
