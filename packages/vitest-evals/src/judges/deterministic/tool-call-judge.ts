import type { MaybePromise } from "../../base/async/maybe-promise.ts";
import {
  checkOption,
  checkOptions,
  is,
  type OptionRules,
  oneOf,
  required,
} from "../../base/errors/check-options.ts";
import { preview } from "../../base/text/preview.ts";
import type { ToolCallRecord } from "../../session/types.ts";
import { withConfigKey } from "../config-key.ts";
import { expectationOf, misspellingGuard, nothingExpected, withOverrides } from "../expectation.ts";
import {
  type Assignment,
  bestAssignment,
  bestOrderedAssignment,
  type Fits,
} from "../matching/assignment.ts";
import {
  type FuzzyOptions,
  fuzzinessOf,
  type MatchStrategy,
  STRATEGY_RULE,
} from "../matching/fuzzy.ts";
import { findMismatches, fitsOf, isMatch, type Mismatch } from "../matching/match-value.ts";
import type { Judge, JudgeContext, JudgeResult } from "../types.ts";

/** A tool by name, or with the arguments that its call must have. */
export type ExpectedTool = string | { name: string; arguments?: unknown };

/** Options of `ToolCallJudge`. Each can also be given to `toSatisfyJudge`. */
export interface ToolCallJudgeConfig {
  /** `[]` means no call at all, and `null` abstains. */
  expectedTools?: readonly ExpectedTool[] | null;
  /** A call of any of these scores 0. */
  forbiddenTools?: readonly ExpectedTool[] | null;
  /** The expected calls must come in the given order. Default false. */
  ordered?: boolean;
  /** When false, the score is the share of expected calls that were made. Default true. */
  requireAll?: boolean;
  /** When false, a call that was not expected scores 0. Default true. */
  allowExtras?: boolean;
  /** How arguments are compared. Default `"strict"`. */
  params?: MatchStrategy;
  fuzzyOptions?: FuzzyOptions;
}

/** What `ToolCallJudge` reads. */
export interface ToolCallJudgeContext
  extends JudgeContext<unknown, unknown, unknown>,
    ToolCallJudgeConfig {}

type Expectation = Exclude<ExpectedTool, string>;
type Compare = (expected: Expectation, call: ToolCallRecord) => MaybePromise<Mismatch[]>;

const NAME = "ToolCallJudge";
const SETTINGS = ["ordered", "requireAll", "allowExtras", "params", "fuzzyOptions"] as const;
const RULES: OptionRules<ToolCallJudgeConfig> = {
  expectedTools: oneOf(is.list, null),
  forbiddenTools: oneOf(is.list, null),
  ordered: is.boolean,
  requireAll: is.boolean,
  allowExtras: is.boolean,
  params: STRATEGY_RULE,
  fuzzyOptions: is.object,
};
const refuseMisspelt = misspellingGuard(Object.keys(RULES), ["expectedTools", "forbiddenTools"]);

/** Checks which tools were called, with which arguments and in which order. */
export function ToolCallJudge(config: ToolCallJudgeConfig = {}): Judge<ToolCallJudgeContext> {
  checkOptions(NAME, config, RULES);
  fuzzinessOf(NAME, config.fuzzyOptions);
  for (const name of ["expectedTools", "forbiddenTools"] as const) readTools(name, config[name]);
  const judge: ReturnType<typeof ToolCallJudge> = {
    name: NAME,
    assess: (context) => judgeCalls(context, config),
  };
  return withConfigKey(judge, config);
}

