import type { MaybePromise } from "../base/async/maybe-promise.ts";
import { now } from "../base/async/now.ts";
import { checkOption, is, oneOf, required } from "../base/errors/check-options.ts";
import type { ErrorSummary } from "../base/errors/summarize-error.ts";
import { visibleField } from "../base/json/hidden-field.ts";
import { show } from "../base/json/show.ts";
import { toJsonValue } from "../base/json/to-json-value.ts";
import { runFrom } from "../harness/harness-execution.ts";
import { normalizeHarnessRun } from "../harness/normalize-harness-run.ts";
import { attachHarnessRunToError, getHarnessRunFromError } from "../harness/partial-run.ts";
import type { RunScope } from "../harness/run-scope.ts";
import type { Observed } from "../harness/traffic.ts";
import { hasOwnTranscript, warnOfLackingCalls } from "../harness/traffic.ts";
import type { HarnessResult } from "../harness/types.ts";
import { sumCalls } from "../session/sum-usage.ts";
import type { HarnessRun, NormalizedMessage } from "../session/types.ts";
import { newInTurn } from "./new-in-turn.ts";
import type { Said } from "./simulated-user.ts";

/** The turns of one run, gathered into one transcript. */
export class Conversation<TOutput> {
  /** As the user has seen it: text only. */
  readonly history: Said[] = [];
  readonly #scope: RunScope;
  readonly #messages: NormalizedMessage[] = [];
  readonly #turns: HarnessRun<TOutput>[] = [];
  /** The agent's alone, without the simulated user's. */
  #elapsedMs = 0;

  constructor(scope: RunScope) {
    this.#scope = scope;
  }

  async takeTurn(
    message: string,
    agent: (message: string) => MaybePromise<string | HarnessResult<TOutput>>,
  ): Promise<void> {
    const scope = this.#scope;
    const clock = (): number => now() + scope.outermostRun.skippedMs;
    const [requests, calls, start] = [scope.requests.length, scope.calls.length, clock()];
    const observed = (): Observed => ({
      case: scope.case,
      requests: scope.requests.slice(requests),
      calls: scope.calls.slice(calls),
    });
    const soFar = (result: HarnessResult<TOutput>): HarnessResult<TOutput> => {
      const turn = runFrom(message, result, observed());
      return this.#combine(
        [...this.#turns, turn],
        [...this.#messages, ...newInTurn(message, turn.session.messages, this.#messages)],
      );
    };

    scope.partial = () => soFar({});
    let reply: string | HarnessResult<TOutput>;
    try {
      reply = await agent(message);
    } catch (error) {
      // An adapter's error carries that turn alone, which would take the place of the whole.
      const partial = getHarnessRunFromError(error) as HarnessRun<TOutput> | undefined;
      throw attachHarnessRunToError(error, normalizeHarnessRun(message, soFar(partial ?? {})));
    }
    checkOption(
      "conversationHarness",
      "the agent's reply",
      reply,
      required(oneOf(is.text, "", is.object)),
    );
    const result = typeof reply === "string" ? { output: reply as TOutput } : reply;
    const turn = runFrom(message, result, observed());
    if (!hasOwnTranscript(result)) warnOfLackingCalls(turn, observed());
    this.#elapsedMs += clock() - start;
    this.#messages.push(...newInTurn(message, turn.session.messages, this.#messages));
    this.#turns.push(turn);
    this.history.push(
      { from: "you", text: message },
      { from: "agent", text: show(toJsonValue(turn.output)) },
    );
    scope.partial = () => this.toResult();
  }

  toResult({
    lastWords,
    error,
  }: {
    lastWords?: string;
    error?: ErrorSummary;
  } = {}): HarnessResult<TOutput> {
    const ending: NormalizedMessage[] = lastWords ? [{ role: "user", content: lastWords }] : [];
    return this.#combine(this.#turns, [...this.#messages, ...ending], error);
  }

  #combine(
    turns: readonly HarnessRun<TOutput>[],
    messages: NormalizedMessage[],
    error?: ErrorSummary,
  ): HarnessResult<TOutput> {
    return {
      output: turns.at(-1)?.output,
      messages,
      usage: sumCalls(turns.map(({ usage }) => usage)),
      timings: { totalMs: Math.round(this.#elapsedMs * 100) / 100 },
      artifacts: Object.assign({}, ...turns.map(({ artifacts }) => artifacts)),
      traces: turns.flatMap((turn) => visibleField(turn, "traces") ?? []),
      errors: [...turns.flatMap(({ errors }) => errors), ...(error ? [error] : [])],
    };
  }
}
