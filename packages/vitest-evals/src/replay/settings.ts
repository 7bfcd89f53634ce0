import { resolve } from "node:path";
import { checkOptions, is, type OptionRules, oneOf } from "../session/check-options.ts";
import { readChoice } from "../session/environment.ts";
import type { ReplayMode, ToolReplayConfig, ToolReplayPolicy } from "./types.ts";

const MODES: readonly ReplayMode[] = ["off", "auto", "strict", "record"];

/** The mode that `VITEST_EVALS_REPLAY_MODE` sets. */
export function replayMode(): ReplayMode {
  return readChoice(process.env, "VITEST_EVALS_REPLAY_MODE", MODES) ?? "off";
}

/** The root of the Vitest project; with `projects` or `--root` it is not the working directory. */
export function projectRoot(): string {
  const worker = (globalThis as { __vitest_worker__?: { config?: { root?: string } } })
    .__vitest_worker__;
  return worker?.config?.root ?? process.cwd();
}

/** The absolute path of the recordings directory. */
export function recordingsDir(): string {
  const dir = process.env.VITEST_EVALS_REPLAY_DIR?.trim() || ".vitest-evals/recordings";
  return resolve(projectRoot(), dir);
}

const CONFIG_RULES: OptionRules<ToolReplayConfig> = {
  key: is.function,
  sanitize: is.function,
  version: oneOf(is.text, { expects: "a number", accepts: Number.isFinite }),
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
