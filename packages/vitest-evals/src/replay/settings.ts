import { resolve } from "node:path";
import {
  checkOptions,
  is,
  type OptionRule,
  type OptionRules,
  oneOf,
} from "../base/errors/check-options.ts";
import { type Environment, readChoice } from "../base/settings/environment.ts";
import { host } from "../base/settings/host.ts";
import type { ReplayMode, ToolReplayConfig, ToolReplayPolicy } from "./types.ts";

const MODES: readonly ReplayMode[] = ["off", "auto", "strict", "record"];

/** The mode that `VITEST_EVALS_REPLAY_MODE` sets. */
export function replayMode(env: Environment = process.env): ReplayMode {
  return readChoice(env, "VITEST_EVALS_REPLAY_MODE", MODES) ?? "off";
}

/** The mode for requests, which is that of tools unless it is set apart. */
export function httpReplayMode(env: Environment = process.env): ReplayMode {
  return readChoice(env, "VITEST_EVALS_HTTP_REPLAY_MODE", MODES) ?? replayMode(env);
}

/** The recordings directory as it is set. A relative one starts at the project's root. */
export function replayDir(env: Environment = process.env): string {
  return env.VITEST_EVALS_REPLAY_DIR?.trim() || ".vitest-evals/recordings";
}

/** The absolute path of the recordings directory. */
export function recordingsDir(): string {
  return resolve(host.projectRoot(), replayDir());
}

export const VERSION_RULE: OptionRule = oneOf(is.text, {
  expects: "a number",
  accepts: Number.isFinite,
});

const CONFIG_RULES: OptionRules<ToolReplayConfig> = {
  key: is.function,
  sanitize: is.function,
  version: VERSION_RULE,
  scope: oneOf("shared", "case"),
  shouldRecord: is.function,
};

/** The checked config of a policy, or nothing when it turns replay off. */
export function configOf(
  toolName: string,
  policy: ToolReplayPolicy<never, never> | undefined,
): ToolReplayConfig | undefined {
  if (policy === undefined || policy === false) return undefined;
  if (policy === true) return {};
  checkOptions(`replay of ${toolName}`, policy, CONFIG_RULES);
  return policy as ToolReplayConfig;
}
