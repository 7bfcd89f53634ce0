import type { CaughtError } from "../../case/runner.ts";

// Vitest serializes an error before we see it, and marks neither its timeouts nor all the verdicts
// of `expect`, so they are known by their wording and shape.

/** Verdicts of `expect` that Vitest raises as a plain `Error`. */
const PLAIN_ASSERTION =
  /^(?:expected (?:any )?number of assertion|Snapshot .* mismatched|promise re(?:solved|jected) )/;

/** What an error is to Vitest. */
export function errorKind(error: CaughtError): "timeout" | "assertion" | "error" {
  const message = String(error.message);
  if (/^(?:Test|Hook) timed out in \d/.test(message)) return "timeout";
  const isOfMatcher =
    "actual" in error && "expected" in error && /JestExtendError/.test(String(error.constructor));
  const isAssertion =
    error.name === "AssertionError" ||
    isOfMatcher ||
    ("diff" in error && "stack" in error) ||
    PLAIN_ASSERTION.test(message);
  return isAssertion ? "assertion" : "error";
}
