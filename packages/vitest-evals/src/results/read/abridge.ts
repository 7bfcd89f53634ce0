import type { JsonValue } from "../../base/json/types.ts";
import { sliceText } from "../../base/text/preview.ts";
import { toolCalls } from "../../session/messages.ts";
import type { NormalizedSession } from "../../session/types.ts";
import { modelOf } from "../case-numbers.ts";
import { tellingCalls } from "../compare/call-difference.ts";
import type { CaseRun, CaseTrial, EvalCase } from "../types.ts";

/** Cases that did not pass and keep an excerpt of their runs; no report lists more. */
const MAX_EXCERPTS = 2500;
const EXCERPT_LENGTH = 2000;
const MAX_CALLS = 12;
/** For the calls of all cases together, by which a comparison says what changed. */
const MAX_CALLS_LENGTH = 10_000_000;

/** Makes cases small: their numbers stay, and of their text only an excerpt of what went wrong. */
export class Abridger {
  #excerpts = 0;
  #callsLength = 0;
  readonly #shared = new Map<string, unknown>();
  readonly #by: string | undefined;

  /** `by` is a field of the metadata to keep, beside the suite's own `groupBy`. */
  constructor(by?: string) {
    this.#by = by;
  }

  abridge(evalCase: EvalCase): EvalCase {
    const isRed = evalCase.trials.some(
      ({ outcome }) => outcome === "failed" || outcome === "errored",
    );
    const hasExcerpt = isRed && this.#excerpts++ < MAX_EXCERPTS;
    const length = hasExcerpt ? EXCERPT_LENGTH : 100;
    const abridgeTrial = (trial: CaseTrial): CaseTrial => ({
      ...trial,
      failures: trial.failures.map(({ diff, ...failure }) => ({
        ...failure,
        message: shorten(failure.message, length) as string,
        ...(diff && hasExcerpt && { diff: shorten(diff, length) as string }),
      })),
    });
    const trials = evalCase.trials.map(abridgeTrial);
    const callsJson =
      this.#callsLength < MAX_CALLS_LENGTH ? JSON.stringify(tellingCalls(evalCase)) : "";
    this.#callsLength += callsJson.length;
    const fields = [evalCase.groupBy ?? [], this.#by ?? []].flat();
    const withFields = (brief: CaseRun, { metadata }: CaseRun): CaseRun =>
      metadata && fields.length > 0
        ? {
            ...brief,
            metadata: this.#share(
              Object.fromEntries(
                Object.entries(metadata).filter(([name]) => fields.includes(name)),
              ),
            ),
          }
        : brief;
    // In place, and with arrays of exact size: at 200,000 cases a copy's slack is 100 MB.
    return Object.assign(evalCase, {
      file: this.#share(evalCase.file),
      suite: this.#share(evalCase.suite),
      titles: evalCase.titles.map((title, index, all) =>
        index < all.length - 1 ? this.#share(title) : title,
      ),
      gate: evalCase.gate && this.#share(evalCase.gate),
      scores: this.#share(
        evalCase.scores.map(({ metadata, ...score }) => {
          const rationale = hasExcerpt ? shorten(metadata?.rationale, 300) : undefined;
          return rationale === undefined ? score : { ...score, metadata: { rationale } };
        }),
      ),
      trials: isRed ? trials : this.#share(trials),
      callsJson,
      runs: evalCase.runs.map((run) => withFields(this.#abridgeRun(run, hasExcerpt), run)),
      rules: evalCase.rules && this.#share(evalCase.rules),
      rechecks: evalCase.rechecks?.map((each) => ({
        ...abridgeTrial(each),
        runs: each.runs.map((run) => this.#abridgeRun(run, false)),
      })),
      recordings: this.#share(evalCase.recordings),
      judgeUsage: this.#share(evalCase.judgeUsage),
    });
  }

  #abridgeRun(run: CaseRun, hasExcerpt: boolean): CaseRun {
    const calls = toolCalls(run);
    const { harness, trial, superseded, replayed, timings } = run;
    const { usage } = run;
    const model = modelOf(run);
    usage.toolCalls ??= calls.length;
    if (model) usage.model = this.#share(model);
    if (usage.provider) usage.provider = this.#share(usage.provider);
    const brief: CaseRun = {
      harness: this.#share(harness),
      trial,
      superseded,
      replayed,
      ...(run.replayedCost !== undefined && { replayedCost: run.replayedCost }),
      timings,
      usage,
      errors: this.#share(
        run.errors
          .slice(0, 5)
          .map((error) => ({ ...error, message: shorten(error.message, 300) ?? null })),
      ),
      session: this.#share<NormalizedSession>({ messages: [] }),
    };
    if (!hasExcerpt) return brief;
    const lastCalls = calls.slice(-MAX_CALLS).map((call) => ({
      ...call,
      arguments: shorten(call.arguments, 300),
      result: shorten(call.result, 300),
    }));
    return {
      ...brief,
      input: shorten(run.input, EXCERPT_LENGTH),
      output: shorten(run.output, EXCERPT_LENGTH),
      session: { messages: [{ role: "assistant", toolCalls: lastCalls }] },
    };
  }

  /** One copy of a value that many cases have. The table is bounded, since most may be unique. */
  #share<T>(value: T): T {
    const key = JSON.stringify(value);
    if (this.#shared.size < 10_000 && !this.#shared.has(key)) this.#shared.set(key, value);
    return (this.#shared.get(key) ?? value) as T;
  }
}

function shorten(value: JsonValue | undefined, length: number): JsonValue | undefined {
  const text = typeof value === "string" ? value : (JSON.stringify(value) ?? "");
  // A copy, because a slice would keep the whole text alive.
  return text.length > length ? Buffer.from(`${sliceText(text, length)}…`).toString() : value;
}
