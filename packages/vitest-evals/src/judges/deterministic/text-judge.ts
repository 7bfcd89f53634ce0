import { is, oneOf } from "../../base/errors/check-options.ts";
import { configError } from "../../base/errors/framework-error.ts";
import { editDistance } from "../../base/text/edit-distance.ts";
import { preview } from "../../base/text/preview.ts";
import { answerText } from "../answer-text.ts";
import { asText, builtIn, type NamedConfig, NOT_BLANK, verdict } from "../built-in.ts";
import type { Expectation } from "../expectation.ts";
import type { BuiltInJudge } from "../types.ts";

type Expected = string | RegExp | readonly (string | RegExp)[];

/** Options of `TextJudge`. */
export interface TextJudgeConfig extends NamedConfig {
  /** A list gives alternatives, of which the best counts. A RegExp is always searched for. */
  expected?: Expectation<Expected>;
  /** Default `"equals"`, which ignores white space at both ends. */
  match?: "equals" | "contains" | "regex" | "editDistance" | "tokenF1";
  /** Default false. `tokenF1` always ignores case. */
  ignoreCase?: boolean;
}

/** Edit distance takes time in proportion to the product of the lengths. */
const MAX_EDIT_CELLS = 25_000_000;

function editSimilarity(expected: string, actual: string): number {
  if (expected.length * actual.length > MAX_EDIT_CELLS) {
    throw configError(
      `texts of ${expected.length} and ${actual.length} characters are too long for editDistance`,
      'use match: "tokenF1"',
    );
  }
  return 1 - editDistance(expected, actual) / Math.max([...expected].length, [...actual].length);
}

/** Words, in any script: Japanese and Chinese have no spaces to split at. */
function wordsOf(text: string): string[] {
  const spelled = text
    .toLowerCase()
    .replace(/(?<!\S)[<>≤≥≠](?=[=\s\d])/g, (sign) => `sign${sign.charCodeAt(0)} `)
    .replace(/(?<![\p{LC}\d])[-−](?=\d)/gu, " minus ")
    .replace(/(?<=\p{L})(?:(#)|\+\+)(?!\p{L})/gu, (_, sharp) => (sharp ? "sharp" : "plusplus"));
  // In pieces, because the segmenter's time grows with the square of a text's length.
  const segmenter = new Intl.Segmenter("en", { granularity: "word" });
  return (spelled.match(/\S{1,500}/gu) ?? []).flatMap((piece) =>
    [...segmenter.segment(piece)]
      .filter(({ isWordLike }) => isWordLike)
      .map(({ segment }) => segment),
  );
}

/** The harmonic mean of precision and recall over words (Rajpurkar et al. 2016, SQuAD). */
function tokenF1(expected: string, actual: string): number {
  const [wanted, said] = [wordsOf(expected), wordsOf(actual)];
  if (wanted.length === 0) return Number(expected === actual);
  const left = new Map<string, number>();
  for (const word of wanted) left.set(word, (left.get(word) ?? 0) + 1);
  let shared = 0;
  for (const word of said) {
    const count = left.get(word) ?? 0;
    if (count > 0) shared++;
    left.set(word, count - 1);
  }
  return (2 * shared) / (wanted.length + said.length);
}

const MEASURES = {
  equals: (expected: string, actual: string): number => Number(expected === actual),
  contains: (expected: string, actual: string): number => Number(actual.includes(expected)),
  editDistance: editSimilarity,
  tokenF1,
};

function measure(
  expected: string | RegExp,
  actual: string,
  { match = "equals", ignoreCase }: TextJudgeConfig,
): number {
  if (expected instanceof RegExp || match === "regex") {
    const { source, flags } = new RegExp(expected);
    return Number(
      new RegExp(source, ignoreCase ? `${flags.replace("i", "")}i` : flags).test(actual),
    );
  }
  const tidy = (text: string): string =>
    (ignoreCase ? text.toLowerCase() : text).normalize().replaceAll("\r\n", "\n").trim();
  return MEASURES[match](tidy(asText(expected)), tidy(actual));
}

/** Compares the output's text with an expected text. */
export function TextJudge(config: TextJudgeConfig = {}): BuiltInJudge<TextJudgeConfig> {
  return builtIn<TextJudgeConfig, { expected: Expected }>(config, {
    name: "TextJudge",
    expectations: { expected: NOT_BLANK },
    settings: { match: oneOf("regex", ...Object.keys(MEASURES)), ignoreCase: is.boolean },
    score({ output }, { expected }, settings) {
      // An expectation that names the tag is about the reasoning.
      const actual = /think(?:ing)?>/.test(String(expected))
        ? asText(output)
        : answerText(asText(output));
      const score = Math.max(...[expected].flat().map((each) => measure(each, actual, settings)));
      const wanted = [expected]
        .flat()
        .map((each) => (each instanceof RegExp ? String(each) : preview(each)))
        .join(" or ");
      return verdict(
        score,
        score === 1
          ? `It matches ${wanted}.`
          : `Expected ${wanted} (${settings.match ?? "equals"}), got ${preview(actual)}`,
      );
    },
  });
}
