import type { MaybePromise } from "../base/async/maybe-promise.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";
import type { Harness, HarnessMetadata } from "../harness/types.ts";
import type {
  HarnessRun,
  NormalizedSession,
  ToolCallRecord,
  UsageSummary,
} from "../session/types.ts";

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
  /** Asks the judging model. It rejects when no judge harness was given. */
  runJudge: RunJudge;
}

/** What is judged: a judge's context before it is bound to a judge harness. */
export type JudgeSubject = Omit<JudgeContext, "runJudge"> & { judgeHarness?: JudgeHarness };

/** One question to a judging model. */
export interface JudgeRequest {
  system?: string;
  prompt: string;
  /** `schema` is a JSON Schema, for harnesses whose provider can enforce one. */
  responseFormat?: { type: "text" | "json"; schema?: JsonObject };
}

/** What a judge harness gets beside the request. */
export interface JudgeHarnessContext {
  signal?: AbortSignal;
  /** Counts a model call as judge spend. Without it, usage is read from HTTP responses if seen. */
  reportUsage(usage: UsageSummary): void;
}

/** Connects model-graded judges to a model. */
export interface JudgeHarness {
  name: string;
  /** Resolves to the model's text, or to JSON that is already parsed. */
  run(request: JudgeRequest, context: JudgeHarnessContext): MaybePromise<unknown>;
}

/**
 * Asks the judging model. A reply in the `json` format is parsed. `read` checks and converts it;
 * when it throws, or the reply is empty or not JSON, the model is asked once more.
 */
export type RunJudge = <T = JsonValue>(
  request: JudgeRequest,
  read?: ((reply: JsonValue) => T) | { signal?: AbortSignal },
) => Promise<T>;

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
  /** It wins over the suite's, and the matcher's wins over it. */
  judgeHarness?: JudgeHarness;
}

/** A score with the name of its judge. */
export interface NamedScore extends JudgeResult {
  name: string;
}

/** A built-in judge. It takes any run, and the matcher's options override its config. */
export type BuiltInJudge<TConfig> = Judge<
  JudgeContext<unknown, unknown, unknown> & Omit<TConfig, "name">
>;

/** Something that a judge asks, such as a model, and that takes the test's signal. */
export interface JudgeAssessor<TInput = unknown, TOutput = unknown> {
  assess(input: TInput, options: { signal?: AbortSignal }): MaybePromise<TOutput>;
}
