import { is, type OptionRule, oneOf } from "../../base/errors/check-options.ts";
import { preview } from "../../base/text/preview.ts";
import { answerText } from "../answer-text.ts";
import { asText, builtIn, type NamedConfig, verdict } from "../built-in.ts";
import type { Expectation } from "../expectation.ts";
import type { BuiltInJudge } from "../types.ts";
import { lastNumber, toNumber } from "./find-number.ts";

/** Options of `NumberJudge`. */
export interface NumberJudgeConfig extends NamedConfig {
  /** A number, or one as text, as in a CSV cell. */
  expected?: Expectation<number | string>;
  /** The largest difference that passes. Default 0. */
  tolerance?: number;
  /** Finds the answer: a RegExp's first group at its last match. Default: the last number, in `\boxed` if there is one. */
  extract?: RegExp | ((output: string) => number | string | null | undefined);
}

function find(output: unknown, extract: NumberJudgeConfig["extract"]): unknown {
  const text = answerText(asText(output));
  if (!extract) return lastNumber(text);
  if (typeof extract === "function") return extract(text);
  const last = [...text.matchAll(new RegExp(extract, `${extract.flags.replace("g", "")}g`))].at(-1);
  return last?.[1] ?? last?.[0];
}

const NUMBER: OptionRule = {
  expects: "a number of at most 15 digits",
  accepts: (value) => toNumber(value) !== undefined,
};
const PATTERN: OptionRule = { expects: "a RegExp", accepts: (value) => value instanceof RegExp };

/** Reads a number out of the output and compares it with the expected one. */
export function NumberJudge(config: NumberJudgeConfig = {}): BuiltInJudge<NumberJudgeConfig> {
  return builtIn<NumberJudgeConfig, { expected: number | string }>(config, {
    name: "NumberJudge",
    expectations: { expected: NUMBER },
    settings: { tolerance: oneOf(is.positive, is.whole), extract: oneOf(PATTERN, is.function) },
    score({ output }, { expected }, { tolerance = 0, extract }) {
      const found = find(output, extract);
      const [wanted, actual] = [toNumber(expected) as number, toNumber(found)];
      if (actual === undefined)
        return verdict(0, `Expected ${wanted}, but found no number in ${preview(found ?? output)}`);
      // 1.1 - 1 is a little over 0.1 in floating point.
      const slack = Number.EPSILON * Math.max(Math.abs(wanted), Math.abs(actual));
      const isClose = Math.abs(actual - wanted) <= tolerance + Math.min(slack, 1e-6);
      return verdict(
        Number(isClose),
        `Expected ${wanted}${tolerance ? ` ± ${tolerance}` : ""}, got ${actual}.`,
      );
    },
  });
}
