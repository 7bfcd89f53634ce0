import type { StandardSchemaV1 } from "@standard-schema/spec";
import { mapInTurn } from "../../base/async/maybe-promise.ts";
import {
  checkOption,
  checkOptions,
  is,
  type OptionRules,
  oneOf,
} from "../../base/errors/check-options.ts";
import { describeIssues, SCHEMA_RULE } from "../../base/errors/standard-schema.ts";
import { childPath } from "../../base/json/json-path.ts";
import { isRecord } from "../../base/json/records.ts";
import { preview } from "../../base/text/preview.ts";
import { answerText } from "../answer-text.ts";
import { verdict } from "../built-in.ts";
import { withConfigKey } from "../config-key.ts";
import { expectationOf, misspellingGuard, nothingExpected, withOverrides } from "../expectation.ts";
import {
  type FuzzyOptions,
  fuzzinessOf,
  type MatchStrategy,
  STRATEGY_RULE,
} from "../matching/fuzzy.ts";
import {
  extraFields,
  fieldOf,
  findMismatches,
  isFieldSet,
  isMatch,
  type Mismatch,
} from "../matching/match-value.ts";
import { parseJsonText } from "../parse-json-text.ts";
import type { Judge, JudgeContext, JudgeResult } from "../types.ts";

/** Options of `StructuredOutputJudge`. Each can also be given to `toSatisfyJudge`. */
export interface StructuredOutputJudgeConfig {
  /** The fields that the output must have, or the whole value. `null` abstains. */
  expected?: unknown;
  schema?: StandardSchemaV1;
  /** How each expected field is compared. Default `"strict"`. */
  match?: MatchStrategy;
  /** When false, the score is the share of expected fields that match. Default true. */
  requireAll?: boolean;
  /** When false, a top-level field that was not expected scores 0. Default true. */
  allowExtras?: boolean;
  /** An output with this field set scores 0, unless it is expected. Default `"error"`. */
  errorField?: string | null;
  fuzzyOptions?: FuzzyOptions;
}

/** What `StructuredOutputJudge` reads. */
export interface StructuredOutputJudgeContext
  extends JudgeContext<unknown, unknown, unknown>,
    StructuredOutputJudgeConfig {}

const NAME = "StructuredOutputJudge";
const SETTINGS = ["match", "requireAll", "allowExtras", "errorField", "fuzzyOptions"] as const;
const RULES: OptionRules<StructuredOutputJudgeConfig> = {
  expected: is.anything,
  schema: SCHEMA_RULE,
  match: STRATEGY_RULE,
  requireAll: is.boolean,
  allowExtras: is.boolean,
  errorField: oneOf(is.text, null),
  fuzzyOptions: is.object,
};
const refuseMisspelt = misspellingGuard(Object.keys(RULES), ["expected"]);

/** Checks the fields of an output that is an object or JSON text. */
export function StructuredOutputJudge(
  config: StructuredOutputJudgeConfig = {},
): Judge<StructuredOutputJudgeContext> {
  checkOptions(NAME, config, RULES);
  fuzzinessOf(NAME, config.fuzzyOptions);
  const judge: ReturnType<typeof StructuredOutputJudge> = {
    name: NAME,
    assess: (context) => judgeOutput(context, config),
  };
  return withConfigKey(judge, config);
}

async function judgeOutput(
  context: StructuredOutputJudgeContext,
  config: StructuredOutputJudgeConfig,
): Promise<JudgeResult> {
  refuseMisspelt(context);
  const settings = withOverrides(config, context, SETTINGS);
  if (settings !== config) checkOptions(NAME, settings, RULES);
  const expected = expectationOf("expected", context, config);
  const schema = expectationOf("schema", context, config) as StandardSchemaV1 | undefined;
  checkOption(NAME, "schema", schema, SCHEMA_RULE);
  if (expected === undefined && !schema) throw nothingExpected("expected", context);
  if (expected === null && !schema) return { score: null };

  const { output } = context;
  const parsed = typeof output === "string" ? parseJsonText(answerText(output)) : undefined;
  const result = await judgeValue(
    parsed === undefined ? output : parsed,
    expected,
    schema,
    settings,
  );
  if (result.score === 1 || parsed === undefined || (parsed && typeof parsed === "object"))
    return result;
  // Text such as "42" is JSON too, but may be meant as text.
  const asText = await judgeValue(output, expected, schema, settings);
  return asText.score === 1 ? asText : result;
}

async function judgeValue(
  output: unknown,
  expected: unknown,
  schema: StandardSchemaV1 | undefined,
  settings: StructuredOutputJudgeConfig,
): Promise<JudgeResult> {
  const { errorField = "error" } = settings;
  const errorIsExpected = !!errorField && isFieldSet(expected) && errorField in expected;
  if (errorField && !errorIsExpected && isRecord(output) && output[errorField]) {
    return verdict(
      0,
      `The output reports an error in "${errorField}": ${preview(output[errorField])}`,
    );
  }
  if (!schema) return compareOutput(expected, output, settings);
  const issues = describeIssues(await schema["~standard"].validate(output));
  if (issues.length > 0) return verdict(0, issues.join("\n"));
  if (expected == null) return verdict(1, "The output matches the schema.");
  return compareOutput(expected, output, settings);
}

async function compareOutput(
  expected: unknown,
  output: unknown,
  settings: StructuredOutputJudgeConfig,
): Promise<JudgeResult> {
  const { match = "strict" } = settings;
  const fuzziness = fuzzinessOf(NAME, settings.fuzzyOptions);
  if (!isFieldSet(expected)) {
    const found = await findMismatches(expected, output, match, fuzziness);
    return isMatch(found) ? verdict(1, "The output is as expected.") : verdict(0, say(found));
  }
  if (!isRecord(output)) {
    const problem =
      typeof output === "string" ? "is not JSON, or has several answers" : "is not an object";
    return verdict(0, `The output ${problem}: ${preview(output)}`);
  }

  const fields = Object.keys(expected);
  const perField = await mapInTurn(fields, (key) =>
    findMismatches(expected[key], fieldOf(output, key), match, fuzziness, childPath("", key)),
  );

  const extras = settings.allowExtras === false ? extraFields(expected, output) : [];
  if (isMatch(extras) && perField.every(isMatch))
    return verdict(1, `As expected: ${fields.join(", ") || "an object"}.`);
  const share = perField.filter(isMatch).length / fields.length;
  const score = settings.requireAll === false && isMatch(extras) ? share : 0;
  return verdict(score, say([...perField.flat(), ...extras]));
}

function say(mismatches: Mismatch[]): string {
  return mismatches.map((describe) => describe()).join("\n");
}
