import { isRecord } from "../../base/json/records.ts";
import type { JsonObject, JsonValue } from "../../base/json/types.ts";
import { asText, verdict } from "../built-in.ts";
import type { JudgeResult } from "../types.ts";
import type { ReplyForm } from "./model-judge.ts";

/** A model's verdict on one statement. */
export interface Finding {
  text: string;
  holds: boolean;
  reason: string;
  weight?: number;
}

const SYNONYMS: Record<string, string> = { true: "yes", pass: "yes", false: "no", fail: "no" };

/** A field under one of its likely names, in any letter case. */
function field(reply: JsonValue | undefined, ...names: string[]): JsonValue | undefined {
  const entries = isRecord(reply) ? Object.entries(reply as JsonObject) : [];
  return names.flatMap((name) => entries.filter(([key]) => key.toLowerCase() === name))[0]?.[1];
}

function readChoice<T extends string>(
  reply: JsonValue,
  choices: readonly T[],
): { choice: T; reason: string } {
  // One word, with nothing around it but quotes, emphasis and a full stop: "不 yes" and "yes?" are not.
  const [, said = ""] =
    /^[\s"'`*_([]*([a-z\d]+(?:[_-][a-z\d]+)*)[\s"'`*_)\].!。]*$/.exec(
      asText(field(reply, "verdict", "choice")).toLowerCase(),
    ) ?? [];
  const choice = choices.find((each) => [said, SYNONYMS[said]].includes(each.toLowerCase()));
  if (!choice) throw new Error(`a "verdict" must be one of ${choices.join(", ")}`);
  return { choice, reason: asText(field(reply, "reason", "reasoning", "rationale")) };
}

function readFinding(item: JsonValue, text: string): Finding {
  const { choice, reason } = readChoice(item, ["yes", "no"]);
  return { text, holds: choice === "yes", reason };
}

function listIn(reply: JsonValue, name: string): JsonValue[] {
  const list = Array.isArray(reply) ? reply : field(reply, name);
  if (!Array.isArray(list)) throw new Error(`it has no "${name}" list`);
  return list;
}

/** One verdict out of several, each given with its meaning. */
export function oneChoice<T extends string>(
  meanings: Record<T, string>,
): ReplyForm<{ choice: T; reason: string }> {
  const lines = Object.entries(meanings).map(([choice, meaning]) => `"${choice}": ${meaning}`);
  return {
    description: `{"reason": "…", "verdict": "…"}\nThe verdict is one of:\n${lines.join("\n")}`,
    read: (reply) => readChoice(reply, Object.keys(meanings) as T[]),
  };
}

/** Exactly one verdict for each numbered criterion. */
export function verdictEach(criteria: string[]): ReplyForm<Finding[]> {
  return {
    description:
      '{"verdicts": [{"id": 1, "reason": "…", "verdict": "yes" or "no"}, …]}\nGive one entry for every criterion, with its number as the id.',
    read(reply) {
      const items = listIn(reply, "verdicts");
      return criteria.map((text, index) => {
        const [item, another] = items.filter((each) => Number(field(each, "id")) === index + 1);
        if (!item || another)
          throw new Error(`criterion ${index + 1} has ${item ? "more than one" : "no"} verdict`);
        return readFinding(item, text);
      });
    },
  };
}

/** Claims that the model finds itself, with a verdict each. */
export function claimByClaim(mayBeEmpty: boolean): ReplyForm<Finding[]> {
  return {
    description: '{"claims": [{"claim": "…", "reason": "…", "verdict": "yes" or "no"}, …]}',
    read(reply) {
      const items = listIn(reply, "claims");
      if (items.length === 0 && !mayBeEmpty) throw new Error("it lists no claim");
      return items.map((item) => readFinding(item, asText(field(item, "claim"))));
    },
  };
}

/** The weighted share of findings that hold. The rationale lists the others. */
export function shareThatHolds(findings: Finding[], what: string): JudgeResult {
  const weigh = (some: Finding[]): number => some.reduce((sum, { weight = 1 }) => sum + weight, 0);
  const held = findings.filter(({ holds }) => holds);
  const misses = findings
    .filter(({ holds }) => !holds)
    .map(({ text, reason }) => `✗ ${text}${reason && `: ${reason}`}`);
  return verdict(
    weigh(held) / weigh(findings),
    [`${held.length} of ${findings.length} ${what}.`, ...misses].join("\n"),
    { findings },
  );
}
