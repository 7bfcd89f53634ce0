import type { MaybePromise } from "../base/async/maybe-promise.ts";
import { checkOption, is, required } from "../base/errors/check-options.ts";
import { definedFields } from "../base/json/records.ts";
import { withConfigKey } from "./config-key.ts";
import { expectationOf, matcherOptions, misspellingGuard } from "./expectation.ts";
import type { BuiltInJudge, JudgeResult } from "./types.ts";

/** A scorer in the style of `autoevals`. */
export type Scorer<TArgs = never> = (
  args: TArgs,
) => MaybePromise<{ score: number | null; metadata?: object; error?: unknown }>;

/** The arguments of `autoevals` scorers that differ from case to case. */
const PER_CASE = ["expected", "context", "criteria"];

const refuseMisspelt = misspellingGuard(PER_CASE, ["expected"]);

/** Makes a judge of an `autoevals` scorer. `options` go to every call of it. */
export function fromScorer<TArgs>(
  scorer: Scorer<TArgs>,
  { name = scorer?.name || "Scorer", ...options }: Partial<NoInfer<TArgs>> & { name?: string } = {},
): BuiltInJudge<{ expected?: unknown }> {
  checkOption("fromScorer", "the scorer", scorer, required(is.function));
  const judge: BuiltInJudge<{ expected?: unknown }> = {
    name,
    async assess(context) {
      refuseMisspelt(context);
      const perCase = definedFields(
        Object.fromEntries(PER_CASE.map((key) => [key, expectationOf(key, context, options)])),
      );
      if (perCase.expected === null) return { score: null };
      const { input, output } = context;
      const result = await scorer({
        ...options,
        ...matcherOptions(context),
        ...perCase,
        input,
        output,
      } as TArgs);
      // Such scorers report their own failure as a 0 with an error.
      if (result?.error) throw result.error;
      return result as JudgeResult;
    },
  };
  // Its other options are those of a client, which may hold a key.
  return withConfigKey(
    judge,
    Object.fromEntries(PER_CASE.map((key) => [key, expectationOf(key, {}, options)])),
  );
}
