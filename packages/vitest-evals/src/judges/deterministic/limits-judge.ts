import { is } from "../../base/errors/check-options.ts";
import { configError } from "../../base/errors/framework-error.ts";
import { canonicalJson } from "../../base/json/canonical-json.ts";
import { formatCount } from "../../base/text/format-numbers.ts";
import type { ToolCallRecord } from "../../session/types.ts";
import { builtIn, type NamedConfig, verdict } from "../built-in.ts";
import { expectationOf, misspellingGuard } from "../expectation.ts";
import type { BuiltInJudge } from "../types.ts";

/** Options of `LimitsJudge`. Each limit may also be in the run's metadata. */
export interface LimitsJudgeConfig extends NamedConfig {
  maxTokens?: number;
  maxToolCalls?: number;
  maxDurationMs?: number;
  /** How often one call, with the same arguments, may be made again. */
  maxRepeatedCalls?: number;
}

const RULES = {
  maxTokens: is.whole,
  maxToolCalls: is.whole,
  maxDurationMs: is.positive,
  maxRepeatedCalls: is.whole,
};
const LIMITS = Object.keys(RULES) as (keyof typeof RULES)[];

function mostRepeats(calls: ToolCallRecord[]): number {
  const counts = new Map<string, number>();
  let most = 0;
  for (const call of calls) {
    const key = canonicalJson([call.name, call.arguments ?? null]);
    most = Math.max(most, counts.get(key) ?? 0);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return most;
}

const refuseMisspelt = misspellingGuard(LIMITS, LIMITS);

/** Scores 1 when the run stayed within every limit, and 0 otherwise. */
export function LimitsJudge(config: LimitsJudgeConfig = {}): BuiltInJudge<LimitsJudgeConfig> {
  return builtIn<LimitsJudgeConfig, object>(config, {
    name: "LimitsJudge",
    expectations: {},
    settings: RULES,
    score(context) {
      refuseMisspelt(context);
      const { run, toolCalls } = context;
      const used = {
        maxTokens: run.usage.totalTokens,
        maxToolCalls: toolCalls.length,
        maxDurationMs: run.timings?.totalMs,
        maxRepeatedCalls: mostRepeats(toolCalls),
      };
      const checks = LIMITS.flatMap((name) => {
        const [limit, value] = [expectationOf(name, context, config), used[name]];
        if (limit == null) return [];
        if (!RULES[name].accepts(limit))
          throw configError(`${name} is not ${RULES[name].expects}`, "give it as a number");
        if (value === undefined)
          throw configError(
            `the run does not report what ${name} limits`,
            "have the harness return it, or remove the limit",
          );
        const isOver = value > (limit as number);
        return {
          isOver,
          text: `${formatCount(value)} is ${isOver ? "over" : "within"} ${name} of ${formatCount(limit as number)}.`,
        };
      });
      if (checks.length === 0)
        throw configError("there is no limit to check", `give one of ${LIMITS.join(", ")}`);
      const broken = checks.filter(({ isOver }) => isOver);
      return verdict(
        Number(broken.length === 0),
        (broken.length > 0 ? broken : checks).map(({ text }) => text).join("\n"),
      );
    },
  });
}
