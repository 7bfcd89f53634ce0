import { is, type OptionRule, oneOf } from "../../base/errors/check-options.ts";
import { preview } from "../../base/text/preview.ts";
import { asText, builtIn, type NamedConfig, verdict } from "../built-in.ts";
import type { Expectation } from "../expectation.ts";
import type { BuiltInJudge } from "../types.ts";

/** Options of `NumberJudge`. */
export interface NumberJudgeConfig extends NamedConfig {
  /** A number, or one as text, as in a CSV cell. */
  expected?: Expectation<number | string>;
  /** The largest difference that passes. Default 0. */
  tolerance?: number;
  /** Finds the answer: a RegExp's first group at its last match. Default: the last number. */
  extract?: RegExp | ((output: string) => number | string | null | undefined);
}

const MINUS = "[-−–]";
// All that hangs together is taken, so that "1,5" or "1.2.3" is unreadable rather than 5 or 3. A
// dash after a letter or digit joins a range or an id, and is no minus sign.
const IN_TEXT = new RegExp(
  String.raw`(?:(?<![\p{L}\d])${MINUS}\p{Sc}?)?(?:(?<![\p{L}\d.])\.)?\d+(?:[.,/]\d+|[ \u00a0\u202f]\d{3}(?!\d))*(?:e[-+]?\d+)?`,
  "giu",
);
const DIGITS = String.raw`(?:(?:\d{1,3}(?:[,\s]\d{3})+|\d+)(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?`;
const WHOLE = new RegExp(
  String.raw`^(?:(${MINUS})|\+)?\p{Sc}?\s*(${DIGITS})(?:/([1-9]\d*))?\s*[%.]?$`,
  "iu",
);

function toNumber(value: unknown): number | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  const [, minus, digits, divisor = 1] =
    (typeof value === "string" && WHOLE.exec(value.trim())) || [];
  const plain = digits?.replace(/[,\s]/g, "");
  // Past 2^53, different whole numbers would be read as the same.
  if (!plain || (/^\d+$/.test(plain) && BigInt(plain) > Number.MAX_SAFE_INTEGER)) return undefined;
  return ((minus ? -1 : 1) * Number(plain)) / Number(divisor);
}

function find(output: unknown, extract: NumberJudgeConfig["extract"] = IN_TEXT): unknown {
  const text = asText(output);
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
