import { describe, expect, it } from "vitest";
import {
  LimitsJudge,
  NumberJudge,
  RetrievalJudge,
  SimilarityJudge,
  TextJudge,
} from "../../entries/judges.ts";
import { askJudge } from "../ask-judge.ts";
import { subjectOfValue } from "../subject.ts";

const ask = (judge, output, more = {}) =>
  askJudge(undefined, judge, { ...subjectOfValue("q", output), ...more });
const score = async (...args) => (await ask(...args)).score;

describe("TextJudge", () => {
  it.each([
    [{ expected: "Paris" }, " Paris\n", 1],
    [{ expected: "Paris" }, "paris", 0],
    [{ expected: "Paris", ignoreCase: true }, "paris", 1],
    [{ expected: "café" }, "cafe\u0301", 1],
    [{ expected: ["Lyon", "Paris"], match: "contains" }, "It is Paris.", 1],
    [{ expected: "^A-\\d+$", match: "regex" }, "A-12", 1],
    [{ expected: /^a-/g, ignoreCase: true }, "A-12", 1],
    [{ expected: "kitten", match: "editDistance" }, "sitting", 1 - 3 / 7],
    [{ expected: "the red red fox", match: "tokenF1" }, "Red fox, red red!", 0.75],
    [{ expected: "東京です", match: "tokenF1" }, "大阪です", 0.5],
    [{ expected: "-5", match: "tokenF1" }, "5", 2 / 3],
    [{ expected: null }, "anything", null],
  ])("scores %o on %j", async (config, output, expected) => {
    expect(await score(TextJudge(config), output)).toBe(expected);
  });

  it("prefers the matcher's expectation, then the metadata's", async () => {
    const judge = TextJudge({ expected: "c" });
    expect(await score(judge, "b", { metadata: { expected: "b" } })).toBe(1);
    expect(await score(judge, "a", { metadata: { expected: "b" }, expected: "a" })).toBe(1);
  });

  it.each([
    [{}, {}, "there is no expected to check"],
    [{ expected: "a" }, { metadata: { expectd: "b" } }, "may be a misspelling"],
    [{ expected: " ", match: "contains" }, {}, "not blank"],
    [{ expected: "a".repeat(1e7), match: "editDistance" }, {}, "too long for editDistance"],
  ])("refuses a check that cannot be made (%#)", async (config, more, message) => {
    await expect(ask(TextJudge(config), "text", more)).rejects.toThrow(message);
  });
});

describe("NumberJudge", () => {
  it.each([
    ["3 apples cost $1,250.50.", { expected: 1250.5 }, 1],
    ["It fell to −4 degrees", { expected: -4 }, 1],
    ["a loss of -$12", { expected: -12 }, 1],
    ["pages 3-5", { expected: 5 }, 1],
    ["about .5", { expected: "0.5" }, 1],
    [1.1, { expected: 1, tolerance: 0.1 }, 1],
    [1.11, { expected: 1, tolerance: 0.1 }, 0],
    [1e-7, { expected: 1e-7 }, 1],
    ["1 000", { expected: 1000 }, 1],
    ["1,5", { expected: 5 }, 0],
    ["–5", { expected: -5 }, 1],
    ["1/2", { expected: 0.5 }, 1],
    ["9007199254740993", { expected: 2 ** 53 }, 0],
    ["none", { expected: 0 }, 0],
    ["A: 7\n(in 2 steps)", { expected: 7, extract: /A: (.*)/ }, 1],
    ["A: 7 or 8", { expected: 7, extract: /A: (.*)/ }, 0],
    ["seven", { expected: 7, extract: () => 7 }, 1],
  ])("reads %j", async (output, config, expected) => {
    expect(await score(NumberJudge(config), output)).toBe(expected);
  });

  it("refuses an expectation that is no number", async () => {
    await expect(ask(NumberJudge({ expected: "" }), "0")).rejects.toThrow("must be a number");
  });
});

describe("RetrievalJudge", () => {
  it("gives all four metrics at k, and counts a repeated document once", async () => {
    const { score, metadata } = await ask(RetrievalJudge({ relevant: ["a", "b", 3], k: 4 }), [
      "x",
      "a",
      "a",
      { id: "3" },
      "b",
    ]);
    expect(score).toBe(2 / 3);
    expect(metadata).toMatchObject({
      precision: 0.5,
      mrr: 0.5,
      ndcg: expect.closeTo((0.63093 + 0.43068) / (1.5 + 0.63093), 4),
    });
  });

  it("weighs graded relevance", async () => {
    expect(
      await score(RetrievalJudge({ relevant: { a: 3, b: 1, c: 0 }, metric: "ndcg" }), ["b", "a"]),
    ).toBeCloseTo(0.7967, 4);
  });

  it.each(["recall", "precision", "mrr", "ndcg"])(
    "scores no results as a %s of 0",
    async (metric) => {
      expect(await score(RetrievalJudge({ relevant: ["a"], metric }), [])).toBe(0);
    },
  );

  it("errors on an output that is no ranking", async () => {
    await expect(ask(RetrievalJudge({ relevant: ["a"] }), "a")).rejects.toThrow(
      "not a list of ids",
    );
  });
});

describe("LimitsJudge", () => {
  const call = (id) => ({ name: "find", arguments: { id } });
  const run = {
    run: { usage: { totalTokens: 100 }, timings: { totalMs: 20 } },
    toolCalls: [call(1), call(2), call(1)],
  };

  it.each([
    ["maxTokens", 100],
    ["maxToolCalls", 3],
    ["maxDurationMs", 20],
    ["maxRepeatedCalls", 1],
  ])("holds %s at its edge", async (name, used) => {
    expect(await score(LimitsJudge({ [name]: used }), "", run)).toBe(1);
    expect(
      await score(LimitsJudge({ [name]: used }), "", { ...run, metadata: { [name]: used - 1 } }),
    ).toBe(0);
  });

  it("errors rather than passing with nothing to check", async () => {
    await expect(ask(LimitsJudge(), "")).rejects.toThrow("no limit to check");
    await expect(ask(LimitsJudge({ maxTokens: 5 }), "")).rejects.toThrow("does not report");
  });
});

describe("SimilarityJudge", () => {
  const vectors = {
    east: [1, 0],
    near: new Float32Array([3, 4]),
    west: [-1, 0],
    zero: [0, 0],
    short: [1],
  };
  const judge = SimilarityJudge({ embed: (text) => vectors[text], expected: "east" });

  it("scores the cosine, and never below 0", async () => {
    expect([await score(judge, "near"), await score(judge, "west")]).toEqual([0.6, 0]);
  });

  it.each(["zero", "short", "missing"])("errors on the %s vector", async (text) => {
    await expect(ask(judge, text)).rejects.toThrow("embed returned");
  });
});
