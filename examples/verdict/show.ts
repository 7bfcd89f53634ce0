// Saves a baseline, adds one sentence to the prompt, and lets the verdict name what that broke.
import { spawnSync } from "node:child_process";

const PROMPT = `Route this email. Answer with one word: refund, delivery or other. For example, "Where is my order?" is delivery.`;
const CHANGE = "Anything that is late goes to delivery.";

function evals(flags: string, env: Record<string, string>): number | null {
  return spawnSync(`vitest-evals run --config examples/verdict/vitest.config.ts ${flags}`, {
    shell: true,
    stdio: "inherit",
    env: { ...process.env, VITEST_EVALS_REPORT_LEVEL: "quiet", ...env },
  }).status;
}

console.log("1. Five trials of each case make the baseline.");
const baseline = evals("--save-baseline", { EXAMPLE_PROMPT: PROMPT, EXAMPLE_SEED: "0" });

console.log(`2. The prompt gains a sentence: "${CHANGE}"`);
const changed = evals("", { EXAMPLE_PROMPT: `${PROMPT} ${CHANGE}`, EXAMPLE_SEED: "5" });

// The second run is meant to fail.
process.exitCode = baseline === 0 && changed === 1 ? 0 : 1;
