import type { OptionRule } from "../errors/check-options.ts";
import { FrameworkError } from "../errors/framework-error.ts";

/** Environment variables, as in `process.env`. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** Reads an environment variable that holds one of a few words, in any case. Empty means unset. */
export function readChoice<T extends string>(
  env: Environment,
  name: string,
  choices: readonly T[],
): T | undefined {
  const word = env[name]?.trim().toLowerCase();
  if (!word) return undefined;
  if (choices.includes(word as T)) return word as T;
  throw new FrameworkError(
    "EvalConfigError",
    `${name} is ${JSON.stringify(env[name])}; set it to one of ${choices.join(", ")}`,
  );
}

/** Reads an environment variable that holds a number which a rule accepts. Empty means unset. */
export function readNumber(env: Environment, name: string, rule: OptionRule): number | undefined {
  const text = env[name]?.trim();
  if (!text) return undefined;
  if (/^\d*\.?\d+$/.test(text) && rule.accepts(Number(text))) return Number(text);
  throw new FrameworkError(
    "EvalConfigError",
    `${name} is ${JSON.stringify(text)}; set it to ${rule.expects}`,
  );
}

/** Reads an environment variable that is on or off. */
export function readSwitch(env: Environment, name: string): boolean | undefined {
  const word = readChoice(env, name, ["on", "off", "true", "false", "1", "0"]);
  return word && (word === "on" || word === "true" || word === "1");
}
