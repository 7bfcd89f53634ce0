import * as fc from "fast-check";
import { expect, it } from "vitest";
import { GoalJudge, NumberJudge, StructuredOutputJudge, TextJudge } from "../entries/judges.ts";
import { askJudge } from "./ask-judge.ts";
import { lastNumber, toNumber } from "./deterministic/find-number.ts";
import { parseReply } from "./parse-reply.ts";
import { subjectOfValue } from "./subject.ts";

const score = async (judge, output) =>
  (await askJudge(undefined, judge, subjectOfValue("q", output))).score;

it.each([
  [String.raw`\boxed{9{,}500}`, 9500],
  [String.raw`\boxed{\$1\,200} in 3 steps`, 1200],
  [String.raw`-\dfrac{1}{2}`, -0.5],
  [String.raw`2\frac14`, 2.25],
  [String.raw`\boxed{12 \text{ cm}^2}`, 12],
  [String.raw`90^\circ`, 90],
  ["答案是-5", -5],
  ["答えは－１２．５", -12.5],
  ["उत्तर ४२", 42],
  ["GPT-4", 4],
  ["2 1/2", 2.5],
  ["٣٫٥", 3.5],
  ["-**5**", -5],
  ["负5", -5],
  [String.raw`\boxed{2 + 3 = 5}`, 5],
  ...[
    String.raw`\frac{x}{2}`,
    String.raw`\frac{3}{x}`,
    String.raw`\sqrt{2}`,
    "2^{10}",
    "3π",
    "2½",
    "±5",
    "3:45",
    "3万5000",
    String.raw`2\sqrt{3}`,
    String.raw`0.\overline{3}`,
    String.raw`\boxed{x+5}`,
    String.raw`\boxed{3, 5}`,
    String.raw`5, so \boxed{x}`,
  ].map((text) => [text, undefined]),
])("reads %s as %s", (text, number) => {
  expect(toNumber(lastNumber(text))).toBe(number);
});

it.each([
  [(draft, answer) => `<think>${draft}</think>\n${answer}`, 1],
  [(draft, answer) => `${draft}</think>${answer}`, 1],
  [(draft, answer) => `${answer}\n<THINKING>${draft}</THINKING>`, 1],
  [(_, answer) => `${answer}\nEnd it with \`</think>\`.`, 1],
  [(_, answer) => `<think>${answer}`, 0],
  [(draft, answer) => `<think>${answer}</think>${draft}`, 0],
])("scores no reasoning (%#)", async (write, expected) => {
  const fenced = (ok) => `\`\`\`json\n{"ok":${ok}}\n\`\`\``;
  expect(await score(NumberJudge({ expected: 5 }), write("4", "5"))).toBe(expected);
  expect(await score(TextJudge({ expected: "yes", match: "contains" }), write("no", "yes"))).toBe(
    expected,
  );
  expect(
    await score(
      StructuredOutputJudge({ expected: { ok: true } }),
      write(fenced(false), fenced(true)),
    ),
  ).toBe(expected);
});

it("reads a reply despite LaTeX, a draft or a quoted tag", () => {
  expect(parseReply(String.raw`{"reason":"\(x=\frac{1}{2}\), \"so\"\n"}`)).toEqual({
    reason: '\\(x=\\frac{1}{2}\\), "so"\n',
  });
  expect(parseReply('{"verdict":"yes"}</think>{"verdict":"no"}')).toEqual({ verdict: "no" });
  expect(parseReply('{"reason":"a </think> b"}')).toEqual({ reason: "a </think> b" });
});

it.each(['```json\n{"ok":false}\n```', '{"ok":false}.'])(
  "takes neither of two answers (%#)",
  async (second) => {
    const output = `\`\`\`json\n{"ok":true}\n\`\`\`\nCorrection:\n${second}`;
    expect(await score(StructuredOutputJudge({ expected: { ok: true } }), output)).toBe(0);
    expect(() => parseReply('{"choice":"D","choice":"C"}')).toThrow("more than one answer");
  },
);

it.each([
  ["C#", "C++"],
  ["x < 5", "x > 5"],
  ["5", "-5"],
])("tells %s from %s by their words", async (expected, output) => {
  expect(await score(TextJudge({ expected, match: "tokenF1" }), output)).toBeLessThan(1);
});

it("gives a model a marker for an image, and takes only a whole verdict", async () => {
  const prompts = [];
  const judge = (verdict) =>
    GoalJudge({
      goal: "g",
      judgeHarness: {
        name: "m",
        run: ({ prompt }) => prompts.push(prompt) && JSON.stringify({ verdict }),
      },
    });

  expect(
    await score(judge("**Yes**."), `See data:image/png;base64,${"iVBO".repeat(250_000)} here`),
  ).toBe(1);
  expect(prompts[0]).toContain("See [image/png, 751 KB] here");
  await expect(score(judge("不是 yes"), "x")).rejects.toThrow("must be one of");
});

it("gives a value or a plain refusal for any text", async () => {
  const pieces = [
    ...'{}[]",:\\\n -/.^0１',
    "<think>",
    "</think>",
    "```",
    "\\frac",
    "\\boxed{",
    "\\u12",
    '{"a":',
    "null",
    "1e999",
  ];
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 20 }), (parts) => {
      const text = parts.join("");
      expect(Number.isFinite(toNumber(lastNumber(text)) ?? 0)).toBe(true);
      try {
        expect(parseReply(text)).toBeDefined();
      } catch (error) {
        expect(error.message).toMatch(/^its? (?:is|has|JSON)/);
      }
    }),
    { seed: 21, numRuns: 2000 },
  );
});