async function judgeCalls(
  context: ToolCallJudgeContext,
  config: ToolCallJudgeConfig,
): Promise<JudgeResult> {
  refuseMisspelt(context);
  const settings = withOverrides(config, context, SETTINGS);
  if (settings !== config) checkOptions(NAME, settings, RULES);
  const expected = readTools("expectedTools", expectationOf("expectedTools", context, config));
  const forbidden = readTools("forbiddenTools", expectationOf("forbiddenTools", context, config));
  if (expected === undefined && forbidden !== null && !forbidden?.length) {
    throw nothingExpected("expectedTools", context);
  }

  const calls = context.toolCalls;
  const fuzziness = fuzzinessOf(NAME, settings.fuzzyOptions, true);
  const compare: Compare = (want, call) =>
    want.arguments === undefined
      ? []
      : findMismatches(
          want.arguments,
          call.arguments ?? {},
          settings.params ?? "strict",
          fuzziness,
        );
  const isFit = async (want: Expectation, call: ToolCallRecord): Promise<boolean> =>
    // A hosted tool also answers to its SDK's name for it, such as `mcp_call` or `mcp.search`.
    (want.name === call.name || want.name === call.metadata?.itemType) &&
    isMatch(await compare(want, call));

  if (forbidden) {
    const banned = await fitsOf(forbidden, calls, isFit);
    const offending = calls.filter((_, index) => banned.some((row) => row[index]));
    if (offending.length > 0) return verdict(0, [`Forbidden: ${describeCalls(offending)}`]);
  }
  if (!expected) {
    return forbidden?.length ? verdict(1, ["No forbidden tool was called."]) : { score: null };
  }

  const fits = await fitsOf(expected, calls, isFit);
  const assignment = settings.ordered ? bestOrderedAssignment(fits) : bestAssignment(fits);
  const problems = assignment.includes(undefined)
    ? await describeMissing(expected, assignment, fits, calls, compare)
    : [];
  const matched = expected.length - problems.length;
  if (calls.length > matched && !(settings.allowExtras ?? expected.length > 0)) {
    const extras = calls.filter((_, index) => !assignment.includes(index));
    return verdict(0, [...problems, `Not expected: ${describeCalls(extras)}`]);
  }
  if (problems.length === 0) {
    const names = expected.map(({ name }) => name).join(", ");
    return verdict(1, [names ? `Called as expected: ${names}.` : "No call was required."]);
  }
  return verdict(settings.requireAll === false ? matched / expected.length : 0, problems);
}

function readTools(name: string, tools: unknown): Expectation[] | null | undefined {
  checkOption(NAME, name, tools, RULES.expectedTools);
  if (!Array.isArray(tools)) return tools as null | undefined;
  return tools.map((tool, index) => {
    if (tool && typeof tool === "string") return { name: tool };
    const expectation = typeof tool === "string" ? { name: tool } : tool;
    checkOptions(`${NAME} ${name}[${index}]`, expectation, {
      name: required(is.text),
      arguments: is.anything,
    });
    return expectation;
  });
}

/** One line for each expectation without a call, saying how the closest spare call falls short. */
async function describeMissing(
  expected: Expectation[],
  assignment: Assignment,
  fits: Fits,
  calls: ToolCallRecord[],
  compare: Compare,
): Promise<string[]> {
  const lines: string[] = [];
  for (const [index, want] of expected.entries()) {
    if (assignment[index] !== undefined) continue;
    const spare = calls.filter((call, at) => call.name === want.name && !assignment.includes(at));
    const comparisons = await Promise.all(spare.map((call) => compare(want, call)));
    const [closest] = comparisons.sort((a, b) => a.length - b.length);
    if (closest?.length === 0) {
      lines.push(`${want.name} was called out of order.`);
    } else if (closest) {
      lines.push(
        `${want.name} was called with other arguments: ${closest.map((say) => say()).join("; ")}`,
      );
    } else if (calls.some((call) => call.name === want.name)) {
      const how = fits[index]?.includes(true) ? "as often as" : "with each set of arguments";
      lines.push(`${want.name} was not called ${how} expected.`);
    } else {
      const names = [...new Set(calls.map((call) => call.name))].join(", ");
      lines.push(`${want.name} was not called (${names ? `called: ${names}` : "no tool was"}).`);
    }
  }
  return lines;
}

function describeCalls(calls: ToolCallRecord[]): string {
  return calls
    .map(
      (call) => `${call.name}(${call.arguments === undefined ? "" : preview(call.arguments, 80)})`,
    )
    .join(", ");
}

function verdict(score: number, lines: string[]): JudgeResult {
  return { score, metadata: { rationale: lines.join("\n") } };
}
