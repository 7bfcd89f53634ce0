import type { TestAPI, TestContext } from "vitest";
import type { EvalFixtures } from "../../case/types.ts";
import type { HarnessMetadata } from "../../harness/types.ts";
import type { EvalMeta, HarnessMeta } from "../../results/format.ts";

declare module "vitest" {
  interface TaskMeta {
    /** The outcome and scores of an eval case. */
    eval?: EvalMeta;
    /** The latest run of an eval case. */
    harness?: HarnessMeta;
    /** On an eval suite without `concurrency`: how long it waited. */
    evalIdleMs?: number;
    /** On a file: what its evals have to warn of. */
    evalWarnings?: string[];
  }
  interface TestOptions {
    /** For the `it` of `describeEval`: how often to run this case. */
    trials?: number;
    /** For the `it` of `describeEval`: how many trials must pass. */
    minPasses?: number;
  }
}

/** What the body of an eval is called with. */
export interface EvalTestContext<TInput = unknown, TOutput = unknown, TMetadata = HarnessMetadata>
  extends TestContext,
    EvalFixtures<TInput, TOutput, TMetadata> {}

/** Vitest's `it`, with the `run` fixture. */
export type EvalTestAPI<TInput = unknown, TOutput = unknown, TMetadata = HarnessMetadata> = TestAPI<
  EvalFixtures<TInput, TOutput, TMetadata>
>;
