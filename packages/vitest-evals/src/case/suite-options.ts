import {
  checkOption,
  checkOptions,
  is,
  type OptionRule,
  type OptionRules,
  oneOf,
  required,
} from "../base/errors/check-options.ts";
import { configError } from "../base/errors/framework-error.ts";
import { definedFields, isRecord } from "../base/json/records.ts";
import type { Harness } from "../harness/types.ts";
import type { HttpReplayConfig } from "../http/types.ts";
import { JUDGE_RULE } from "../judges/create-judge.ts";
import { JUDGE_HARNESS_RULE } from "../judges/judge-harness.ts";
import type { JudgeHarness } from "../judges/types.ts";
import { VERSION_RULE } from "../replay/settings.ts";
import type { Gate } from "../results/format.ts";
import { Spending } from "./spending.ts";
import { allOf, planFrom, TRIALS_RULE, type TrialPlan } from "./trial-plan.ts";
import type { DescribeEvalOptions, WeightedJudge } from "./types.ts";

/** The checked options of a suite, with their defaults. */
export interface Suite {
  /** By variant. A suite without variants has one, under `undefined`. */
  harnesses: Map<string | undefined, Harness>;
  judges: WeightedJudge[];
  judgeThreshold: number | null;
  judgeHarness?: JudgeHarness;
  plan: TrialPlan;
  gate?: Gate;
  groupBy?: string;
  httpReplay?: HttpReplayConfig;
  concurrency?: number | "auto";
  spending: Spending;
  /** Whether its requests are looked at, to be replayed, paced or priced. */
  watchesRequests: boolean;
}

export const THRESHOLD_RULE: OptionRule = oneOf(is.fraction, null);

const HARNESS_RULE: OptionRule = {
  expects: "a harness, such as createHarness({ name, run })",
  accepts: (value) =>
    isRecord(value) && typeof value.name === "string" && typeof value.run === "function",
};

const GATE_RULES: OptionRules<Gate> = {
  passRate: is.fraction,
  score: is.fraction,
  maxErrors: is.whole,
};

const HTTP_RULES: OptionRules<HttpReplayConfig> = {
  models: is.boolean,
  match: is.function,
  key: is.function,
  sanitize: is.function,
  version: VERSION_RULE,
};

const RULES: OptionRules<DescribeEvalOptions> = {
  harness: HARNESS_RULE,
  variants: is.object,
  trials: TRIALS_RULE,
  minPasses: TRIALS_RULE,
  gate: is.object,
  groupBy: is.text,
  httpReplay: oneOf(is.boolean, "models", is.object),
  concurrency: oneOf(is.count, "auto"),
  budget: is.object,
  pricing: is.object,
  judges: is.list,
  judgeThreshold: THRESHOLD_RULE,
  judgeHarness: JUDGE_HARNESS_RULE,
  skipIf: is.function,
};

const JUDGE_RULES: OptionRules<WeightedJudge> = {
  judge: JUDGE_RULE,
  threshold: THRESHOLD_RULE,
  weight: is.positive,
};

/** `trials` is what the runner asks for where a suite says nothing. */
export function readSuiteOptions(where: string, options: DescribeEvalOptions, trials = 1): Suite {
  checkOptions(where, options, RULES);
  const judges = (options.judges ?? []).map((entry, index): WeightedJudge => {
    if (isRecord(entry) && "judge" in entry) {
      checkOptions(`${where} judges[${index}]`, entry, JUDGE_RULES);
      return entry as WeightedJudge;
    }
    checkOption(where, `judges[${index}]`, entry, JUDGE_RULE);
    return { judge: entry as WeightedJudge["judge"] };
  });
  const { judgeThreshold = 1, gate } = options;
  if (gate) checkOptions(`${where} gate`, gate, GATE_RULES);
  if (gate && Object.values(gate).every((limit) => limit === undefined)) {
    throw configError(`${where}: gate is empty`, "give it passRate, score or maxErrors");
  }
  const given = options.httpReplay as boolean | "models" | HttpReplayConfig | undefined;
  const httpReplay =
    given === "models" ? { models: true } : given === true ? {} : given || undefined;
  if (httpReplay) checkOptions(`${where} httpReplay`, httpReplay, HTTP_RULES);
  return {
    httpReplay,
    concurrency: options.concurrency,
    watchesRequests: !!(
      httpReplay ||
      options.concurrency === "auto" ||
      options.budget ||
      options.pricing
    ),
    spending: new Spending(where, options.budget, options.pricing),
    harnesses: readHarnesses(where, options),
    judges,
    judgeHarness: options.judgeHarness,
    judgeThreshold,
    plan: planFrom(where, options, allOf(trials)),
    gate: gate && definedFields(gate),
    groupBy: options.groupBy,
  };
}

function readHarnesses(
  where: string,
  { harness, variants }: DescribeEvalOptions,
): Suite["harnesses"] {
  if (!variants) {
    checkOption(where, "harness", harness, required(HARNESS_RULE));
    return new Map([[undefined, harness as Harness]]);
  }
  if (harness)
    throw configError(
      `${where}: it has both harness and variants`,
      "make the harness one of the variants",
    );
  const entries = Object.entries(variants);
  if (entries.length === 0)
    throw configError(`${where}: variants is empty`, "give it a harness for each name");
  for (const [name, each] of entries)
    checkOption(where, `variants.${name}`, each, required(HARNESS_RULE));
  return new Map(entries);
}
