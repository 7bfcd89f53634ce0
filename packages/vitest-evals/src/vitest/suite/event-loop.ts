import { setImmediate } from "node:timers";

// Cases that never wait for I/O starve the worker's event loop. Their results then pile up in the
// worker, and the reporter gets none until the last has run.

// Taken now, so that fake timers in a test do not replace them.
const now = performance.now.bind(performance);
const immediate = setImmediate;

const YIELD_EVERY_MS = 1;
let yieldedAt = now();

export function isTimeToYield(): boolean {
  return now() - yieldedAt > YIELD_EVERY_MS;
}

export async function yieldToEventLoop(): Promise<void> {
  await new Promise((resolve) => immediate(resolve));
  yieldedAt = now();
}
