import type { Spent } from "../format.ts";
import type { EvalCase } from "../types.ts";

/** Tokens and dollars. Either is absent when nothing reported it. */
export interface Amount {
  tokens?: number;
  costUsd?: number;
}

/** What was paid for, and what recordings saved. */
export interface SplitAmount {
  live: Amount;
  replayed: Amount;
}

/** What the app and the judges used, kept apart. */
export interface Spend {
  app: SplitAmount;
  judges: SplitAmount;
}

export function spendOf(cases: readonly EvalCase[]): Spend {
  const spend: Spend = { app: { live: {}, replayed: {} }, judges: { live: {}, replayed: {} } };
  for (const { runs, rechecks = [], judgeUsage } of cases) {
    for (const run of rechecks.flatMap((each) => each.runs)) add(spend.app, run);
    for (const run of runs) add(spend.app, run);
    for (const spent of judgeUsage) add(spend.judges, spent);
  }
  return spend;
}

function add(total: SplitAmount, { usage, replayed = 0, replayedCost = replayed }: Spent): void {
  addShare(total.live, usage, 1 - replayed, 1 - replayedCost);
  addShare(total.replayed, usage, replayed, replayedCost);
}

function addShare(
  amount: Amount,
  { totalTokens, metadata }: Spent["usage"],
  share: number,
  costShare: number,
): void {
  if (share === 0) return;
  const cost = metadata?.costUsd;
  if (totalTokens !== undefined)
    amount.tokens = (amount.tokens ?? 0) + Math.round(totalTokens * share);
  // In whole billionths, so that the order of the cases cannot show.
  if (typeof cost === "number")
    amount.costUsd =
      (Math.round((amount.costUsd ?? 0) * 1e9) + Math.round(cost * costShare * 1e9)) / 1e9;
}
