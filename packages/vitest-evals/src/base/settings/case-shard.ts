import { FrameworkError } from "../errors/framework-error.ts";
import type { Environment } from "./environment.ts";

/** The part of the cases that `VITEST_EVALS_SHARD` asks for. `index` counts from 1. */
export function readCaseShard(env: Environment): { index: number; count: number } | undefined {
  const text = env.VITEST_EVALS_SHARD?.trim();
  if (!text) return undefined;
  const [index = 0, count = 0] =
    /^(\d{1,5})\s*\/\s*(\d{1,5})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new FrameworkError(
    "EvalConfigError",
    `VITEST_EVALS_SHARD is ${JSON.stringify(text)}; set it to a part of a count, from 1, such as 2/8`,
  );
}
