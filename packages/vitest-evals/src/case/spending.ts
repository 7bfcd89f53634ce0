import { checkOptions, is, type OptionRules } from "../base/errors/check-options.ts";
import { configError, FrameworkError } from "../base/errors/framework-error.ts";
import { definedFields } from "../base/json/records.ts";
import { countOf, formatUsd } from "../base/text/format-numbers.ts";
import type { RequestRecord } from "../harness/run-scope.ts";
import type { Spent } from "../results/format.ts";
import type { UsageSummary } from "../session/types.ts";
import type { Price } from "./pricing.ts";
import { costOf, PRICE_RULES } from "./pricing.ts";

/** What a suite may spend on live calls, its judges' included. */
export interface Budget {
  tokens?: number;
  usd?: number;
}

const BUDGET_RULES: OptionRules<Budget> = { tokens: is.amount, usd: is.amount };
const sum = (values: readonly (number | undefined)[]): number =>
  values.reduce((total: number, each) => total + (each ?? 0), 0);

/** The share of some requests that recordings answered, by a measure. Nothing, when that is zero for all. */
function replayedShare(
  requests: readonly RequestRecord[],
  of: (request: RequestRecord) => number | undefined,
): number | undefined {
  const total = sum(requests.map(of));
  return total > 0 ? sum(requests.filter(({ replayed }) => replayed).map(of)) / total : undefined;
}

/** Prices what one suite uses, and holds the live part against its budget. */
export class Spending {
  readonly #budget: Budget;
  readonly #pricing: Record<string, Price>;
  #tokens = 0;
  #usd = 0;
  #unpriced: string | undefined;
  /** A model that was called live, and whose usage nothing reported. */
  #unseen: string | undefined;

  constructor(where: string, budget: Budget | undefined, pricing: Record<string, Price> = {}) {
    if (budget) checkOptions(`${where} budget`, budget, BUDGET_RULES);
    if (budget && budget.tokens === undefined && budget.usd === undefined)
      throw configError(`${where}: budget is empty`, "give it tokens or usd");
    for (const [model, price] of Object.entries(pricing))
      checkOptions(`${where} pricing of ${model}`, price, PRICE_RULES);
    this.#budget = budget ?? {};
    this.#pricing = pricing;
  }

  /** Fills in the cost of some usage, and counts what was live. Returns how much was replayed. */
  charge(usage: UsageSummary, requests: readonly RequestRecord[]): Omit<Spent, "usage"> {
    const counted = requests.filter((request) => request.usage);
    const tokensOf = (request: RequestRecord): number | undefined => request.usage?.totalTokens;
    const priceOf = ({ usage: own = {}, call }: RequestRecord): number | undefined =>
      costOf(own, this.#pricing, [call?.model, own.model ? undefined : usage.model]);
    const [reported = 0, seen] = [usage.totalTokens, sum(counted.map(tokensOf))];
    const unpriced = counted.find((request) => priceOf(request) === undefined);

    // The traffic knows each call's model. The harness knows calls that were not seen, and may know the bill.
    const given = usage.metadata?.costUsd;
    const ofHarness = typeof given === "number" ? Math.max(0, given) : costOf(usage, this.#pricing);
    const seesMore =
      seen > reported || new Set(counted.map((request) => request.usage?.model)).size > 1;
    const prefersTraffic =
      given === undefined && seen > 0 && seen >= reported && (seesMore || ofHarness === undefined);
    const cost = prefersTraffic && !unpriced ? sum(counted.map(priceOf)) : ofHarness;
    if (cost !== undefined) usage.metadata = { ...usage.metadata, costUsd: cost };

    const replayed =
      replayedShare(requests, tokensOf) ??
      replayedShare(requests, ({ call }) => Number(!!call)) ??
      replayedShare(requests, () => 1) ??
      0;
    const replayedCost = (unpriced ? undefined : replayedShare(counted, priceOf)) ?? replayed;
    const tokens = Math.max(reported, seen) * (1 - replayed);
    this.#tokens += tokens;
    this.#usd += (cost ?? 0) * (1 - replayedCost);
    if (tokens > 0 && (cost === undefined || (prefersTraffic && unpriced)))
      this.#unpriced = unpriced?.usage?.model ?? usage.model ?? "a model without a name";
    const silent = requests.find(
      (each) => each.call && !each.replayed && !each.usage && each.reading && !each.reading.failure,
    );
    if (silent && reported <= seen && given === undefined)
      this.#unseen = silent.call?.model ?? "a model";
    return definedFields({
      replayed: replayed || undefined,
      replayedCost: replayedCost === replayed ? undefined : replayedCost,
    });
  }

  /** Throws when no more runs may start. */
  check(): void {
    const { tokens = Number.POSITIVE_INFINITY, usd } = this.#budget;
    if (this.#unseen && Object.keys(this.#budget).length > 0) {
      throw configError(
        `the budget cannot see what a call of ${this.#unseen} used, because its response has no usage`,
        "ask for it, as with stream_options: { include_usage: true }, or have the harness report it",
      );
    }
    if (usd !== undefined && this.#unpriced) {
      throw configError(
        `the budget is in dollars, but the cost of ${this.#unpriced} is not known`,
        "add it to pricing, and have the harness report inputTokens and outputTokens",
      );
    }
    const over =
      this.#tokens >= tokens
        ? [countOf(this.#tokens, "token"), countOf(tokens, "token")]
        : usd !== undefined && this.#usd >= usd
          ? [formatUsd(this.#usd), formatUsd(usd)]
          : undefined;
    if (!over) return;
    throw new FrameworkError(
      "BudgetError",
      `over budget: the suite has spent ${over[0]} of its ${over[1]} on live calls`,
      {
        fix: "raise budget, or replay the model with httpReplay",
      },
    );
  }
}
