/** Where in a test something was called. V8 formats the trace only when it is read. */
export type CallSite = { stack?: string };

/** Enough to reach the test through its helpers. Vitest asks for 100, and each one costs. */
const FRAMES = 4;

/** The place from which `callee` was called. */
export function callSite(callee: (...args: never[]) => unknown): CallSite {
  const site: CallSite = {};
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = FRAMES;
  Error.captureStackTrace(site, callee);
  Error.stackTraceLimit = stackTraceLimit;
  return site;
}

/** Points an error of ours at the test's own line, since our frames tell the user nothing. */
export function blame<T extends Error>(error: T, site: CallSite): T {
  const frames = site.stack?.slice(site.stack.indexOf("\n")) ?? "";
  error.stack = `${error.name}: ${error.message}${frames}`;
  return error;
}
