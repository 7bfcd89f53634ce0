import { FrameworkError } from "./framework-error.ts";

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
