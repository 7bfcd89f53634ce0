import { checkOptions, is, type OptionRules } from "../../base/errors/check-options.ts";
import {
  configError,
  FrameworkError,
  isFrameworkError,
} from "../../base/errors/framework-error.ts";
import { summarizeError } from "../../base/errors/summarize-error.ts";
import { toJsonObject, toJsonValue } from "../../base/json/to-json-value.ts";
import { callHarness } from "../../harness/create-harness.ts";
import { createContext, HarnessExecution } from "../../harness/harness-execution.ts";
import { getHarnessRunFromError } from "../../harness/partial-run.ts";
import type { Harness, HarnessMetadata } from "../../harness/types.ts";
import { isPassingFault } from "../../replay/passing-fault.ts";
import { replayMode } from "../../replay/settings.ts";
import { toolCalls } from "../../session/messages.ts";
import type { HarnessRun } from "../../session/types.ts";
import type { Attempt } from "../attempt.ts";
import type { LoggedRun } from "../case-log.ts";
import { StoredCopier } from "../stored-copy.ts";
import type { Suite } from "../suite-options.ts";
import type { EvalHarnessRun, EvalRun, EvalRunOptions } from "../types.ts";
import { type CallSite, callSite } from "../waiting/call-site.ts";
import { judgeRun } from "./judging.ts";
import { replaySavedRun } from "./rescore.ts";
import { rememberOrigin } from "./run-origins.ts";

const RULES: OptionRules<EvalRunOptions> = { metadata: is.object };

/** What `run` does once its test has ended. */
export function runTooLate(): Promise<never> {
  return Promise.reject(
    new FrameworkError("MissingAwaitError", "run() was called after its test had ended", {
      fix: "await whatever calls it",
    }),
  );
}

/** The `run` fixture of one attempt. */
export function createRun(suite: Suite, attempt: Attempt): EvalRun {
  return function run(input, options = {}) {
    const site = callSite(run);
    if (attempt.ended)
      return attempt.signal.aborted ? Promise.reject(attempt.signal.reason) : runTooLate();
    try {
      checkOptions("run()", options, RULES);
      // Checked on every run, so that a wrong mode shows even when no tool is called.
      replayMode();
      StoredCopier.checkSettings();
      attempt.scope.case.network?.prepare();
      suite.spending.check();
      if (!suite.harnesses.has(attempt.test.unrun.variant)) {
        throw configError(
          "this test has no variant, because it was not made with the suite's it",
          "use the it that describeEval passes to its function",
        );
      }
      return startRun(suite, attempt, input, (options.metadata ?? {}) as HarnessMetadata, site);
    } catch (error) {
      if (!isFrameworkError(error)) throw error;
      return attempt.watch("run()", site, Promise.reject(attempt.decide(error, site)));
    }
  };
}

function startRun(
  suite: Suite,
  attempt: Attempt,
  input: unknown,
  metadata: HarnessMetadata,
  site: CallSite,
): Promise<EvalHarnessRun> {
  const harness = suite.harnesses.get(attempt.test.unrun.variant) as Harness;
  const { signal, scope } = attempt;
  // Copied now, because the harness may change them; redacted once it has met all its secrets.
  const givenInput = toJsonValue(input);
  scope.case.input ??= givenInput ?? null;
  const givenMetadata = toJsonObject(metadata) ?? {};
  const logged: LoggedRun = { entry: {}, harness: undefined, scores: [] };
  const position = attempt.log.runs.push(logged) - 1;
  const saved = attempt.test.savedRuns?.filter(
    ({ trial, superseded }) => trial === scope.case.trial && !superseded,
  );
  let copier: StoredCopier;
  const store = (run: HarnessRun, threw = false): void => {
    if (logged.harness) return;
    const { entry } = logged;
    copier = new StoredCopier(scope.case.secrets);
    if (givenInput !== undefined) entry.input = copier.value(givenInput);
    if (Object.keys(givenMetadata).length > 0) entry.metadata = copier.fields(givenMetadata);
    if (threw) entry.threw = true;
    Object.assign(
      entry,
      saved ? { replayed: 1 } : suite.spending.charge(run.usage, execution.scope.requests),
    );
    logged.harness = { name: harness.name, run: copier.run(run) };
    attempt.publish();
  };
  const harnessContext = createContext({ metadata, signal, trial: scope.case.trial });
  const execution = new HarnessExecution(scope, harness.name, input, harnessContext);

  async function work(): Promise<EvalHarnessRun> {
    let run: HarnessRun;
    try {
      run = await execution.run(() =>
        saved
          ? replaySavedRun(saved[position], new StoredCopier(scope.case.secrets).value(givenInput))
          : callHarness(harness, input, harnessContext),
      );
    } catch (error) {
      store(getHarnessRunFromError(error) ?? execution.failedRun(error), true);
      if (isFrameworkError(error)) throw attempt.decide(error, site);
      attempt.thrown.set(summarizeError(error).message, {
        kind: "harness",
        passing: isPassingFault(error),
      });
      throw error;
    }
    store(run);
    signal.throwIfAborted();
    const { output, session } = run;
    const context = {
      input,
      output,
      metadata,
      run,
      session,
      toolCalls: toolCalls(run),
      harness,
      signal,
    };
    rememberOrigin({ attempt, logged, context });
    if (suite.judges.length > 0) await judgeRun(suite, { attempt, logged, copier, context, site });
    return run as EvalHarnessRun;
  }
  return attempt.watch("run()", site, work(), (reason) => store(execution.failedRun(reason), true));
}
