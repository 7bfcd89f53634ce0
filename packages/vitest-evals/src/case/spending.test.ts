import { expect, it } from "vitest";
import { sumCalls } from "../session/sum-usage.ts";
import { Spending } from "./spending.ts";

const PRICING = {
  dear: { input: 15, output: 15, cachedInput: 1, cacheWrite: 20 },
  cheap: { input: 0.1, output: 0.1 },
};
const used = (model, inputTokens, metadata) => ({
  model,
  inputTokens,
  outputTokens: 0,
  totalTokens: inputTokens,
  metadata,
});
const request = (usage, replayed = false) => ({
  usage,
  replayed,
  call: { model: usage?.model ?? "quiet" },
  reading: {},
});
function charge(usage, requests = [], budget = { usd: 100 }) {
  const spending = new Spending("suite", budget, PRICING);
  return {
    ...spending.charge(usage, requests),
    cost: usage.metadata?.costUsd,
    check: () => spending.check(),
  };
}

it("prices each call at its own model, as an adapter or the traffic shows them", () => {
  const calls = [used("dear", 1e6), used("cheap", 1e6)];

  expect(charge(sumCalls(calls)).cost).toBeCloseTo(15.1);
  expect(charge(used("cheap", 2e6), [request(calls[0], true), request(calls[1])])).toMatchObject({
    cost: expect.closeTo(15.1),
    replayed: 0.5,
    replayedCost: expect.closeTo(15 / 15.1),
  });
});

it("prices reads and writes of the cache, within the input or beside it", () => {
  expect(charge(used("dear", 3e6, { cachedInputTokens: 1e6, cacheWriteTokens: 1e6 })).cost).toBe(
    36,
  );
  expect(charge(used("dear", 20, { cachedInputTokens: 50_000 })).cost).toBeCloseTo(0.0503, 6);
});

it("stops a budget that cannot see or price a live call", () => {
  expect(charge({}, [request(undefined)], { tokens: 9 }).check).toThrow(
    "cannot see what a call of quiet used",
  );
  expect(
    charge(used("dear", 1), [request(used("dear", 1)), request(used("other", 9))]).check,
  ).toThrow("cost of other");
  expect(charge({}, [request(undefined, true)]).check).not.toThrow();
});
