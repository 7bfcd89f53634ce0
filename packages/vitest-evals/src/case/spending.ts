import { checkOptions, is, type OptionRules, required } from "../base/errors/check-options.ts";
import { configError, FrameworkError } from "../base/errors/framework-error.ts";
import { countOf, formatUsd } from "../base/text/format-numbers.ts";
import type { RequestRecord } from "../harness/run-scope.ts";
import type { Spent } from "../results/format.ts";
import { sumUsage } from "../session/sum-usage.ts";
import type { UsageSummary } from "../session/types.ts";

/** What a suite may spend on live calls, its judges' included. */
export interface Budget {
  tokens?: number;
  usd?: number;
}

/** Dollars per million tokens. */
export interface Price {
  input: number;
  output: number;
  /** Defaults to `input`. */
  cachedInput?: number;
}

const BUDGET_RULES: OptionRules<Budget> = { tokens: is.amount, usd: is.amount };
const PRICE_RULES: OptionRules<Price> = {
  input: required(is.amount),
  output: required(is.amount),
  cachedInput: is.amount,
};

/** A provider names the snapshot that it served, as in `gpt-4o-2024-08-06`. */
const SNAPSHOT = /-(?:\d{4}-\d\d-\d\d|\d{8}|\d{4})$/;

/** The share of some requests that recordings answered: by tokens, or else by count. */
function replayedShare(requests: readonly RequestRecord[]): number {
  if (requests.length === 0) return 0;
  const hasTokens = requests.some(({ usage }) => usage?.totalTokens);
  const weigh = (some: readonly RequestRecord[]): number =>
    some.reduce((sum, { usage }) => sum + (hasTokens ? (usage?.totalTokens ?? 0) : 1), 0);
  return weigh(requests.filter(({ replayed }) => replayed)) / weigh(requests);
}

/** Prices what one suite uses, and holds the live part against its budget. */
export class Spending {
  readonly #budget: Budget;
  readonly #pricing: Record<string, Price>;
  #tokens = 0;
  #usd = 0;
  #unpriced: string | undefined;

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
  charge(usage: UsageSummary, requests: readonly RequestRecord[]): Pick<Spent, "replayed"> {
    const seen =
      requests.length > 0 ? sumUsage(requests.flatMap((request) => request.usage ?? [])) : {};
    const cost = this.#costOf(usage);
    if (cost !== undefined) usage.metadata = { ...usage.metadata, costUsd: cost };
    const replayed = replayedShare(requests);
    const tokens = (usage.totalTokens ?? seen.totalTokens ?? 0) * (1 - replayed);
    const usd = cost ?? this.#costOf(seen);
    this.#tokens += tokens;
    this.#usd += (usd ?? 0) * (1 - replayed);
    if (tokens > 0 && usd === undefined)
      this.#unpriced = usage.model ?? seen.model ?? "a model without a name";
    return replayed > 0 ? { replayed } : {};
  }

  /** Throws when no more runs may start. */
  check(): void {
    const { tokens = Number.POSITIVE_INFINITY, usd } = this.#budget;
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

  #costOf({ model = "", inputTokens, outputTokens, metadata }: UsageSummary): number | undefined {
    if (typeof metadata?.costUsd === "number") return metadata.costUsd;
    if (inputTokens === undefined || outputTokens === undefined) return undefined;
    const name = [model, String(model).replace(SNAPSHOT, "")].find((each) =>
      Object.hasOwn(this.#pricing, each),
    );
    const price = name === undefined ? undefined : this.#pricing[name];
    if (!price) return undefined;
    const cached = Number(metadata?.cachedInputTokens ?? 0);
    return (
      ((inputTokens - cached) * price.input +
        cached * (price.cachedInput ?? price.input) +
        outputTokens * price.output) /
      1e6
    );
  }
}
