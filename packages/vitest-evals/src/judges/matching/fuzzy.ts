import {
  checkOptions,
  is,
  type OptionRule,
  type OptionRules,
  oneOf,
} from "../../base/errors/check-options.ts";
import { definedFields } from "../../base/json/records.ts";

/** What `"fuzzy"` matching forgives, beside extra keys. */
export interface FuzzyOptions {
  /** Default true. */
  caseInsensitive?: boolean;
  /** The actual text may contain the expected text. Default true for tool calls, else false. */
  substring?: boolean;
  /** Relative to the expected number. Default 0.001. */
  numericTolerance?: number;
  /** Default true. */
  ignoreArrayOrder?: boolean;
  /** Lets `"5"` match `5` and `"true"` match `true`. Default false. */
  coerceTypes?: boolean;
}

export type Fuzziness = Required<FuzzyOptions>;

/** How an expected value is compared with an actual one. */
export type MatchStrategy =
  | "strict"
  | "fuzzy"
  // Declared as a method, so that a function may annotate its parameters with narrower types.
  | {
      compare(expected: unknown, actual: unknown, field: string): boolean | Promise<boolean>;
    }["compare"];

export const STRATEGY_RULE: OptionRule = oneOf("strict", "fuzzy", is.function);

const RULES: OptionRules<FuzzyOptions> = {
  caseInsensitive: is.boolean,
  substring: is.boolean,
  numericTolerance: {
    expects: "a number of 0 or more",
    accepts: (value) => value === 0 || is.positive.accepts(value),
  },
  ignoreArrayOrder: is.boolean,
  coerceTypes: is.boolean,
};

/** Checks the options and fills in their defaults. */
export function fuzzinessOf(
  where: string,
  options: FuzzyOptions | undefined,
  substring = false,
): Fuzziness {
  if (options !== undefined) checkOptions(`${where} fuzzyOptions`, options, RULES);
  return {
    caseInsensitive: true,
    substring,
    numericTolerance: 0.001,
    ignoreArrayOrder: true,
    coerceTypes: false,
    ...(options && definedFields(options)),
  };
}

/** Whether two values that are not objects are close enough. */
export function isFuzzyMatch(expected: unknown, actual: unknown, fuzzy: Fuzziness): boolean {
  if (typeof expected === "string" && typeof actual === "string") {
    const fold = (text: string): string => (fuzzy.caseInsensitive ? text.toLowerCase() : text);
    // Every text contains the empty one, so that would be a check that cannot fail.
    return fuzzy.substring && expected
      ? fold(actual).includes(fold(expected))
      : fold(actual) === fold(expected);
  }
  const [want, got] = fuzzy.coerceTypes ? [coerce(expected), coerce(actual)] : [expected, actual];
  if (typeof want !== "number" || typeof got !== "number" || !Number.isFinite(want))
    return want === got;
  // The factor absorbs rounding, so that a value exactly at the tolerance is within it.
  return Math.abs(got - want) <= Math.abs(want) * fuzzy.numericTolerance * (1 + 1e-9);
}

function coerce(value: unknown): unknown {
  if (typeof value !== "string") return value;
  const text = value.trim().toLowerCase();
  if (text === "true" || text === "false") return text === "true";
  return /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/.test(text) ? Number(text) : value;
}
