import { isRecord } from "../json/records.ts";
import { closestName } from "../text/edit-distance.ts";
import { preview } from "../text/preview.ts";
import { FrameworkError } from "./framework-error.ts";

/** What one option accepts. */
export interface OptionRule {
  /** Completes the sentence "it must be …". */
  expects: string;
  accepts(value: unknown): boolean;
  required?: boolean;
}

/** A rule for every option of a type, so that a new option cannot go unchecked. */
export type OptionRules<T> = { [K in keyof T]-?: OptionRule };

type Kind =
  | "anything"
  | "boolean"
  | "text"
  | "function"
  | "object"
  | "list"
  | "fraction"
  | "amount"
  | "positive"
  | "count"
  | "whole";

/** Rules for the common kinds of option. */
export const is: Record<Kind, OptionRule> = {
  anything: { expects: "anything", accepts: () => true },
  boolean: { expects: "true or false", accepts: (value) => typeof value === "boolean" },
  text: { expects: "a non-empty string", accepts: (value) => typeof value === "string" && !!value },
  function: { expects: "a function", accepts: (value) => typeof value === "function" },
  object: { expects: "an object", accepts: isRecord },
  list: { expects: "an array", accepts: Array.isArray },
  fraction: {
    expects: "a number from 0 to 1",
    accepts: (value) => typeof value === "number" && value >= 0 && value <= 1,
  },
  count: {
    expects: "a whole number of 1 or more",
    accepts: (value) => Number.isSafeInteger(value) && (value as number) >= 1,
  },
  whole: {
    expects: "a whole number of 0 or more",
    accepts: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
  },
  amount: {
    expects: "a number of 0 or more",
    accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
  },
  positive: {
    expects: "a number above 0",
    accepts: (value) => Number.isFinite(value) && (value as number) > 0,
  },
};

/** A rule that accepts whatever one of the given rules or literal values does. */
export function oneOf(...choices: (OptionRule | string | null)[]): OptionRule {
  const isRule = (choice: unknown): choice is OptionRule => isRecord(choice);
  const rules = choices.filter(isRule);
  const literals = new Set<unknown>(choices.filter((choice) => !isRule(choice)));
  return {
    expects: choices
      .map((choice) => (isRule(choice) ? choice.expects : JSON.stringify(choice)))
      .join(" or "),
    accepts: (value) => literals.has(value) || rules.some((rule) => rule.accepts(value)),
  };
}

/** The same rule, for an option that cannot be left out. */
export function required(rule: OptionRule): OptionRule {
  return { ...rule, required: true };
}

const OPTIONS = required(is.object);

/** Throws, naming the option, when its value breaks the rule. */
export function checkOption(where: string, name: string, value: unknown, rule: OptionRule): void {
  if (value === undefined ? !rule.required : rule.accepts(value)) return;
  throw new FrameworkError(
    "EvalConfigError",
    `${where}: ${name} must be ${rule.expects}, but is ${preview(value)}`,
  );
}

/** Throws, naming the option, on a wrong value or a name that no rule knows. */
export function checkOptions(
  where: string,
  options: unknown,
  rules: Record<string, OptionRule>,
): void {
  checkOption(where, "the options", options, OPTIONS);
  const given = options as Record<string, unknown>;
  for (const name of Object.keys(given)) {
    if (Object.hasOwn(rules, name)) continue;
    const known = Object.keys(rules);
    throw new FrameworkError(
      "EvalConfigError",
      `${where}: unknown option "${name}"${hint(name, known)}`,
      {
        options: known.join(", "),
      },
    );
  }
  for (const name in rules) checkOption(where, name, given[name], rules[name] as OptionRule);
}

/** A "did you mean" to append to a message, or nothing when no name is close. */
export function hint(name: string, known: readonly string[]): string {
  const closest = closestName(name, known);
  return closest ? `; did you mean "${closest}"?` : "";
}
