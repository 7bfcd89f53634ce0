import type { MaybePromise } from "../base/async/maybe-promise.ts";
import { checkOptions, is, required } from "../base/errors/check-options.ts";
import type { HarnessRun } from "../session/types.ts";
import { createContext, HarnessExecution } from "./harness-execution.ts";
import { currentScope, detachedScope } from "./run-scope.ts";
import type {
  CallableHarness,
  EventRun,
  Harness,
  HarnessContext,
  HarnessMetadata,
  HarnessResult,
} from "./types.ts";

/** What the `run` of `createHarness` is called with. */
export interface HarnessRunArgs<TInput, TMetadata = HarnessMetadata>
  extends HarnessContext<TMetadata> {
  input: TInput;
  trial: number;
}

/** Options of `createHarness`. */
export interface CreateHarnessOptions<TInput, TOutput, TMetadata = HarnessMetadata> {
  name: string;
  run(
    args: HarnessRunArgs<TInput, TMetadata>,
  ): MaybePromise<HarnessResult<TOutput> | HarnessRun<TOutput> | EventRun<TOutput>>;
}

const bodies = new WeakMap<object, CreateHarnessOptions<unknown, unknown, unknown>>();

/** Makes a harness from any function that runs your app and returns at least `{ output }`. */
export function createHarness<TInput = unknown, TOutput = unknown, TMetadata = HarnessMetadata>(
  options: CreateHarnessOptions<TInput, TOutput, TMetadata>,
): CallableHarness<TInput, TOutput, TMetadata> {
  checkOptions("createHarness", options, { name: required(is.text), run: required(is.function) });
  const harness: CallableHarness<TInput, TOutput, TMetadata> = {
    name: options.name,
    async run(input, given) {
      const context = createContext(given ?? {});
      const { signal, trial = 0 } = context;
      const parent = currentScope() ?? detachedScope(signal, trial);
      const execution = new HarnessExecution(parent, options.name, input, context);
      return execution.run(() => options.run({ ...context, input, trial }));
    },
  };
  bodies.set(harness.run, options);
  return harness;
}

/** Calls a harness inside an execution that is already there, so one of ours needs no second. */
export function callHarness(
  harness: Harness,
  input: unknown,
  context: HarnessContext,
): MaybePromise<HarnessResult | HarnessRun> {
  const body = bodies.get(harness.run);
  return body
    ? body.run({ ...context, input, trial: context.trial ?? 0 })
    : harness.run(input, context);
}
