import type { Harness, HarnessMetadata } from "../harness/types.ts";
import type { MaybePromise } from "../session/maybe-promise.ts";
import type { HarnessRun, NormalizedSession, ToolCallRecord } from "../session/types.ts";

/** What a judge gets. Extra options of `toSatisfyJudge` are added to it. */
export interface JudgeContext<TInput = unknown, TOutput = unknown, TMetadata = HarnessMetadata> {
  input: TInput;
  output: TOutput;
  metadata: TMetadata;
  run: HarnessRun<TOutput>;
  session: NormalizedSession;
  toolCalls: ToolCallRecord[];
  /** Absent when the judged value came from no harness. */
  harness?: Harness<TInput, TOutput, TMetadata>;
  /** Aborts when the test times out or the run is cancelled. */
  signal?: AbortSignal;
}

/** A judge's verdict. */
export interface JudgeResult {
  /** From 0 to 1, or `null` to abstain. */
  score: number | null;
  /** Stored with the score. Reports show `rationale`. */
  metadata?: { rationale?: string; [key: string]: unknown };
}

/** Scores a run. */
export interface Judge<TContext = JudgeContext> {
  name: string;
  assess: (context: TContext) => MaybePromise<JudgeResult>;
}

/** A score with the name of its judge. */
export interface NamedScore extends JudgeResult {
  name: string;
}
