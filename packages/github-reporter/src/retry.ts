import { setTimeout as sleep } from "node:timers/promises";

const ATTEMPTS = 4;
const FIRST_WAIT_MS = 500;
/** What GitHub asks for after a secondary rate limit that names no time. */
const SECONDARY_WAIT_MS = 60_000;
/** A longer rate limit is not worth the runner's time. */
const MAX_WAIT_MS = 90_000;

/** What Octokit throws. A network failure has status 500 and no response. */
export interface RequestFailure extends Error {
  status?: number;
  response?: { headers: Record<string, string | undefined> };
}

/** Whether a failure is a rate limit. GitHub answers those with 403 as well as 429. */
export function isRateLimit({ status, response, message }: RequestFailure): boolean {
  const { "retry-after": after, "x-ratelimit-remaining": remaining } = response?.headers ?? {};
  return (
    status === 429 ||
    (status === 403 && (after !== undefined || remaining === "0" || /rate limit/i.test(message)))
  );
}

function waitFor(failure: RequestFailure, attempt: number): number | undefined {
  if (!isRateLimit(failure) && (failure.status ?? 0) < 500) return undefined;
  const {
    "retry-after": after,
    "x-ratelimit-remaining": remaining,
    "x-ratelimit-reset": reset,
  } = failure.response?.headers ?? {};
  if (after !== undefined) return Number(after) * 1000;
  if (remaining === "0" && reset) return Math.max(0, Number(reset) * 1000 - Date.now());
  return isRateLimit(failure) ? SECONDARY_WAIT_MS * 2 ** attempt : FIRST_WAIT_MS * 3 ** attempt;
}

/** Tries again after server errors and rate limits. */
export async function withRetries<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      const wait = waitFor(error as RequestFailure, attempt);
      if (wait === undefined || !(wait <= MAX_WAIT_MS) || attempt + 1 >= ATTEMPTS) throw error;
      await sleep(wait);
    }
  }
}
