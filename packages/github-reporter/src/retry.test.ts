import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { withRetries } from "./retry.ts";

vi.mock("node:timers/promises", () => ({ setTimeout: vi.fn() }));

it("waits a minute after a secondary rate limit that names no time", async () => {
  const refusal = Object.assign(new Error("You have exceeded a secondary rate limit."), {
    status: 403,
    response: { headers: {} },
  });
  const work = vi.fn().mockRejectedValueOnce(refusal).mockResolvedValue("done");

  expect(await withRetries(work)).toBe("done");
  expect(sleep.mock.calls).toEqual([[60_000]]);
});
