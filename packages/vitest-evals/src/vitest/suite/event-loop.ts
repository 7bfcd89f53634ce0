import { setImmediate } from "node:timers/promises";
import { now } from "../../base/async/now.ts";

// Taken at load, so that fake timers in a test do not replace it.
const nextTurn = setImmediate;

const YIELD_EVERY_MS = 1;
let yieldedAt = now();

/**
 * Cases that never wait for I/O would starve the worker's event loop. Their results would pile up
 * in the worker, and the reporter get none until the last had run.
 */
export async function yieldNowAndThen(): Promise<void> {
  if (now() - yieldedAt <= YIELD_EVERY_MS) return;
  await nextTurn();
  yieldedAt = now();
}
